import { parse } from "csv-parse/sync";
import ExcelJS from "exceljs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { exportAuditLog } from "@/lib/api/operations/audit";
import { downloadCorrections } from "@/lib/api/operations/records";
import { downloadReport } from "@/lib/api/operations/reports";
import { downloadOriginal, submitFiles } from "@/lib/api/operations/submissions";
import { audit } from "@/lib/store/installation/audit-log";
import { fileOf, linesOf } from "../support/api-client";
import { Site } from "../support/site";
import { demographic, DEMOGRAPHIC, people, ssn } from "../support/staff-images";

const NAMES = ["<script>", "=1+1", "@SUM(A1)", '",=1+1'];
const FILE_NAME = 'a"; b\r\nSet-Cookie: <c>.txt';
const listing = { report: "1", role: "edit-listing" } as const;
const site = new Site();
const { administrator, coordinator } = site;

beforeAll(async () => {
  await site.prepare();
  const rejected = NAMES.map((lastName, person) => demographic(person, { lastName, gender: "X" }));
  const { id } = await coordinator.upload(FILE_NAME, fileOf([...rejected, demographic(9)]));
  const files = [{ upload: id, format: DEMOGRAPHIC }];
  await coordinator.job(submitFiles, { type: "initial", files, loadDespiteErrors: true });
  await coordinator.save(DEMOGRAPHIC, ssn(1), { lastName: "Rivera", gender: "F" });
  audit(site.installation, { id: "", name: "=1+1" }, { topic: "users", summary: "a\n=1+1" });
});
afterAll(() => site.remove());

test("a file's name cannot break out of a header, or start a line of a report", async () => {
  const { headers, body } = await coordinator.send(downloadOriginal, { submission: 1 });
  await body!.cancel();
  expect(headers.get("content-disposition")).toBe(
    'attachment; filename="a___b__Set-Cookie___c_.txt"',
  );
  const report = await coordinator.text(downloadReport, listing);
  expect(report).toContain("Set-Cookie");
  expect(report).not.toMatch(/^Set-Cookie/m);
});

test("no cell of a CSV file starts as a formula does", async () => {
  for (const text of [
    await coordinator.text(downloadReport, { ...listing, form: "csv" }),
    await coordinator.text(downloadCorrections),
    await administrator.text(exportAuditLog),
  ]) {
    const cells: string[] = parse(text, { bom: true }).flat();
    expect(cells).toContainEqual(expect.stringMatching(/^'=1\+1/));
    expect(cells.filter((cell) => /^\s*[=+@]|\n/.test(cell))).toEqual([]);
  }
});

test("in a workbook, each name is text", async () => {
  const bytes = await coordinator.bytes(downloadReport, { ...listing, form: "xlsx" });
  const { worksheets } = await new ExcelJS.Workbook().xlsx.load(bytes);
  const values = worksheets.flatMap((sheet) => sheet.getSheetValues().flat());
  for (const name of NAMES) expect(values).toContainEqual(expect.stringContaining(name));
  expect(values.filter((value) => value?.formula)).toEqual([]);
});

test("a line break gets into a fixed-width file neither from the form nor from a spreadsheet", async () => {
  await expect(coordinator.save(DEMOGRAPHIC, ssn(9), { lastName: "a\nb" })).rejects.toThrow(
    "line break",
  );
  const { fields } = site.survey.rules().edition(DEMOGRAPHIC);
  const images = [...people(10, 13, demographic), demographic(14, { lastName: "a\nb" })];
  const rows = [
    fields.map(({ id }) => id),
    ...images.map((image) => fields.map(({ start, end }) => image.slice(start, end).trim())),
  ];
  const csv = rows.map((row) => row.map((cell) => `"${cell}"`).join()).join("\n");
  const files = [{ upload: (await coordinator.upload("staff.csv", csv)).id, format: DEMOGRAPHIC }];
  const {
    files: [{ totals }],
  } = await coordinator.job(submitFiles, { type: "batch", files });
  const written = [
    ...(await coordinator.stored(DEMOGRAPHIC)),
    ...linesOf(await coordinator.text(downloadReport, { report: "2", role: "error-file" })),
  ];
  expect(totals.submitted).toBe(5);
  expect(written.map((line) => line.slice(0, 11))).toEqual(
    [1, 9, 10, 11, 12, 13, 14].map((person) => `03${ssn(person)}`),
  );
});
