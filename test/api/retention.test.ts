import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import Database from "better-sqlite3";
import { expect, onTestFinished, test } from "vitest";
import { searchAuditLog } from "@/lib/api/operations/audit";
import { listReports } from "@/lib/api/operations/reports";
import { destroySurvey, listRetention, setHold } from "@/lib/api/operations/retention";
import { downloadOriginal, inspectUpload } from "@/lib/api/operations/submissions";
import { getSurveyState } from "@/lib/api/operations/surveys";
import { queueScheduledWork } from "@/lib/jobs/schedule";
import { setMode } from "@/lib/store/installation/mode";
import { listWatchedFiles, putWatchedFiles } from "@/lib/store/installation/watched-files";
import { fillForCases } from "../support/api-cases";
import { fileOf, SURVEY } from "../support/api-client";
import { Site } from "../support/site";
import { demographic, DEMOGRAPHIC, ssn } from "../support/staff-images";

const PERSONAL = /98765\d{4}|Quillfeather|Zebedee/;
const CONFIRMED = { confirmation: SURVEY };

/** A closed survey of 2003-04, on the first day after its five years. */
async function oldSite() {
  const site = new Site();
  onTestFinished(() => site.remove());
  await fillForCases(site);
  await site.turnCycle("close");
  site.now = new Date("2009-07-01T04:00:00Z");
  const states = async () =>
    (await site.administrator.call(listRetention)).map(({ state }) => state);
  return { site, administrator: site.as("administrator", "03"), states };
}

function filesHolding({ installation: { folder } }: Site, pattern: RegExp) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name))
    .filter((file) => pattern.test(readFileSync(file, "latin1")));
}

test("a survey is destroyed only when due, closed, not on hold and confirmed", async () => {
  const { site, administrator, states } = await oldSite();
  const destroying = (input = CONFIRMED) => expect(administrator.job(destroySurvey, input)).rejects;
  expect(await states()).toEqual(["due"]);
  expect(await site.as("administrator", "20").call(listRetention)).toEqual([]);
  await destroying({ confirmation: "yes" }).toThrow(`type ${SURVEY}`);

  // The hold comes while the job is in the queue.
  await administrator.call(destroySurvey, CONFIRMED);
  await administrator.call(setHold, { reason: "State audit" });
  await site.runJobs();
  expect(await states()).toEqual(["held"]);
  await destroying().toThrow("on hold: State audit");
  await administrator.call(setHold, { reason: null });

  await site.turnCycle("open");
  await destroying().toThrow("cycle is open");
  site.now = new Date("2009-07-01T03:59:00Z");
  expect(await states()).toEqual(["kept"]);
  await destroying().toThrow("must be kept until 06/30/2009");
  expect(await site.coordinator.stored(DEMOGRAPHIC)).not.toEqual([]);
});

test("destruction leaves no byte of a record in the data folder, and spares other surveys", async () => {
  const { site, administrator, states } = await oldSite();
  const neighbour = { survey: "20-0304-2" };
  const now = site.now;
  site.now = new Date("2003-10-21T14:00:00Z");
  await site.turnCycle("open");
  await site.administrator.load(
    {
      [DEMOGRAPHIC]: [demographic(1, { district: "20", ssn: "900000001", lastName: "Neighbour" })],
    },
    neighbour,
  );
  await site.turnCycle("close");
  site.now = now;
  const file = site.survey.db.$client.name;
  site.survey.db.$client.exec(`vacuum into '${file.replace(/sqlite$/, "version-1.sqlite")}'`);
  expect(filesHolding(site, PERSONAL).length).toBeGreaterThan(2);

  await administrator.job(destroySurvey, CONFIRMED);
  expect(filesHolding(site, PERSONAL)).toEqual([]);
  expect(
    await site.administrator.text(downloadOriginal, { ...neighbour, submission: 1 }),
  ).toContain("Neighbour");

  queueScheduledWork(site.installation);
  await site.runJobs();
  expect(await states()).toEqual(["destroyed", "due"]);
  expect(await administrator.call(listReports)).toEqual([]);
  const logged = (await administrator.call(searchAuditLog)).map(({ summary }) => summary);
  expect(logged[0]).toBe("Destroyed the survey, with its uploads and reports");
  expect(logged).toContain("Changed First Name on a Staff Demographic record");
});

test("nor does it leave what extracts, trials, inspections, crashes or later tables held", async () => {
  const { site, administrator } = await oldSite();
  const { coordinator, installation } = site;
  const named = (firstName: string, gender = "F") => [
    demographic(4, { firstName, gender, lastName: "Quillfeather" }),
  ];
  setMode(installation, "district");
  queueScheduledWork(installation);
  await site.runJobs();
  await coordinator.submit("extract", { [DEMOGRAPHIC]: named("First") }, { acceptLosses: true });
  await coordinator.save(DEMOGRAPHIC, ssn(4), { firstName: "Zebedee" });
  await coordinator.submit("extract", { [DEMOGRAPHIC]: named("Clashing") });
  await coordinator.submit("extract", { [DEMOGRAPHIC]: named("Tried", "X") }, { trial: true });
  await coordinator.stage(DEMOGRAPHIC, named("Uploaded"));
  const { id: upload } = await coordinator.upload("staff.txt", fileOf(named("Inspected")));
  const inspecting = coordinator.call(inspectUpload, { upload });
  await expect.poll(() => site.runJobs()).toBe(1);
  await inspecting;

  const watched = { path: "staff.txt", name: "staff.txt", member: 0, stamp: "1", survey: SURVEY };
  const problem = `Line 1 begins ${ssn(4)}`;
  const refusal = { state: "refused", problem, sent: null, job: null, isGone: false } as const;
  putWatchedFiles(installation, [{ ...watched, ...refusal, takenAt: installation.timestamp() }]);
  const left = path.join(installation.scratchFolder, "editcycle-99999999-crashed");
  mkdirSync(left);
  writeFileSync(path.join(left, "lines"), fileOf(named("Spooled")));
  for (const { $client } of [installation.control, site.survey.db])
    $client.exec(`create table later as select '${SURVEY}' survey, 'Quillfeather' name`);
  const copy = path.join(installation.folder, "control.version-1.sqlite");
  installation.control.$client.exec(`vacuum into '${copy}'`);
  expect(filesHolding(site, PERSONAL)).toContain(copy);

  await administrator.job(destroySurvey, CONFIRMED);
  expect(filesHolding(site, PERSONAL)).toEqual([]);
  expect(readdirSync(installation.uploadsFolder)).toHaveLength(1); // The school file.
  expect(listWatchedFiles(installation)).toMatchObject([watched]);
  expect(await coordinator.call(getSurveyState)).toMatchObject({
    destruction: { by: "The administrator", isFinished: true },
  });
});

test.each(["survey", "control"])(
  "a reader of the %s database holds it up, and it says so",
  async (which) => {
    const { site, administrator, states } = await oldSite();
    const { $client } = which === "survey" ? site.survey.db : site.installation.control;
    const reader = new Database($client.name);
    reader.exec("begin; select 1 from sqlite_schema");
    const tick = () => (queueScheduledWork(site.installation), site.runJobs());

    await expect(administrator.job(destroySurvey, CONFIRMED)).rejects.toThrow("is not finished");
    await tick();
    expect(await states()).toEqual(["destroying"]);
    reader.close();
    await tick();
    expect(await states()).toEqual(["destroyed"]);
    expect(filesHolding(site, PERSONAL)).toEqual([]);
  },
);
