import { afterAll, beforeAll, expect, test } from "vitest";
import { compareSnapshots } from "@/lib/api/operations/amendments";
import * as api from "@/lib/api/operations/reports";
import { transmit } from "@/lib/api/operations/state";
import { COMPARISONS } from "@/lib/domain/state/snapshot";
import { FORMAT_KINDS, SURVEY_KINDS } from "@/lib/report-kinds/table";
import { SUMMARY_KIND } from "@/lib/reports/summary";
import { setMode } from "@/lib/store/installation/mode";
import { cleanFiles, COURSE, StudentSite, survey, TEACHER, valueOf } from "../support/student-site";

const site = new StudentSite();
const { coordinator } = site;
const nameOf = (format: string, kind: string) => `DPS03.GQ.${format}.${kind}.Y26272`;
const get = (name: string) => coordinator.send(api.getDataSet, { name });
/** Only finance declares a summary, and its own tests fetch it. */
const STUDENT_KINDS = FORMAT_KINDS.filter(({ id }) => id !== SUMMARY_KIND);

beforeAll(async () => {
  await site.fill(cleanFiles());
  setMode(site.installation, "district");
  await coordinator.job(transmit, { survey });
  await coordinator.job(api.requestDataSet, { name: "DPS03.GQ.F00000.Y26272", type: "report" });
  for (const name of ["DPS03.GQ.F62124.Y26272", "DPS03.GQ.F62125.Y26272"])
    await coordinator.job(api.requestDataSet, { name, type: "report" });
  site.now = new Date("2026-11-20T14:00:00Z");
  for (const comparison of COMPARISONS)
    await coordinator.job(compareSnapshots, { survey, comparison });
});
afterAll(() => site.remove());

test.each(STUDENT_KINDS)("$id is fetched by its format and kind", async ({ id }) => {
  const listed = (await coordinator.call(api.listReports, { survey })).find(({ dataSets }) =>
    dataSets.some(({ role }) => role === id),
  );
  const response = await get(nameOf(listed?.format ?? COURSE, id));
  expect(response.status, await response.text()).toBe(200);
});

test.each(SURVEY_KINDS)("$id is fetched by the name that is listed for it", async ({ id }) => {
  const listed = await coordinator.call(api.listSurveyReports, { survey });
  const name = `${id}-${survey}`;
  expect(listed).toContainEqual(expect.objectContaining({ name }));
  const response = await get(name);
  expect(response.headers.get("content-disposition")).toContain(name);
  expect(await response.text()).not.toBe("");
});

test("a format with no numbers has its reports under names of ours, and each is fetched", async () => {
  const reports = await coordinator.call(api.listReports, { survey });
  const names = reports
    .filter(({ format }) => format === "prior-school-status")
    .flatMap(({ dataSets }) => dataSets.map(({ name }) => name));
  expect(names).toContain(nameOf("prior-school-status", "edit-listing"));
  for (const name of names) expect(await coordinator.bytes(api.getDataSet, { name })).toBeDefined();
});

test("another district's key fetches no report on the whole survey", async () => {
  const response = await site
    .as("coordinator", "20")
    .send(api.getDataSet, { name: `corrections-${survey}` });
  expect(response.status).toBe(403);
});

test("a version that was made for one school says so in its name", async () => {
  const [name, school] = [
    nameOf(TEACHER, "validation-report"),
    valueOf(TEACHER, cleanFiles()[TEACHER][0], "school"),
  ];
  await coordinator.job(api.requestDataSet, { name, type: "validate", school });
  const response = await get(name);
  expect(response.headers.get("content-disposition")).toContain(`.school-${school}.txt`);
  await response.body?.cancel();
});
