import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { compareSnapshots, listSnapshots } from "@/lib/api/operations/amendments";
import { getFteReportPage } from "@/lib/api/operations/fte";
import { deleteRecord, saveRecord } from "@/lib/api/operations/records";
import { getDataSet } from "@/lib/api/operations/reports";
import { setMode } from "@/lib/store/installation/mode";
import { fileOf, linesOf } from "../support/api-client";
import { openSite } from "../support/site";
import { small, SMALL_CATALOG } from "../support/small-formats";
import { giveBack, nameOf, transmit } from "../support/two-ends";

const id = (number: number) => `90000000${number}X`;
const pupil = (number: number, values = {}) => small("pupil", { pupilId: id(number), ...values });
const FIRST = [pupil(1), pupil(2), pupil(3, { school: "0031" })];

async function sentDistrict() {
  const site = await openSite(SMALL_CATALOG);
  const { coordinator } = site;
  setMode(site.installation, "district");
  await site.schedule({ cycleEnd: "2003-11-16", finalAmendment: "2003-12-31" });
  await coordinator.submit("extract", { pupil: FIRST });
  await transmit(site);
  return {
    site,
    on: (day: string) => (site.now = new Date(`${day}T16:00:00Z`)),
    regrade: (record: number) =>
      coordinator.call(saveRecord, { record, version: 1, values: { grade: "2" } }),
    copy: (...lines: string[]) =>
      giveBack(site, nameOf(site, "pupil", "submitted"), fileOf(lines), "held"),
    file: async (kind: string) =>
      linesOf(await coordinator.text(getDataSet, { name: nameOf(site, "pupil", kind) })).sort(),
  };
}

test("as final is the state's copy at its close, and then at the final amendment date", async () => {
  const { site, on, regrade, copy, file } = await sentDistrict();
  const early = await site.coordinator.send(getDataSet, {
    name: nameOf(site, "pupil", "as-final"),
  });
  expect(await early.text()).toContain("There is none until the state closes, after 11/16/2003.");
  await expect(
    site.coordinator.job(compareSnapshots, { comparison: "final-to-today" }),
  ).rejects.toThrow("There is none until");

  // A copy that is read after the close, with nothing sent between, tells of the close.
  on("2003-11-20");
  const atClose = [...FIRST, pupil(7)];
  await copy(...atClose);
  await regrade(1);
  await transmit(site);
  const amended = [pupil(1, { grade: "2" }), ...FIRST.slice(1), pupil(8)];
  await copy(...amended);
  expect(await file("as-final")).toEqual(atClose.toSorted());

  on("2004-01-01");
  await regrade(2);
  await transmit(site);
  await copy(pupil(9));
  expect(await file("as-final")).toEqual(amended.toSorted());
  expect(await file("as-first-sent")).toEqual(FIRST.toSorted());
});

test("a batch sent on the last day counts, less what an error file read later rejects", async () => {
  const { site, on, regrade, file } = await sentDistrict();
  on("2003-11-16");
  await regrade(1);
  await regrade(2);
  const [batch] = await transmit(site);
  on("2003-11-17");
  await regrade(3);
  await transmit(site);
  const refused = `${linesOf(batch!.content.toString())[1]!.slice(0, 42)}${"05".padEnd(8)}`;
  await giveBack(site, nameOf(site, "pupil", "error-file"), fileOf([refused]));
  expect(await file("as-final")).toEqual([pupil(1, { grade: "2" }), ...FIRST.slice(1)].sort());
});

test("a comparison counts and lists what differs, masked and within the reader's schools", async () => {
  const { site, regrade } = await sentDistrict();
  const { coordinator } = site;
  const comparison = "first-to-today";
  expect((await coordinator.call(listSnapshots)).comparisons).toEqual([
    { comparison, madeAt: null },
  ]);
  await coordinator.call(saveRecord, { record: 1, version: 1, values: { pupilId: id(9) } });
  await coordinator.call(deleteRecord, { record: 2, version: 1 });
  await regrade(3);
  await coordinator.job(compareSnapshots, { comparison });
  await coordinator.job(compareSnapshots, { comparison });

  const rows = async (client: typeof coordinator, table: number) =>
    (await client.call(getFteReportPage, { report: "survey", role: comparison, table })).rows.map(
      ({ cells }) => cells,
    );
  expect((await rows(coordinator, 2))[0]).toEqual(["Pupil", "3", "2", "1", "1", "2", "", ""]);
  const csv = await coordinator.text(getDataSet, { name: `${comparison}-03-0304-2`, form: "csv" });
  const listed = parse<Record<string, string>>(csv, { columns: true, bom: true });
  expect(listed.map(({ Difference }) => Difference)).toEqual([
    "Removed",
    "Removed",
    "Changed",
    "Added",
  ]);
  expect(listed[2]!.Fields).toMatch(/: "1" to "2"$/);
  expect(csv).not.toContain("90000000");

  const clerk = site.as("clerk", "03", ["0031"]);
  expect((await rows(clerk, 0)).map((cells) => [cells[1], cells[3]])).toEqual([
    ["0031", "Changed"],
  ]);
  expect((await rows(clerk, 2)).at(-1)).toEqual(["Total", "1", "1", "0", "1", "0", "", ""]);
});
