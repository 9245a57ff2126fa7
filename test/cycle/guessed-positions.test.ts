import { describe, expect, test } from "vitest";
import { getRecord, listFindings, saveRecord } from "@/lib/api/operations/records";
import { submitFiles } from "@/lib/api/operations/submissions";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { rangeOf } from "@/lib/engine/pack-format/compare-editions";
import { buildImage } from "@/lib/engine/records/record-image";
import { spreadsheetOf } from "@/lib/sample/spreadsheet";
import { numbered, openDesk, RuleDesk } from "../support/rule-desk";
import { openSite } from "../support/site";

const PAYROLL = "staff-payroll";
const survey = "03-2627-2";
const { edition, base } = builtInCatalog().pack(PAYROLL, "2627");
/** Its FTE is too high, and nothing stands where the identifier is guessed to be. */
const SENT = buildImage(edition, { ...base.record, year: "2627", fte: "101", fleid: "" });
const FIXED_WIDTH = ["payroll.txt", `${SENT}\n`];
const SPREADSHEET = ["payroll.csv", spreadsheetOf(edition, [SENT])];

async function siteWith([name, content]) {
  const site = await openSite();
  await site.schedule({ year: "2627" });
  const { coordinator } = site;
  const send = async (type) => {
    const files = [{ format: PAYROLL, upload: (await coordinator.upload(name, content)).id }];
    return coordinator.job(submitFiles, { survey, type, files, loadDespiteErrors: true });
  };
  const rejects = async () =>
    (await coordinator.call(listFindings, { survey, kind: "reject" }))
      .map(({ rule }) => rule)
      .sort();
  const save = async (values) => {
    const { id, version } = await coordinator.call(getRecord, { survey, record: 1 });
    return coordinator.call(saveRecord, { survey, record: id, version, values });
  };
  const confirm = async (isWanted) => {
    const parts = edition.composites.flatMap(({ fields }) => fields);
    const positions = [...edition.fields, ...edition.composites]
      .filter(({ id }) => !parts.includes(id) && isWanted(id))
      .map((element) => ({ field: element.id, at: rangeOf(element), confirmed: true }));
    const desk = new RuleDesk(site);
    const { length } = edition;
    await desk.edit({ kind: "set-positions", format: PAYROLL, year: "2627", length, positions });
    await desk.activate();
  };
  const { files } = await send("initial");
  return { receipt: files[0], send, rejects, save, confirm };
}

test("a fixed-width file is taken unchecked, and judged once its positions are confirmed", async () => {
  const { receipt, send, rejects, confirm } = await siteWith(FIXED_WIDTH);
  expect(await rejects()).toEqual([]);
  expect(receipt.notes.join()).toContain("a fixed-width file is taken unchecked");
  await expect(send("batch")).rejects.toThrow("could change or delete the wrong record");

  await confirm(() => true);
  expect(await rejects()).toEqual(["47", "7"]);
  await expect(send("batch")).resolves.toMatchObject({ files: [{ format: PAYROLL }] });
});

test("a record from a fixed-width file is corrected without regard to guessed positions", async () => {
  const { rejects, save, confirm } = await siteWith(FIXED_WIDTH);
  await confirm((id) => id !== "fleid");
  expect(await rejects()).toEqual(["7"]);
  await expect(save({ fte: "100" })).resolves.toMatchObject({ record: expect.any(Number) });
});

test("a record from a spreadsheet has to meet every rule", async () => {
  const { rejects, save } = await siteWith(SPREADSHEET);
  expect(await rejects()).toEqual(["47", "7"]);
  await expect(save({ fte: "100" })).rejects.toThrow("it breaks 1 reject rule");
});

describe.each([
  { field: "ssn", name: "SSN", at: "3-11" },
  { field: "transaction", name: "Transaction", at: "63" },
])("while the position of $name is a guess, a batch", ({ field, name, at }) => {
  const DELETE = numbered(1, { transaction: "D" });

  async function guessingDesk() {
    const desk = await openDesk();
    await desk.import({ "people/0304.amendments.yaml": `fields: {${field}: {provisional: true}}` });
    await desk.activate();
    await desk.site.coordinator.load({ people: [numbered(1)] });
    return { desk, coordinator: desk.site.coordinator };
  }

  test("in fixed width is refused, until the position is confirmed", async () => {
    const { desk, coordinator } = await guessingDesk();
    for (const trial of [true, false]) {
      await expect(coordinator.submit("batch", { people: [DELETE] }, { trial })).rejects.toThrow(
        new RegExp(`position of ${name} in People.*as a spreadsheet, or have an administrator`),
      );
    }
    expect(desk.standings()).toEqual(["accepted"]);

    await desk.edit({
      kind: "set-positions",
      length: 64,
      positions: [{ field, at, confirmed: true }],
    });
    await desk.activate();
    await coordinator.submit("batch", { people: [DELETE] });
    expect(desk.standings()).toEqual([]);
  });

  test("in a spreadsheet is applied", async () => {
    const { desk, coordinator } = await guessingDesk();
    const sheet = spreadsheetOf(desk.site.survey.rules().edition("people"), [DELETE]);
    await coordinator.submit("batch", { people: Buffer.from(sheet) });
    expect(desk.standings()).toEqual([]);
  });
});
