import { expect, test } from "vitest";
import { getOvernight, listFixedFindings } from "@/lib/api/operations/progress";
import { countFindings, undoChange } from "@/lib/api/operations/records";
import { rollBackExtract } from "@/lib/api/operations/submissions";
import { setMode } from "@/lib/store/installation/mode";
import { passHours } from "../support/ages";
import type { ApiClient } from "../support/api-client";
import { openSite } from "../support/site";
import { demographic, DEMOGRAPHIC, payroll, PAYROLL, people, ssn } from "../support/staff-images";

const STILL = { new: 0, back: 0, fixedByExtract: 0, fixedByCorrections: 0 };
const BAD_GENDER = { format: DEMOGRAPHIC, rule: "10" };

/** Four people, the last at another school. Those named have a gender that is rejected. */
function staffWith(...wrong: number[]) {
  return people(1, 4, (person) =>
    demographic(person, {
      gender: wrong.includes(person) ? "X" : "F",
      school: person === 4 ? "0031" : "0021",
    }),
  );
}

async function district() {
  const site = await openSite();
  setMode(site.installation, "district");
  const send = async (files: Record<string, string[]>, hoursLater = 24) => {
    passHours(site, hoursLater);
    await site.coordinator.submit("extract", files);
    return site.now.toISOString();
  };
  const night = (...wrong: number[]) => send({ [DEMOGRAPHIC]: staffWith(...wrong) });
  return { site, coordinator: site.coordinator, send, night };
}

/** It also checks that each count is the number of rows behind it. */
async function newsFor(client: ApiClient) {
  const overnight = (await client.call(getOvernight)).overnight!;
  const open = async (age: "new" | "back") => {
    const { length } = await client.findings({ age });
    const counts = await client.call(countFindings, { age });
    expect(counts.reduce((sum, { count }) => sum + count, 0)).toBe(length);
    return length;
  };
  expect(overnight.findings).toEqual({
    new: await open("new"),
    back: await open("back"),
    fixedByExtract: (await client.call(listFixedFindings, { by: "extract" })).length,
    fixedByCorrections: (await client.call(listFixedFindings, { by: "corrections" })).length,
  });
  return overnight;
}

test("each morning says what is new, fixed and back again, in all and at a clerk's school", async () => {
  const { site, coordinator, night } = await district();
  const raisedAt = await night(1, 2);
  expect(await newsFor(coordinator)).toMatchObject({ isFirst: true, findings: { new: 2 } });

  await night(2);
  const extractedAt = await night(1, 4);
  expect(await newsFor(coordinator)).toEqual({
    extractedAt,
    isFirst: false,
    findings: { ...STILL, new: 1, back: 1, fixedByExtract: 1 },
    schools: { "0021": { ...STILL, back: 1, fixedByExtract: 1 }, "0031": { ...STILL, new: 1 } },
    files: {
      formats: 1,
      lines: { unchanged: 1, added: 0, changed: 3, deleted: 0 },
      fixedAtSource: 0,
    },
  });
  expect(await coordinator.findings({ age: "back" })).toMatchObject([
    { age: { raisedAt, days: 2, returnedAt: extractedAt, news: "back" } },
  ]);
  expect(await newsFor(site.clerk)).toMatchObject({
    findings: { new: 0, back: 1, fixedByExtract: 1 },
    files: null,
  });

  await night(1, 4);
  expect((await newsFor(coordinator)).findings).toEqual(STILL);
});

test("the same extract sent again that day leaves the night's news as it was", async () => {
  const { site, coordinator, night, send } = await district();
  site.now = new Date("2003-10-22T06:00Z");
  await night(1, 2);
  await night(2);
  await night(1, 4);
  const morning = await newsFor(coordinator);
  expect(morning.findings).toEqual({ ...STILL, new: 1, back: 1, fixedByExtract: 1 });

  // At 9 a.m. and 5 p.m., and then at 2 a.m. as on any night.
  const again = (hoursLater: number) => send({ [DEMOGRAPHIC]: staffWith(1, 4) }, hoursLater);
  for (const hoursLater of [7, 8]) {
    await again(hoursLater);
    expect(await newsFor(coordinator)).toEqual(morning);
  }
  const extractedAt = await again(9);
  expect(await newsFor(coordinator)).toMatchObject({ extractedAt, findings: STILL });
});

test("what is corrected here is kept apart from what the extract fixed", async () => {
  const { site, coordinator, night } = await district();
  await night(1, 2, 3);
  await night(2, 3);
  await site.clerk.save(DEMOGRAPHIC, ssn(2), { gender: "F" });
  const { change } = await site.clerk.save(DEMOGRAPHIC, ssn(3), { gender: "F" });
  await coordinator.job(undoChange, { change });
  const { findings } = await newsFor(coordinator);
  expect(findings).toEqual({ ...STILL, fixedByExtract: 1, fixedByCorrections: 1 });
  expect(await coordinator.call(listFixedFindings, { by: "corrections" })).toMatchObject([
    { rule: "10", school: "0021", fixedBy: "The clerk" },
  ]);

  await night(3);
  expect(await newsFor(coordinator)).toMatchObject({
    findings: STILL,
    files: { fixedAtSource: 1 },
  });
});

test("rollbacks bring back each morning as it was, and leave nothing to come back again", async () => {
  const { site, coordinator, night } = await district();
  const morning = async () => ({
    news: await newsFor(coordinator),
    ages: (await coordinator.findings(BAD_GENDER)).map(({ record, age }) => ({
      record,
      ...age,
      days: 0,
    })),
  });
  const mornings = [];
  for (const wrong of [[1, 2], [2], [1, 3], [4]]) {
    await night(...wrong);
    mornings.push(await morning());
  }
  for (const expected of mornings.slice(0, -1).reverse()) {
    passHours(site, 1);
    await coordinator.job(rollBackExtract);
    expect(await morning()).toEqual(expected);
  }
  await night(1, 2, 3, 4);
  expect((await newsFor(coordinator)).findings).toEqual({ ...STILL, new: 2 });
});

test("a fix of what an extract raised is not counted once that extract is taken back", async () => {
  const { coordinator, night } = await district();
  await night(1);
  await night(1, 2);
  for (const person of [1, 2]) await coordinator.save(DEMOGRAPHIC, ssn(person), { gender: "F" });
  expect((await newsFor(coordinator)).findings.fixedByCorrections).toBe(2);
  await coordinator.job(rollBackExtract);
  expect((await newsFor(coordinator)).findings.fixedByCorrections).toBe(1);
});

test("formats sent apart are one night, and what passed between them is no news", async () => {
  const { coordinator, send } = await district();
  await send({ [DEMOGRAPHIC]: people(1, 2, demographic), [PAYROLL]: people(1, 2, payroll) });
  const before = await coordinator.brokenRules();

  await send({ [PAYROLL]: people(1, 3, payroll) });
  expect((await newsFor(coordinator)).findings.new).toBeGreaterThan(0);
  await send({ [DEMOGRAPHIC]: people(1, 3, demographic) }, 1);
  expect(await coordinator.brokenRules()).toEqual(before);
  const together = { findings: STILL, files: { formats: 2, lines: { added: 2 } } };
  expect(await newsFor(coordinator)).toMatchObject(together);

  await send({ [PAYROLL]: people(1, 3, payroll) }, 13);
  expect(await newsFor(coordinator)).toMatchObject({ files: { formats: 1 } });
  await send({ [DEMOGRAPHIC]: people(1, 2, demographic) }, 1);
  expect((await newsFor(coordinator)).findings).toMatchObject({ new: 1, back: 0 });
});

test("an exception that a rejection hides for a night is neither fixed nor back again", async () => {
  const { coordinator, send } = await district();
  const doubtful = (gender: string) => ({
    [DEMOGRAPHIC]: [demographic(1, { currentDate: "01011990", gender }), demographic(2)],
  });
  const raisedAt = await send(doubtful("F"));
  await send(doubtful("X"));
  expect((await newsFor(coordinator)).findings).toEqual({ ...STILL, new: 1 });
  await send(doubtful("F"));
  expect((await newsFor(coordinator)).findings).toEqual({ ...STILL, fixedByExtract: 1 });
  expect(await coordinator.findings()).toMatchObject([{ age: { raisedAt, returnedAt: null } }]);
});

test("the formats panel goes by the extract in force", async () => {
  const { coordinator, night } = await district();
  await night(1);
  await night(1, 2, 3);
  const initial = async () => (await coordinator.formatStatus(DEMOGRAPHIC)).initial;
  expect(await initial()).toMatchObject({ isExtract: true, held: false, totals: { rejected: 3 } });
  await coordinator.job(rollBackExtract);
  expect(await initial()).toMatchObject({ totals: { rejected: 1 } });
});
