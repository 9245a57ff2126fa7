import { expect, test } from "vitest";
import { getRecord } from "@/lib/api/operations/records";
import { importReferenceFile } from "@/lib/api/operations/reference";
import type { ApiClient } from "../support/api-client";
import { openSite, SCHOOL_FILE } from "../support/site";
import { demographic, DEMOGRAPHIC, payroll, PAYROLL, people } from "../support/staff-images";

/** The values suggested for the first Staff Payroll or Staff Demographic record in the queue. */
async function suggested(client: ApiClient) {
  const [{ record }] = await client.findings();
  const { findings } = await client.call(getRecord, { record });
  const all = findings.flatMap(({ suggestions }) => suggestions);
  return [...new Set(all.map(({ field, raw }) => `${field} ${raw.trimEnd()}`))];
}

test.each<[string, Record<string, string>, string[]]>([
  ["lost leading zeros", { school: "21" }, ["school 0021"]],
  ["an identifier's lost zero", { ssn: "98765432" }, ["ssn •••••5432"]],
  ["a date's lost zero", { birthDate: "7241961" }, ["birthDate 07241961"]],
  ["letter case", { employeeType: "rf" }, ["employeeType RF"]],
  ["O for 0", { job: "73O91" }, ["job 73091"]],
  ["wrong justification", { ssn: " 987650001" }, ["ssn •••••0001"]],
  ["a hyphen", { ssn: "98765-0001" }, ["ssn •••••0001"]],
  ["day and month swapped", { birthDate: "24071961" }, ["birthDate 07241961"]],
  ["the year first", { birthDate: "19610724" }, ["birthDate 07241961"]],
  ["neighbours swapped in a code", { school: "0901" }, ["school 9001"]],
  ["a code that could be anything", { gender: "X" }, []],
  ["a blank", { birthDate: "" }, []],
  ["a day that does not exist", { birthDate: "02301961" }, []],
  ["a job code that is close to many", { job: "51000" }, []],
  ["too few digits for an identifier", { ssn: "4321" }, []],
  ["a name with a stray mark", { lastName: "Oliv@" }, []],
])("for %s", async (_, values, expected) => {
  const { coordinator } = await openSite();
  await coordinator.load({ [DEMOGRAPHIC]: [demographic(1, values)] });
  expect(await suggested(coordinator)).toEqual(expected);
});

test.each<[string, Record<string, string>, string[]]>([
  ["a value that the person's other records agree on", { school: "7777" }, ["school 0031"]],
  ["a five-digit zip code", { zip: "32466" }, ["zip 324660000"]],
  ["a zip code cut short", { zip: "3246600" }, []],
  ["a number set to the left", { fte: "50" }, ["fte 050"]],
  ["pay that is out of range", { payType: "H" }, []],
])("for %s", async (_, values, expected) => {
  const { coordinator } = await openSite();
  const files = {
    [DEMOGRAPHIC]: [demographic(1, { school: "0031" })],
    [PAYROLL]: [payroll(1, values)],
  };
  await coordinator.load(files);
  expect(await suggested(coordinator)).toEqual(expected);
});

test("there is none for a value that a newer school file has made right", async () => {
  const site = await openSite();
  await site.coordinator.load({
    [DEMOGRAPHIC]: [demographic(1)],
    [PAYROLL]: [payroll(1, { school: "0041" })],
  });
  // The finding stays until a worker has checked the survey again.
  const schools = `${SCHOOL_FILE}03,0041,Sabal Middle,A\n`;
  const { id } = await site.administrator.upload("schools.csv", schools);
  await site.administrator.call(importReferenceFile, { table: "schools", upload: id });
  expect(await site.coordinator.findings({ format: PAYROLL, kind: "reject" })).toHaveLength(1);
  expect(await suggested(site.coordinator)).toEqual([]);
});

test("there is none for a record whose fields are out of place", async () => {
  const { coordinator } = await openSite();
  const shifted = `${payroll(9).slice(0, 17)} ${payroll(9).slice(17, -1)}`;
  await coordinator.load({ [PAYROLL]: [...people(1, 8, payroll), shifted] });
  expect(await coordinator.brokenRules()).toEqual(["staff-payroll layout"]);
  expect(await suggested(coordinator)).toEqual([]);
});
