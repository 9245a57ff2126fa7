import { expect, test } from "vitest";
import {
  getEdition,
  importReferenceFile,
  listReferenceFiles,
} from "@/lib/api/operations/reference";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { numbered, openDesk, PEOPLE_0304 } from "../support/rule-desk";

async function deskWith(rules, files = {}) {
  const desk = await openDesk([numbered(1)]);
  for (const [index, require] of rules.entries())
    await desk.putRule("add-rule", { number: `6${index}`, kind: "validation", require });
  if (Object.keys(files).length > 0) await desk.import(files);
  await desk.activate();
  const { administrator } = desk.site;
  const status = async (table) =>
    (await administrator.call(listReferenceFiles, { year: "0304" })).find(
      (each) => each.table === table,
    );
  const send = async (table, csv, preview = false) => {
    const { id: upload } = await administrator.upload("table.csv", csv);
    const result = await administrator.call(importReferenceFile, { table, upload, preview });
    await desk.site.runJobs();
    return result;
  };
  return { desk, status, send };
}

test("a missing table names the rules that wait on it, and its import runs them", async () => {
  const { desk, status, send } = await deskWith(["district + school in schools"]);
  expect(await status("schools")).toMatchObject({ state: "missing", rules: [{ waiting: ["60"] }] });
  await send("schools", "DISTRICT,SCHOOL,ACTIVITY\n03,0031,A\n");
  expect(await status("schools")).toMatchObject({
    state: "supplied",
    rules: [{ numbers: ["60"], waiting: [] }],
  });
  expect(desk.standings()).toEqual(["accepted 60"]);
});

test("a provisional table that lacks a column holds up only the rules that read it", async () => {
  const { status } = await deskWith(["grade in bands", "bands[grade].colour == 'RED'"]);
  expect(await status("bands")).toMatchObject({
    ...{ state: "provisional", lacking: ["COLOUR"] },
    rules: [{ numbers: ["60", "61"], waiting: ["61"] }],
  });
});

const BANDS = "GRADE,MOST,SINCE\nA,120,2001-07-01\nC,5,2001-07-01\n";

test("a preview says how a file differs from the rows in use, and changes nothing", async () => {
  const { status, send } = await deskWith(["grade in bands"]);
  expect(await send("bands", BANDS, true)).toMatchObject({
    ...{ added: 1, changed: 1, removed: 1 },
    examples: ["Added C", 'Changed A: MOST from "100" to "120"', "Removed B"],
  });
  expect((await status("bands")).state).toBe("provisional");
});

test("a personal table's rows are in no preview and no edition, though its rules run", async () => {
  const table =
    "{name: list, personal: true, key: [ssn], columns: {ssn: {heading: SSN, type: digits, width: 9}}}";
  const { desk, send } = await deskWith([], {
    "tables/barred/table.yaml": table,
    "people/0304.amendments.yaml": "tables: {barred: supplied}",
  });
  await desk.putRule("add-rule", { number: "60", kind: "validation", require: "!(ssn in barred)" });
  await desk.activate();
  const answers = [
    await send("barred", "SSN\n900000001\n"),
    await desk.site.clerk.call(getEdition, PEOPLE_0304),
  ];
  expect(JSON.stringify(answers)).not.toContain("900000001");
  expect(desk.standings()).toEqual(["accepted 60"]);
});

test.each(["certificates", "level-1-readers"])("the table %s is personal", (id) => {
  expect(builtInCatalog().table(id).shape.personal).toBe(true);
});
