// Each zip here is a data folder as a release wrote it, and the JSON beside it is what that release
// read back. Neither is ever changed. To add this version's: KEEP_RELEASE=1 npx vitest run releases
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createApiKey } from "@/lib/access/api-keys";
import { createAuthenticator } from "@/lib/access/sessions";
import { createUser } from "@/lib/access/users";
import { getCaller, listCalendar, listUsers, turnCycle } from "@/lib/api/operations/administration";
import { searchAuditLog } from "@/lib/api/operations/audit";
import { getFteTotals } from "@/lib/api/operations/fte";
import { listFigures } from "@/lib/api/operations/funding-figures";
import { getTrend } from "@/lib/api/operations/progress";
import { listChanges, undoChange } from "@/lib/api/operations/records";
import { getDataSet, listReportEntries, listReports } from "@/lib/api/operations/reports";
import { downloadOriginal, listSubmissions } from "@/lib/api/operations/submissions";
import { storedKeys } from "@/lib/store/access/api-keys";
import { EDITCYCLE } from "@/lib/store/installation/audit-log";
import { backUp, restore } from "@/lib/store/installation/backup";
import { version } from "@/package.json";
import { expectTrendToEndAtToday, passHours } from "../support/ages";
import { SURVEY } from "../support/api-client";
import { RuleDesk } from "../support/rule-desk";
import { folderWith } from "../support/scratch-files";
import { Browser, withKey } from "../support/sessions";
import { Site } from "../support/site";
import * as staff from "../support/staff-images";
import * as students from "../support/student-site";

const HERE = import.meta.dirname;
const USER = { username: "kept", password: "a long enough passphrase" };

const pick = (rows, ...names) =>
  rows.map((row) => Object.fromEntries(names.map((name) => [name, row[name]])));

/** Stored facts only: wording may improve from one release to the next. */
async function readSurvey({ coordinator }: Site, survey: string) {
  const receipts = await coordinator.call(listSubmissions, { survey });
  const reports = await coordinator.call(listReports, { survey });
  const originals = [];
  for (const { id } of receipts)
    originals.push(await coordinator.text(downloadOriginal, { survey, submission: id }));
  const listed = [];
  for (const { id, dataSets } of reports) {
    if (!dataSets.some(({ role }) => role === "edit-listing")) continue;
    const wanted = { survey, report: `${id}`, role: "edit-listing" as const };
    listed.push(pick(await coordinator.call(listReportEntries, wanted), "line", "school"));
  }
  return {
    receipts: pick(receipts, "id", "format", "type", "status", "totals"),
    reports: pick(reports, "id", "format", "occasion", "createdAt"),
    findings: pick(await coordinator.findings({ survey }), "record", "format", "rule", "fields"),
    changes: pick(await coordinator.call(listChanges, { survey }), "change", "method", "at"),
    originals,
    listed,
  };
}

async function readEverything(site: Site) {
  const { administrator, coordinator } = site;
  return {
    audit: pick(await administrator.call(searchAuditLog, { topic: "users" }), "actor", "summary"),
    users: pick(await administrator.call(listUsers), "username", "role", "grants"),
    calendar: pick(await administrator.call(listCalendar), "year", "survey", "cycleEnd"),
    figures: await administrator.call(listFigures),
    fte: await coordinator.call(getFteTotals, { survey: students.survey }),
    staff: await coordinator.stored(staff.DEMOGRAPHIC),
    courses: await coordinator.text(getDataSet, { name: "DPS03.GQ.F60776.Y26272" }),
    surveys: [await readSurvey(site, SURVEY), await readSurvey(site, students.survey)],
  };
}

test.runIf(process.env.KEEP_RELEASE)(
  "keeps a data folder of this version",
  { timeout: 120_000 },
  async () => {
    const site = new students.StudentSite();
    onTestFinished(() => site.remove());
    const files = students.cleanFiles();
    files[students.DEMOGRAPHIC].shift();
    await site.fill(files);
    await site.close();
    await site.schedule({ cycleEnd: "2099-12-31", finalAmendment: null });

    const desk = new RuleDesk(site);
    await desk.edit({ format: staff.DEMOGRAPHIC, kind: "switch-rule", number: "10", on: false });
    await desk.activate();
    const [first, second] = [staff.demographic(1), staff.demographic(2, { birthDate: "02301970" })];
    await site.coordinator.load({ [staff.DEMOGRAPHIC]: [first, first, second] });
    await site.coordinator.save(staff.DEMOGRAPHIC, staff.ssn(2), { birthDate: "02281970" });

    const access = { name: "Kept", role: "coordinator" as const };
    const key = createApiKey(site.installation, { ...access, district: "03" }, EDITCYCLE);
    const grants = [{ district: "03", schools: null }];
    await createUser(site.installation, { ...access, ...USER, grants });

    const kept = { now: site.now, key, readings: await readEverything(site) };
    writeFileSync(path.join(HERE, `${version}.json`), `${JSON.stringify(kept)}\n`, { flag: "wx" });
    await backUp(site.installation, path.join(HERE, `${version}.zip`));
  },
);

const releases = readdirSync(HERE).flatMap((name) => /^(.*)\.zip$/.exec(name)?.[1] ?? []);

async function openRelease(release: string) {
  const { now, key, readings } = JSON.parse(
    readFileSync(path.join(HERE, `${release}.json`), "utf8"),
  );
  const folder = path.join(folderWith(), "data");
  await restore(path.join(HERE, `${release}.zip`), folder);
  const site = new Site(undefined, folder);
  onTestFinished(() => site.installation.close());
  site.now = new Date(now);
  return { site, key, readings };
}

test("this version has a data folder on file", () => {
  expect(releases).toContain(version);
});

test.each(releases)(
  "the data folder of %s opens whole, and work goes on in it",
  async (release) => {
    const { site, key, readings } = await openRelease(release);
    expect(await readEverything(site)).toMatchObject(readings);

    const [{ change }] = await site.coordinator.call(listChanges);
    await site.coordinator.job(undoChange, { change });
    expect(await site.coordinator.stored(staff.DEMOGRAPHIC)).toHaveLength(1);
    // The amendment that switched off the rule on this field still stands.
    await site.coordinator.save(staff.DEMOGRAPHIC, staff.ssn(1), { gender: "X" });

    site.authenticator = createAuthenticator(site.installation);
    expect(await withKey(site, key).call(getCaller)).toMatchObject({ role: "coordinator" });
    expect((await new Browser(site).send("sign-in/username", USER)).status).toBe(200);
  },
);

test("0.1.0 kept no ages and no FTE trend, and none is made up for it", async () => {
  const { site } = await openRelease("0.1.0");
  const { coordinator } = site;
  const { survey } = students;
  const raisedAt = site.now.toISOString();
  passHours(site, 5 * 24);
  const expectAsStored = async () => {
    const findings = await coordinator.findings({ survey });
    expect(findings[0].age).toMatchObject({ raisedAt, days: 5, isExact: false });
    expect(await coordinator.findings({ survey, olderThan: 5 })).toEqual(findings);
    expect(await coordinator.findings({ survey, olderThan: 6 })).toEqual([]);
    const trend = await coordinator.call(getTrend, { survey });
    expect(trend[0].dollars).toBeGreaterThan(0);
    expect(trend.map(({ dollars }) => dollars)).toEqual(Array(6).fill(trend[0].dollars));
    await expectTrendToEndAtToday(coordinator, survey);
  };
  await expectAsStored();
  // Its first change under this version, which validates everything and counts all FTE afresh.
  await site.administrator.call(turnCycle, { action: "open", year: "2627", survey: "2" });
  await site.runJobs();
  expect(site.installation.survey({ district: "03", year: "2627", survey: "2" }).isClosed()).toBe(
    false,
  );
  await expectAsStored();
});

test("the keys of 0.1.0 learn from the audit log who made them", async () => {
  const { site } = await openRelease("0.1.0");
  expect(storedKeys(site.installation)).toMatchObject([
    { name: "Kept", createdById: EDITCYCLE.id },
  ]);
});
