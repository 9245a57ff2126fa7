import { afterAll, beforeAll, expect, test } from "vitest";
import { getFteReportPage } from "@/lib/api/operations/fte";
import { downloadCorrections } from "@/lib/api/operations/records";
import { downloadReport, listReportKinds, requestReports } from "@/lib/api/operations/reports";
import { REPORT_KINDS } from "@/lib/report-kinds/table";
import { Site } from "../support/site";
import { demographic, DEMOGRAPHIC } from "../support/staff-images";

const site = new Site();
const { coordinator } = site;
const clerk = site.as("clerk", "03");
beforeAll(async () => {
  await site.prepare();
  await coordinator.load({ [DEMOGRAPHIC]: [demographic(1)] });
});
afterAll(() => site.remove());

test("each kind has an id of its own, and a table if its screen shows one", () => {
  expect(new Set(REPORT_KINDS.map(({ id }) => id)).size).toBe(REPORT_KINDS.length);
  for (const kind of REPORT_KINDS) expect("table" in kind, kind.id).toBe(kind.screen === "table");
});

test("screens are told of every kind", async () => {
  const kinds = await (await clerk.send(listReportKinds, {})).json();
  expect(kinds).toHaveLength(REPORT_KINDS.length);
  expect(kinds).toContainEqual({ id: "error-file", title: "Error file", forms: [] });
});

test("a kind about the whole survey comes by the common route, under its own permission", async () => {
  const sheet = { report: "survey", role: "corrections", form: "csv" };
  const text = await (await coordinator.send(downloadReport, sheet)).text();
  expect(text).toContain("Key as sent");
  expect(text).toBe(await (await coordinator.send(downloadCorrections, {})).text());
  expect((await clerk.send(downloadReport, sheet)).status).toBe(403);
  expect((await clerk.send(downloadReport, { ...sheet, role: "clashes" })).status).toBe(200);
});

test.each([
  [downloadReport, { report: DEMOGRAPHIC, role: "nothing" }, 400, "Choose edit-listing"],
  [downloadReport, { report: "survey", role: "clashes", form: "pdf" }, 400, "Ask for csv"],
  [downloadReport, { report: DEMOGRAPHIC, role: "clashes", form: "csv" }, 404, "no such report"],
  [downloadReport, { report: DEMOGRAPHIC, role: "would-load" }, 404, "no such report"],
  [getFteReportPage, { report: DEMOGRAPHIC, role: "edit-listing" }, 400, "preliminary-fte-report"],
  [requestReports, { type: "report", listing: "edit-listing" }, 400, "student-course-listing"],
])("a kind that the call cannot give is refused (%#)", async (operation, input, status, words) => {
  const response = await coordinator.send(operation, input);
  expect(response.status).toBe(status);
  expect(await response.text()).toContain(words);
});
