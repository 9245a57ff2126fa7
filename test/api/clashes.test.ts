import { describe, expect, test } from "vitest";
import {
  downloadClashes,
  keepSource,
  listClashes,
  restoreOurs,
} from "@/lib/api/operations/clashes";
import * as records from "@/lib/api/operations/records";
import { rollBackExtract } from "@/lib/api/operations/submissions";
import { linesOf } from "../support/api-client";
import { districtWith, employee, staff } from "../support/extract-nights";
import { DEMOGRAPHIC, payroll, PAYROLL, people, ssn } from "../support/staff-images";

const PART_OF_SSN = /98765|8765\d/;

/** Person 1's gender was X, was corrected to F, and is now M at the source. */
async function withThirdValue() {
  const district = await districtWith(staff({ 1: { gender: "X" } }));
  await district.correct(1, { gender: "F" });
  await district.night(staff({ 1: { gender: "M", degree: "M" } }));
  const [clash] = await district.clashes();
  return { ...district, clash, ours: { clash: clash.id, version: clash.version } };
}

describe("a third value", () => {
  test("is listed with all three values, and on its record's page", async () => {
    const { clash, open } = await withThirdValue();
    expect(clash).toMatchObject({
      ...{ kind: "third-value", record: 1, name: "Abbott, Fontaine", school: "0021" },
      ...{ correctedBy: "The clerk", correctedAt: "2003-10-22T14:00:00.000Z" },
      clashedAt: "2003-10-23T14:00:00.000Z",
      fields: [{ base: "X", ours: "F", theirs: "M", saved: null }],
    });
    expect((await open(1)).clashes).toEqual([clash]);
  });

  test("gives way to ours in that field alone, which outlasts the next extract", async () => {
    const { clerk, coordinator, ours, clashes, night } = await withThirdValue();
    await clerk.call(restoreOurs, ours);
    await night(staff({ 1: { gender: "M", degree: "M" }, 2: { degree: "M" } }));
    expect((await coordinator.stored(DEMOGRAPHIC))[0]).toBe(employee(1, { degree: "M" }));
    expect(await clashes()).toEqual([]);
  });

  test("opens again when either settlement is undone", async () => {
    const { clerk, clash, ours, clashes } = await withThirdValue();
    for (const settle of [
      () => clerk.call(keepSource, { clashes: [clash.id] }),
      () => clerk.call(restoreOurs, ours),
    ]) {
      const { change } = await settle();
      expect(await clashes()).toEqual([]);
      expect((await clerk.call(records.listChanges))[0]).toMatchObject({ change, canUndo: true });
      await clerk.job(records.undoChange, { change });
      expect(await clashes()).toMatchObject([{ id: clash.id, fields: clash.fields }]);
    }
  });

  test("is not reopened by another school's clerk, or once the source has moved on", async () => {
    const { site, clerk, clash, night } = await withThirdValue();
    const { change } = await clerk.call(keepSource, { clashes: [clash.id] });
    const elsewhere = site.as("clerk", "03", ["0031"]);
    await expect(elsewhere.job(records.undoChange, { change })).rejects.toThrow("other schools");
    await night(staff());
    await expect(clerk.job(records.undoChange, { change })).rejects.toThrow("has changed since");
  });

  test("is settled once, and never over a change that was not seen", async () => {
    const { clerk, coordinator, clash, ours, correct } = await withThirdValue();
    await correct(1, { degree: "D" });
    await expect(clerk.call(restoreOurs, ours)).rejects.toThrow("Nothing was overwritten");
    await coordinator.call(keepSource, { clashes: [clash.id] });
    const told = "The coordinator has already settled this clash";
    await expect(clerk.call(restoreOurs, ours)).rejects.toThrow(told);
    await expect(clerk.call(keepSource, { clashes: [clash.id] })).rejects.toThrow(told);
  });

  test("stays open if a reject rule refuses ours", async () => {
    const { clerk, clashes, correct, night } = await districtWith(staff({ 1: { gender: "X" } }));
    await correct(1, { gender: "F" });
    await night(staff({ 1: { gender: "M", race: "?" } }));
    const [{ id, version }] = await clashes();
    await expect(clerk.call(restoreOurs, { clash: id, version })).rejects.toThrow("1 reject rule");
    expect(await clashes()).toHaveLength(1);
  });

  test("shows what is really in force, until saves have left nothing to decide", async () => {
    const { clerk, clashes, correct, night } = await districtWith(staff());
    await correct(1, { firstName: "Ours", degree: "M" });
    await night(staff({ 1: { firstName: "Theirs", degree: "D" } }));
    await correct(1, { firstName: "Typed" });
    expect((await clashes())[0].fields).toMatchObject([
      { theirs: "Theirs", saved: "Typed" },
      { theirs: "D", saved: null },
    ]);
    for (const settle of [
      () => correct(1, { degree: "S" }),
      () => clerk.delete(DEMOGRAPHIC, ssn(1)),
    ]) {
      const { change } = await settle();
      expect(await clashes()).toEqual([]);
      await clerk.job(records.undoChange, { change });
      expect(await clashes()).toHaveLength(1);
    }
  });

  test("is settled by an extract that agrees with us, or by taking its extract back", async () => {
    const agreed = await withThirdValue();
    await agreed.night(staff());
    await expect(agreed.clerk.call(restoreOurs, agreed.ours)).rejects.toThrow("A later file has");
    const { coordinator, clashes } = await withThirdValue();
    await coordinator.job(rollBackExtract);
    expect(await clashes()).toEqual([]);
  });
});

test("a record deleted here that has changed at the source can be deleted again", async () => {
  const { clerk, coordinator, clashes, night } = await districtWith(staff());
  await clerk.delete(DEMOGRAPHIC, ssn(2));
  await night(staff({ 2: { degree: "M" } }));
  const [clash] = await clashes();
  expect(clash).toMatchObject({
    ...{ kind: "changed-since-deleted", ourPart: "deleted", record: 2 },
    fields: [{ base: "B", ours: null, theirs: "M" }],
  });
  await clerk.call(restoreOurs, { clash: clash.id, version: clash.version });
  await night(staff({ 2: { degree: "M" }, 3: { degree: "M" } }));
  expect(await coordinator.stored(DEMOGRAPHIC)).toEqual(staff({ 2: null, 3: { degree: "M" } }));
  expect(await clashes()).toEqual([]);
});

test("a corrected record that has left comes back under its id, and stays", async () => {
  const { clerk, open, clashes, correct, night } = await districtWith(staff());
  await correct(3, { degree: "M" });
  const { version } = await open(3);
  await night(staff({ 3: null }));
  const [clash] = await clashes();
  expect(clash).toMatchObject({
    ...{ kind: "gone-from-source", version: null, name: "Castillo, Dunleavy" },
    fields: [{ base: "B", ours: "M", theirs: null }],
  });
  expect((await clerk.call(records.getRemovedRecord, { record: 3 })).clashes).toEqual([clash]);

  const { change } = await clerk.call(restoreOurs, { clash: clash.id });
  await clerk.job(records.undoChange, { change });
  await clerk.call(restoreOurs, { clash: clash.id });
  await night(staff({ 3: null, 4: { degree: "M" } }));
  const back = await open(3);
  expect(back).toMatchObject({ clashes: [], correction: { isAdded: true } });
  expect(back.version).toBeGreaterThan(version + 1);
  expect(back.timeline.at(-1)).toMatchObject({ event: "first-sent", file: { line: 3 } });
});

describe("where two lines could be the corrected record", () => {
  async function withTwoCandidates() {
    const unnumbered = (values: object) => employee(1, { ssn: "", ...values });
    const district = await districtWith(staff({ 1: unnumbered({}) }));
    const { clerk, open, night, clashes } = district;
    const { version } = await open(1);
    await clerk.call(records.saveRecord, { record: 1, version, values: { ssn: ssn(1) } });
    await night([unnumbered({ degree: "M" }), ...staff({ 1: unnumbered({ degree: "D" }) })]);
    const [clash] = await clashes();
    return { ...district, clash };
  }

  test("the one that is chosen takes the correction", async () => {
    const { clerk, coordinator, clash, clashes, open } = await withTwoCandidates();
    expect(clash.kind).toBe("unmatched");
    const chosen = clash.candidates.find(({ differences }) => differences[0].after === "D")!;
    expect((await open(chosen.record)).clashes).toEqual([clash]);
    expect(JSON.stringify(clash)).not.toMatch(PART_OF_SSN);

    const choose = (candidate?: number) =>
      clerk.call(restoreOurs, { clash: clash.id, candidate, version: chosen.version });
    await expect(choose()).rejects.toThrow("Choose which");
    await expect(choose(2)).rejects.toThrow("Choose which");
    await choose(chosen.record);
    expect(await coordinator.stored(DEMOGRAPHIC)).toEqual(staff({ 1: { degree: "D" } }));
    expect(await clashes()).toEqual([]);
  });

  test("making the correction by hand settles it too", async () => {
    const { clerk, clash, clashes } = await withTwoCandidates();
    const [{ record, version }] = clash.candidates;
    await clerk.call(records.saveRecord, { record, version, values: { ssn: ssn(1) } });
    expect(await clashes()).toEqual([]);
  });
});

test("the list is paged, filtered, downloaded and settled within the caller's schools", async () => {
  const { clerk, coordinator, clashes, night } = await districtWith(staff());
  for (const person of [1, 2, 3, 6])
    await coordinator.save(DEMOGRAPHIC, ssn(person), { degree: "M" });
  const third = { degree: "D" };
  await night(staff({ 1: third, 2: third, 3: third, 6: third }));
  // A clash follows its record to another school.
  await night(staff({ 1: third, 2: third, 3: { ...third, school: "0031" }, 6: third }));

  const first = await coordinator.call(listClashes, { limit: 3 });
  const rest = await coordinator.call(listClashes, { after: first.clashes[2].id });
  const all = [...first.clashes, ...rest.clashes];
  expect([first.total, all.map(({ record }) => record).sort()]).toEqual([4, [1, 2, 3, 6]]);
  expect((await coordinator.call(listClashes, { school: "0031" })).total).toBe(2);
  expect((await coordinator.call(listClashes, { format: PAYROLL })).total).toBe(0);
  expect(await clerk.call(listClashes, { school: "0031" })).toEqual({ total: 0, clashes: [] });

  const sheet = await clerk.text(downloadClashes);
  expect(linesOf(sheet)).toHaveLength(3);
  expect(sheet).toContain('"B","M","D","The coordinator"');
  expect(sheet).not.toMatch(/98765|0031/);

  const { id, version } = all.find(({ record }) => record === 6)!;
  await expect(clerk.call(restoreOurs, { clash: id, version })).rejects.toThrow("no such clash");
  const settleAll = (list: typeof all) =>
    clerk.call(keepSource, { clashes: list.map((each) => each.id) });
  await expect(settleAll(all)).rejects.toThrow("no such clash");
  expect(await clashes()).toHaveLength(2);
  await settleAll(await clashes());
  expect(await clashes(coordinator)).toMatchObject([{ school: "0031" }, { school: "0031" }]);
});

describe("masking", () => {
  test("hides an exempt person's address, and says that the masks stand for different values", async () => {
    const at = (street: string) => ({ [PAYROLL]: [payroll(1, { street })] });
    const exempt = staff({ 1: { exempt: "Y" } });
    const { clerk, coordinator, clashes, open, night } = await districtWith(
      exempt,
      at("1 Secret St"),
    );
    await clerk.save(PAYROLL, ssn(1), { street: "2 Secret St" });
    await night(exempt, at("3 Secret St"));
    const [clash] = await clashes();
    expect(clash.fields).toMatchObject([{ ours: clash.fields[0].theirs, looksAlike: true }]);
    await clerk.call(restoreOurs, { clash: clash.id, version: clash.version });
    expect(await coordinator.stored(PAYROLL)).toEqual([payroll(1, { street: "2 Secret St" })]);
    expect(JSON.stringify([clash, await open(clash.record)])).not.toMatch(/Secret|98765/);
  });

  test("hides an identifier that has slipped out of its field", async () => {
    const slipped = (by: number) => ({
      [PAYROLL]: [...people(1, 20, payroll), " ".repeat(by) + payroll(21)],
    });
    const { coordinator, clashes, night } = await districtWith(staff(), slipped(10));
    const record = staff().length + 21;
    const open = () => coordinator.call(records.getRecord, { record });
    const { version, maskedImage } = await open();
    await coordinator.call(records.saveRecord, { record, version, image: maskedImage.slice(10) });
    const seen: unknown[] = [await open()];
    await night(staff(), slipped(12));
    const [clash] = await clashes(coordinator);
    seen.push(clash, await coordinator.text(downloadClashes));

    await coordinator.call(restoreOurs, { clash: clash.id, version: clash.version });
    expect((await coordinator.stored(PAYROLL)).at(-1)).toBe(payroll(21));
    expect(JSON.stringify([seen, await open()])).not.toMatch(PART_OF_SSN);
  });
});
