import { expect, test } from "vitest";
import { turnCycle } from "@/lib/api/operations/administration";
import { saveRecord, searchRecords } from "@/lib/api/operations/records";
import {
  createExport,
  downloadExport,
  downloadReport,
  getDataSet,
  listReports,
  requestReports,
} from "@/lib/api/operations/reports";
import { submitFiles } from "@/lib/api/operations/submissions";
import { listSummaries } from "@/lib/api/operations/summaries";
import { getDashboard, listCodeTables } from "@/lib/api/operations/surveys";
import { sampleChart } from "@/lib/sample/finance/chart";
import { putReferenceFile } from "@/lib/store/installation/reference-files";
import { linesOf } from "../support/api-client";
import { revalidatedState, storedState } from "../support/revalidation";
import { openSite } from "../support/site";

const survey = "03-0304";
const format = "budget-summary";
const LIVE = { survey, report: format, role: "document" } as const;
const BUDGET = `Fund,Account,Object,Amount
410,3260,,$40.00
410,7600,500,$45.25
100,2800,,$500.00
100,3310,,"$1,000.50"
100,3411,,$250.00
100,5000,100,"$1,000.00"
100,5000,200,$600.50
100,2700,,$150.00
100,6100,999,$7.00
`;

async function siteWithBudget({ withChart = true } = {}) {
  const site = await openSite();
  const about = { year: null, importedBy: "Test", fileName: "chart.csv" };
  for (const [tableId, content] of withChart ? sampleChart() : [])
    putReferenceFile(site.installation, { ...about, tableId }, content);
  await site.administrator.call(turnCycle, { action: "open", year: "0304", survey: "" });
  const send = async (type: "initial" | "batch", sheet: string, trial = false) => {
    const { id } = await site.coordinator.upload("budget.csv", sheet);
    const files = [{ format, upload: id }];
    return (await site.coordinator.job(submitFiles, { survey, type, files, trial })).files[0];
  };
  await send("initial", BUDGET);
  return { site, send, coordinator: site.coordinator };
}

test("the summary totals accepted lines by fund and account", async () => {
  const { site, coordinator } = await siteWithBudget();
  const [summary] = await coordinator.call(listSummaries, { survey });
  expect(summary).toMatchObject({ dataSet: "DPS03.EU.F62348.Y0304", leftOut: 1, difference: -525 });
  expect(summary.parts.map(({ total }) => total)).toEqual([50_000, 129_050, 164_575, 15_000]);
  expect(summary.sections).toHaveLength(9);
  expect(summary.sections.slice(0, 4)).toMatchObject([
    { heading: "Section 1. Assessment and millage levies", values: [] },
    { groups: [{ code: "100", name: "General", difference: 0 }] },
    { groups: [{ code: "410", name: "Food service", difference: -525 }] },
    { heading: "Section 4. Debt service funds", groups: [], values: null },
  ]);
  expect(summary.sections[1].groups[0].parts[2].lines).toEqual([
    { code: "5000", name: "Instruction", amount: 160_050 },
  ]);
  const [limited] = await site.clerk.call(listSummaries, { survey });
  expect(limited.sections.flatMap(({ groups }) => groups)).toEqual([]);
});

test("the summary is data set 62348, and says that it is not the state's", async () => {
  const { coordinator } = await siteWithBudget();
  const text = await coordinator.text(getDataSet, { name: "DPS03.EU.F62348.Y0304" });
  expect(text).toContain("This is not the state's document.");
  expect(text).toMatch(/^410 Food service +0\.00 +40\.00 +45\.25 +0\.00 +-5\.25$/m);
  expect(linesOf(await coordinator.text(downloadReport, { ...LIVE, form: "csv" }))).toContain(
    '"Section 2. General fund","100","Revenue","3310","Florida Education Finance Program",1000.50',
  );
  await expect(coordinator.text(getDataSet, { name: "DPS03.EU.F62649.Y0304" })).rejects.toThrow(
    "has not been produced",
  );
});

test("a version of the summary is kept with each load and request, and does not change", async () => {
  const { site, coordinator } = await siteWithBudget();
  const millage =
    "Certified Taxable Value,Required Local Effort Millage,Discretionary Operating Millage,Capital Improvement Millage,Voted Operating Millage,Debt Service Millage\n25000000,3.1,0.748,1.5,0,0\n";
  const files = [
    { format: "budget-millage", upload: (await coordinator.upload("m.csv", millage)).id },
  ];
  await coordinator.job(submitFiles, { survey, type: "initial", files });
  await coordinator.call(saveRecord, {
    survey,
    record: 2,
    version: 1,
    values: { amount: "0000000004000" },
  });
  await coordinator.job(requestReports, { survey, type: "report", formats: [format] });

  const kept = (await coordinator.call(listReports, { survey }))
    .filter(({ dataSets }) => dataSets.some(({ role }) => role === "document"))
    .map(({ id }) => id);
  const versions = await Promise.all(
    kept.map((report) => coordinator.call(listSummaries, { survey, report })),
  );
  expect(
    versions.map(([{ difference, sections }]) => [difference, sections[0].values![1]?.value]),
  ).toEqual([
    [0, "3.100"],
    [-525, "3.100"],
    [-525, undefined],
  ]);
  const second = { ...LIVE, report: String(kept[1]) };
  expect(await coordinator.text(downloadReport, second)).toMatch(
    /Section 1 +Assessment.*\$25,000,000/,
  );
  await expect(site.clerk.text(downloadReport, second)).rejects.toThrow("no such summary");
  expect(JSON.stringify(await site.clerk.call(listReports, { survey }))).not.toContain("F62348");
});

test("a deficit balances its fund, is queried, and survives an export", async () => {
  const { coordinator, send } = await siteWithBudget();
  await send("batch", "Fund,Account,Object,Amount\n410,2700,,($5.25)\n");
  expect(await coordinator.brokenRules({ survey })).toEqual([`${format} L6`, `${format} L14`]);
  expect((await coordinator.findings({ survey, rule: "L14" }))[0].message).toContain(
    "Amount is -$5.25.",
  );
  expect(await coordinator.call(listSummaries, { survey })).toMatchObject([{ difference: 0 }]);

  const made = await coordinator.job(createExport, { survey, format });
  const sheet = await coordinator.text(downloadExport, { survey, export: made.export });
  await send("batch", sheet.replaceAll('"A"\r\n', '"C"\r\n'));
  expect(await coordinator.text(getDataSet, { name: "DPS03.EU.F62036.Y0304" })).toContain(
    "4102700    -000000000525",
  );
});

test.each(["txt", "csv"] as const)(
  "a finance listing as %s says nothing of schools",
  async (form) => {
    const { coordinator } = await siteWithBudget();
    for (const role of ["edit-listing", "validation-report"] as const) {
      const text = await coordinator.text(downloadReport, { ...LIVE, role, form });
      expect(text).toMatch(/L6|L11/);
      expect(text).not.toMatch(/school/i);
    }
  },
);

test("saving one line clears the finding on the line that stands for its fund", async () => {
  const { site, coordinator } = await siteWithBudget();
  const balance = { survey, rule: "L11", format };
  expect(await coordinator.findings(balance)).toMatchObject([
    { name: "Food service · School meals", key: "410 · 3260" },
  ]);
  const { records } = await coordinator.call(searchRecords, { survey, format });
  const { id } = records.find(({ key }) => key === "410 · 7600 · 500");
  const values = { amount: "0000000004000" };
  await coordinator.call(saveRecord, { survey, record: id, version: 1, values });

  expect(await coordinator.findings(balance)).toEqual([]);
  const stored = site.installation.survey({ district: "03", year: "0304", survey: "" });
  expect(storedState(stored)).toEqual(revalidatedState(stored));
});

test("an export is a spreadsheet that reads back as the same records", async () => {
  const { coordinator, send } = await siteWithBudget();
  const stored = () => coordinator.text(getDataSet, { name: "DPS03.EU.F62036.Y0304" });
  const before = await stored();
  const made = await coordinator.job(createExport, { survey, format });
  const sheet = await coordinator.text(downloadExport, { survey, export: made.export });

  await send("batch", sheet.replaceAll('"A"\r\n', '"D"\r\n'));
  expect(await stored()).toBe("");
  expect((await send("batch", sheet)).totals).toMatchObject({ added: 8, rejected: 0 });
  expect(await stored()).toBe(before);
});

test.each([
  [true, ["Imported from chart.csv", 6], []],
  [false, [null, 0], ["L4", "L5", "L6"]],
])(
  "the look-up and the dashboard agree on the tables (imported: %s)",
  async (withChart, funds, waiting) => {
    const { coordinator } = await siteWithBudget({ withChart });
    const tables = await coordinator.call(listCodeTables, { survey });
    expect(tables.map(({ table }) => table)).toEqual([...sampleChart().keys()]);
    expect([tables[0].source, tables[0].codes.length]).toEqual(funds);
    const [status] = (await coordinator.call(getDashboard, { survey })).formats;
    expect(status.notChecked.map(({ rule }) => rule)).toEqual(waiting);
  },
);
