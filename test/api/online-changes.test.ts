import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import * as api from "@/lib/api/operations/records";
import { getDashboard, signOffSurvey } from "@/lib/api/operations/surveys";
import { openSite } from "../support/site";
import {
  demographic,
  DEMOGRAPHIC,
  experience,
  EXPERIENCE,
  payroll,
  PAYROLL,
  people,
  ssn,
} from "../support/staff-images";

async function siteWith(...images: string[]) {
  const site = await openSite();
  await site.coordinator.load({
    [DEMOGRAPHIC]: images,
    [PAYROLL]: people(1, images.length, payroll),
  });
  return site;
}

describe("a save", () => {
  test("says so when it moves the record out of the caller's schools", async () => {
    const { clerk, coordinator } = await siteWith(demographic(1), demographic(2));
    expect((await clerk.save(DEMOGRAPHIC, ssn(1), { school: "0031" })).movedTo).toBe("0031");
    const moved = await coordinator.save(DEMOGRAPHIC, ssn(2), { school: "0031" });
    expect(moved.movedTo).toBeUndefined();
  });

  test("reports what it cleared and raised, also in other formats", async () => {
    const { clerk } = await siteWith(demographic(1, { gender: "X" }));
    expect(await clerk.save(DEMOGRAPHIC, ssn(1), { gender: "F", job: "73001" })).toMatchObject({
      cleared: { examples: [{ rule: "10" }, { rule: "50", formatName: "Staff Payroll" }] },
      raised: { count: 1, examples: [{ rule: "32", kind: "validation" }] },
    });
  });

  test.each([
    [{ gender: "X" }, 422, { findings: [{ rule: "10", fields: ["gender"] }] }],
    [{ ssn: ssn(2) }, 422, { findings: [{ rule: "23", kind: "duplicate" }] }],
    [{ gender: "FF" }, 400, { message: "Gender holds 1 character at most." }],
    [{ lastName: "A\nB" }, 400, { message: expect.stringContaining("line break") }],
    [{ shoeSize: "9" }, 400, { message: 'Staff Demographic has no field "shoeSize".' }],
  ])("of %o is refused with %i", async (values, status, error) => {
    const { clerk, coordinator } = await siteWith(demographic(1), demographic(2));
    const { id, version } = await clerk.find(DEMOGRAPHIC, ssn(1));
    const response = await clerk.send(api.saveRecord, { record: id, version, values });
    expect([response.status, await response.json()]).toMatchObject([status, { error }]);
    expect(await coordinator.stored(DEMOGRAPHIC)).toEqual(people(1, 2, demographic));
  });

  test("or a delete, of a version that is out of date, overwrites nothing", async () => {
    const { clerk, coordinator } = await siteWith(demographic(1));
    const { id: record, version } = await clerk.find(DEMOGRAPHIC, ssn(1));
    await coordinator.save(DEMOGRAPHIC, ssn(1), { firstName: "Eva" });

    const saved = await clerk.send(api.saveRecord, { record, version, values: { gender: "M" } });
    const deleted = await clerk.send(api.deleteRecord, { record, version });
    expect([saved.status, deleted.status]).toEqual([409, 409]);
    expect(await coordinator.stored(DEMOGRAPHIC)).toEqual([demographic(1, { firstName: "Eva" })]);
  });

  test("of one of four bad records leaves the other three byte for byte in the error file", async () => {
    const bad = people(1, 4, (person) =>
      demographic(person, { gender: "x", middleName: " as  sent" }),
    );
    const { clerk, coordinator } = await siteWith(...bad);
    await clerk.save(DEMOGRAPHIC, ssn(2), { gender: "F", middleName: "" });
    expect(await coordinator.errorFile(DEMOGRAPHIC)).toEqual(bad.toSpliced(1, 1));
  });

  test("of a batch's rejected change applies it to the stored record, and can be undone", async () => {
    const { coordinator } = await siteWith(demographic(1));
    const change = demographic(1, { transaction: "C", firstName: "Eva", gender: "X" });
    await coordinator.submit("batch", { [DEMOGRAPHIC]: [change] });
    const [{ record }] = await coordinator.findings();
    const saved = await coordinator.call(api.saveRecord, {
      record,
      version: 1,
      values: { gender: "F" },
    });
    expect(await coordinator.stored(DEMOGRAPHIC)).toEqual([demographic(1, { firstName: "Eva" })]);
    expect(await coordinator.findings()).toEqual([]);

    await coordinator.job(api.undoChange, { change: saved.change });
    expect(await coordinator.stored(DEMOGRAPHIC)).toEqual([demographic(1)]);
    expect(await coordinator.errorFile(DEMOGRAPHIC)).toEqual([change]);
  });
});

test("history says who changed what and when, and changes are undone latest first", async () => {
  const { clerk, coordinator } = await siteWith(demographic(1));
  const first = await clerk.save(DEMOGRAPHIC, ssn(1), { firstName: "Eva" });
  const second = await coordinator.delete(DEMOGRAPHIC, ssn(1));
  await expect(clerk.job(api.undoChange, first)).rejects.toThrow("Undo the later change first.");
  await clerk.job(api.undoChange, second);
  await clerk.job(api.undoChange, first);
  await expect(clerk.job(api.undoChange, first)).rejects.toThrow("it has been undone already");

  const { maskedImage, history } = await clerk.find(DEMOGRAPHIC, ssn(1));
  expect(maskedImage).toBe(demographic(1, { ssn: "*****0001" }));
  expect(history.map(({ method }) => method)).toEqual(["undo", "undo", "online", "online"]);
  expect(history.at(-1)).toMatchObject({
    ...{ actor: "The clerk", at: "2003-10-21T14:00:00.000Z", isUndone: true, canUndo: false },
    fields: [{ before: "Ana", after: "Eva" }],
  });
  expect((await coordinator.formatStatus(DEMOGRAPHIC)).corrections).toBe(0);
});

test("a change cannot be undone once a new file has replaced its records", async () => {
  const site = await siteWith(demographic(1));
  const deleted = await site.clerk.delete(DEMOGRAPHIC, ssn(1));
  await site.coordinator.load({ [DEMOGRAPHIC]: [demographic(2)] });
  await expect(site.clerk.job(api.undoChange, deleted)).rejects.toThrow("a new file has replaced");
});

test("an accepted exception survives a reload, until the values that it rests on change", async () => {
  const early = { currentDate: "01011990" };
  const site = await siteWith(demographic(1, early));
  const { clerk, coordinator } = site;
  const reload = async (values: Record<string, string>) => {
    await site.approve("retransmission", DEMOGRAPHIC);
    await coordinator.load({ [DEMOGRAPHIC]: [demographic(1, values)] });
  };
  const [{ record }] = await clerk.findings();
  const result = await clerk.call(api.reviewException, { record, rule: "52", note: "Was a temp" });
  expect(result.cleared).toMatchObject({ count: 1, examples: [{ rule: "52" }] });

  await reload({ ...early, firstName: "Eva" });
  expect(await clerk.brokenRules()).toEqual([]);
  expect((await clerk.find(DEMOGRAPHIC, ssn(1))).findings).toMatchObject([
    { rule: "52", acceptance: { note: "Was a temp", acceptedBy: "The clerk" } },
  ]);
  await reload({ currentDate: "01011991" });
  expect(await clerk.brokenRules()).toEqual(["staff-demographic 52"]);
});

test("the corrections file has a row for each value that differs from the district's files", async () => {
  const { clerk, coordinator } = await siteWith(demographic(1, { gender: "X" }), demographic(2));
  await clerk.save(DEMOGRAPHIC, ssn(1), { gender: "M" });
  await clerk.save(DEMOGRAPHIC, ssn(1), { gender: "F" });
  await clerk.delete(PAYROLL, ssn(2));
  const by = ["The clerk", "2003-10-21T14:00:00.000Z"];
  expect(
    parse(await coordinator.text(api.downloadCorrections), { bom: true, fromLine: 2 }),
  ).toEqual([
    ["Staff Demographic", "0021", "Rivera, Ana", ssn(1), "Changed", "Gender", "X", "F", ...by],
    ["Staff Payroll", "0021", "", `${ssn(2)} · 73091 · RF`, "Deleted", "", "", "", ...by],
  ]);
});

test("a record with no school follows its person to another school, corrections and all", async () => {
  const site = await siteWith(demographic(1));
  const atHigh = site.as("coordinator", "03", ["0031"]);
  await site.coordinator.load({ [EXPERIENCE]: [experience(1)] });
  await site.clerk.save(EXPERIENCE, ssn(1), { experienceLength: "06" });
  await site.clerk.save(DEMOGRAPHIC, ssn(1), { school: "0031" });

  expect((await atHigh.find(EXPERIENCE, ssn(1))).school).toBe("0031");
  expect((await atHigh.formatStatus(EXPERIENCE)).corrections).toBe(1);
  expect((await site.clerk.formatStatus(EXPERIENCE)).corrections).toBe(0);
});

test("the dashboard follows the errors from day to day, and notices changes after a sign-off", async () => {
  const site = await siteWith(...people(1, 2, (person) => demographic(person, { gender: "X" })));
  await site.coordinator.call(signOffSurvey, { note: "As good as it gets" });
  site.now = new Date("2003-10-23T02:00Z");
  await site.clerk.save(DEMOGRAPHIC, ssn(1), { gender: "F" });
  expect(await site.coordinator.call(getDashboard)).toMatchObject({
    trend: [
      { day: "2003-10-21", errors: 4 },
      { day: "2003-10-22", errors: 2 },
    ],
    signOff: { errorsOpen: 4, signedBy: "The coordinator", changedSince: true },
  });
});
