import { describe, expect, test } from "vitest";
import { corrections, records } from "@/db/survey/schema";
import { addRecord, deleteRecord, saveRecord } from "@/lib/api/operations/records";
import { rollBackExtract } from "@/lib/api/operations/submissions";
import { getElement, readText } from "@/lib/engine/records/record-image";
import { districtWith, employee, staff } from "../support/extract-nights";
import { openSite, type Site } from "../support/site";
import { demographic, DEMOGRAPHIC, ssn } from "../support/staff-images";

const NOBODY = "000000000";

/** By last name: the id, the status, and the values of some fields. */
function held({ survey }: Site, ...fields: string[]) {
  const edition = survey.rules().edition(DEMOGRAPHIC);
  const read = (image: string, id: string) => readText(image, getElement(edition, id));
  const rows = survey.db.select().from(records).all();
  return Object.fromEntries(
    rows.map(({ id, status, image }) => [
      read(image, "lastName"),
      [id, status, ...fields.map((each) => read(image, each))].join(" "),
    ]),
  );
}

const inForce = ({ survey }: Site) => survey.db.select().from(corrections).all().length;

describe("a record keeps its id", () => {
  test("in any order of lines, rejected or changed", async () => {
    const { site, night } = await districtWith(staff({ 2: { gender: "Q" } }));
    const before = held(site);
    const [file] = await night(staff({ 2: { gender: "Q" }, 3: { firstName: "Other" } }).reverse());
    expect(held(site)).toEqual(before);
    expect(file!.differences!.lines).toEqual({ unchanged: 5, changed: 1, added: 0, deleted: 0 });
  });

  test("when its key was the mistake, and the source puts it right", async () => {
    const { site, night } = await districtWith(staff({ 2: { ssn: "12AB" }, 4: { ssn: "" } }));
    await night(staff().reverse());
    expect(held(site)).toMatchObject({ Baptiste: "2 accepted", Dunleavy: "4 accepted" });
  });

  test("as a duplicate, and takes over the key when its twin goes", async () => {
    const twin = employee(2, { ssn: ssn(1) });
    const { site, night } = await districtWith(staff({ 2: twin }));
    await night([...staff({ 1: null, 2: twin }), employee(1)]);
    expect(held(site)).toMatchObject({ Abbott: "1 duplicate", Baptiste: "2 accepted" });
  });

  test("when it leaves for a night and comes back", async () => {
    const { site, night } = await districtWith(staff());
    await night(staff({ 3: null }));
    expect(held(site).Castillo).toBeUndefined();
    await night(staff());
    expect(held(site).Castillo).toBe("3 accepted");
  });
});

describe("a correction", () => {
  const wrong = { gender: "Q" };
  async function corrected() {
    const district = await districtWith(staff({ 2: wrong }));
    await district.correct(2, { gender: "F" });
    return district;
  }

  test("is kept while the source is wrong, and other fields follow the source", async () => {
    const { site, night } = await corrected();
    const [file] = await night(staff({ 2: { ...wrong, firstName: "Other" } }));
    expect(held(site, "gender", "firstName").Baptiste).toBe("2 accepted F Other");
    expect(file!.differences!.corrections).toEqual({ kept: 1, fixedAtSource: 0, clashed: 0 });
  });

  test("retires once the source agrees, and is back in force if that is taken back", async () => {
    const { site, night, coordinator } = await corrected();
    const [file] = await night(staff({ 2: { gender: "F" } }));
    expect([file!.differences!.corrections.fixedAtSource, inForce(site)]).toEqual([1, 0]);
    await coordinator.job(rollBackExtract, {});
    expect([held(site, "gender").Baptiste, inForce(site)]).toEqual(["2 accepted F", 1]);
  });

  test("of a key outlasts the nights, under the record's id", async () => {
    const { site, night, clerk } = await districtWith(staff({ 2: { ssn: NOBODY } }));
    await clerk.call(saveRecord, { record: 2, version: 1, values: { ssn: ssn(2) } });
    await night(staff({ 2: { ssn: NOBODY, firstName: "Other" } }).reverse());
    expect(held(site, "ssn", "firstName").Baptiste).toBe(`2 accepted ${ssn(2)} Other`);
  });

  test("that adds or deletes a record stands until the source does the same", async () => {
    const { site, night, clerk } = await districtWith(staff({ 5: null }));
    await clerk.call(deleteRecord, { record: 3, version: 1 });
    const { fields } = site.survey.rules().edition(DEMOGRAPHIC);
    const values = Object.fromEntries(fields.map((each) => [each.id, readText(employee(5), each)]));
    await clerk.call(addRecord, { format: DEMOGRAPHIC, values });
    await night(staff({ 5: null }));
    const after = held(site);
    expect([after.Castillo, after.Eriksen, inForce(site)]).toEqual([undefined, "6 accepted", 2]);
    await night(staff({ 3: null }));
    expect([held(site), inForce(site)]).toEqual([after, 0]);
  });

  test("of a line that did not fit the layout stands while the line comes as it did", async () => {
    const tooLong = `${employee(2)}EXTRA`;
    const { site, night, clerk } = await districtWith(staff({ 2: tooLong }));
    await clerk.call(saveRecord, { record: 2, version: 1, values: {}, image: employee(2) });
    await night(staff({ 2: tooLong }).reverse());
    expect([held(site).Baptiste, inForce(site)]).toEqual(["2 accepted", 1]);
  });

  test.each(["extract", "initial"] as const)(
    "never lands on another person with the same placeholder, in an %s",
    async (type) => {
      const october = staff({ 2: { ssn: NOBODY }, 5: null });
      const site = type === "extract" ? (await districtWith(october)).site : await openSite();
      if (type === "initial") await site.coordinator.load({ [DEMOGRAPHIC]: october });
      await site.clerk.call(saveRecord, { record: 2, version: 1, values: { ssn: ssn(2) } });

      if (type === "initial") await site.approve("retransmission", DEMOGRAPHIC);
      const december = staff({ 2: null, 5: { ssn: NOBODY } });
      const choices = { keepCorrections: true, loadDespiteErrors: true };
      await site.coordinator.submit(type, { [DEMOGRAPHIC]: december }, choices);
      expect(held(site, "ssn")).toMatchObject({
        Abbott: `1 accepted ${ssn(1)}`,
        Eriksen: `6 rejected ${NOBODY}`,
      });
    },
  );
});

describe("the brake", () => {
  const at = (school: string, from: number, count: number) =>
    Array.from({ length: count }, (_, index) => demographic(from + index, { school }));
  const [large, small] = [at("0021", 100, 100), at("0031", 300, 12)];

  test.each([
    ["a whole school", large, [{ school: "0031", before: 12, lost: 12 }]],
    ["over a fifth of one", [...large.slice(21), ...small], [{ school: "0021", lost: 21 }]],
    ["exactly a fifth", [...large.slice(20), ...small], []],
    ["a handful, whatever its share", [...large, ...small.slice(5)], []],
  ])("on losing %s", async (_, lines, losses) => {
    const { site, night } = await districtWith([...large, ...small]);
    const [file] = await night(lines);
    expect(file).toMatchObject({ held: losses.length > 0, differences: { losses } });
    const stored = await site.coordinator.stored(DEMOGRAPHIC);
    expect(stored).toHaveLength(losses.length > 0 ? 112 : lines.length);
  });

  test("is lifted by accepting the losses, and a rollback keeps the saves made since", async () => {
    const { site, coordinator, correct } = await districtWith([...large, ...small]);
    await coordinator.submit("extract", { [DEMOGRAPHIC]: large }, { acceptLosses: true });
    expect(await coordinator.stored(DEMOGRAPHIC)).toHaveLength(100);
    await correct(100, { lastName: "Saved" });
    await coordinator.job(rollBackExtract, {});
    expect(await coordinator.stored(DEMOGRAPHIC)).toHaveLength(112);
    expect(held(site).Saved).toBe("1 accepted");
  });
});

test("an unchanged file is answered as the last one was, with the saves made since", async () => {
  const lines = staff({ 2: { gender: "Q" }, 3: { gender: "Q" } });
  const { night, correct } = await districtWith(lines);
  await correct(2, { gender: "F" });
  const [file] = await night(lines);
  expect(file).toMatchObject({
    totals: { submitted: 6, accepted: 5, rejected: 1 },
    differences: { isRepeat: true, lines: { unchanged: 6 }, corrections: { kept: 1 } },
  });
});
