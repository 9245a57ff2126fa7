import { writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { recordSheet } from "@/lib/reports/record-sheet";
import { sampleChart } from "@/lib/sample/finance/chart";
import { sampleFinanceYear } from "@/lib/sample/finance/finance-year";
import { linesOf } from "../support/api-client";
import { runCommand } from "../support/run-command";
import { folderWith } from "../support/scratch-files";
import { startServer } from "../support/server-process";

// A year with no survey, from start to finish: each test begins where the one before it ended.

const catalog = builtInCatalog();
const dataSet = (number: string) => `DPS03.EU.F${number}.Y2627`;
const sheets = (withMistakes: boolean, extension: string) =>
  sampleFinanceYear({ seed: 1, district: "03", year: "2627", withMistakes }, catalog).files.map(
    ({ name, format, images }) => [
      `${name}.${extension}`,
      [...recordSheet(catalog.edition(format, "2627"), images)].join(""),
    ],
  );
const CLEAN = sheets(false, "clean.csv");
const MISTAKEN = sheets(true, "csv");
const TABLES = [...sampleChart()].map(([id, { rows }]) => [
  id,
  `CODE,NAME\n${rows.map(({ code, name }) => `${code},${name}\n`).join("")}`,
]);
const WITH_TABLES = TABLES.map(([id]) => `--table ${id}=${id}`).join(" ");
const namesOf = (files) => files.map(([name]) => name).join(" ");

const folder = folderWith({
  ...Object.fromEntries([...CLEAN, ...MISTAKEN, ...TABLES]),
  "ledger.csv": "Fund,Account,Object,Amount\n100,3310,,1250.50\n100,5000,100,1000.25\n",
});

let server: Awaited<ReturnType<typeof startServer>>;
let token = "";

function run(line: string) {
  return runCommand(line.split(" "), folder, {
    EDITCYCLE_URL: server?.url ?? "",
    EDITCYCLE_TOKEN: token,
  });
}

function output(line: string) {
  const result = run(line);
  expect(result, line).toMatchObject({ status: 0, stderr: "" });
  return result.stdout;
}

function rulesBroken(json: string) {
  return JSON.parse(json).files.map(({ findings }) => findings.map(({ rule }) => rule).sort());
}

const PLANTED = [
  ["L10", "L11", "L11", "L11", "L12", "L5", "L6", "L7"],
  [],
  ["L11", "L13", "L4"],
  ["L8"],
  ["L12"],
];

describe("check", () => {
  test("finds nothing in a clean year, with every rule checked and said to be local", () => {
    const { files } = JSON.parse(output(`check ${namesOf(CLEAN)} ${WITH_TABLES} --json`));
    expect(files).toHaveLength(5);
    for (const file of files) {
      expect(file).toMatchObject({ findings: [], notChecked: [], accepted: file.submitted });
      expect(file.notes.join(" ")).toContain("Editcycle's own");
    }
  });

  test("finds each planted mistake, and reports a fund out of balance once", () => {
    const { status, stdout } = run(`check ${namesOf(MISTAKEN)} ${WITH_TABLES} --json`);
    expect(status).toBe(1);
    expect(rulesBroken(stdout)).toEqual(PLANTED);
  });

  test("reads a bare ledger with no survey named, and lists the codes as not checked", () => {
    const line = "check ledger.csv --format budget-summary --district 03 --year 2627 --json";
    const [file] = JSON.parse(output(line)).files;
    expect(file.notChecked.map(({ rule }) => rule)).toEqual(["L4", "L5", "L6"]);
    expect(file.findings).toMatchObject([
      { line: 2, message: expect.stringContaining("$1,250.50, which is $250.25 more than") },
    ]);
    expect(rulesBroken(run(`${line} --survey 2`).stdout)).toEqual([["L2", "L2"]]);
  });
});

describe("the cycle", () => {
  beforeAll(async () => {
    for (const [id] of TABLES) output(`admin table ${id} ${id} --data data`);
    token = output("admin token --district 03 --role coordinator --data data").trim();
    server = await startServer(path.join(folder, "data"));
  });
  afterAll(() => server?.stop());

  test("opens, and loads the year with the findings that check gives", () => {
    expect(output("admin open --year 2627 --survey finance --data data")).toContain(
      "2026-27 finance is open",
    );
    expect(rulesBroken(run(`submit ${namesOf(MISTAKEN)} --type initial --json`).stdout)).toEqual(
      PLANTED,
    );
    expect(output(`get ${dataSet("62040")}`).match(/Its beginning balance/g)).toHaveLength(3);
  });

  test("takes the corrected error file as a batch, which balances two funds", () => {
    const corrected = linesOf(output(`get ${dataSet("62219")}`))
      .filter((image) => !image.startsWith("032627420"))
      .map((image) =>
        image
          .replace(/(?<=^.{9})6200550/, "6200500")
          .replace(/(?<=^.{9})7080/, "7800")
          .replace(/(?<=^.{9})3450100/, "3450   "),
      );
    writeFileSync(path.join(folder, dataSet("62036")), corrected.join("\n"));
    const { files } = JSON.parse(output(`submit ${dataSet("62036")} --type batch --json`));
    expect(files).toMatchObject([{ added: 3 }]);

    expect(output(`request ${dataSet("00000")} --type validate`)).toContain(dataSet("62040"));
    expect(output(`get ${dataSet("62040")}`).match(/Its beginning balance/g)).toHaveLength(1);
  });

  test("closes, and then refuses a batch", () => {
    expect(output("admin close --year 2627 --survey finance --data data")).toContain("1 district");
    expect(run(`submit ${dataSet("62036")} --type batch`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("closed"),
    });
  });
});
