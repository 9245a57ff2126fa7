import { describe, expect, test } from "vitest";
import { addRecord, applyBulkFix, downloadCorrections } from "@/lib/api/operations/records";
import { linesOf } from "../support/api-client";
import { openSite } from "../support/site";
import {
  demographic,
  DEMOGRAPHIC,
  experience,
  EXPERIENCE,
  people,
  ssn,
} from "../support/staff-images";

// What becomes of on-line corrections when a later file disagrees with them.

const SENT = [demographic(1, { gender: "X" }), ...people(2, 4, demographic)];

/** Person 1 is mended, 2 is deleted, and 3 turns out to be 8. */
async function correctedSite() {
  const site = await openSite();
  const { coordinator } = site;
  await coordinator.load({ [DEMOGRAPHIC]: SENT });
  await coordinator.save(DEMOGRAPHIC, ssn(1), { gender: "M" });
  await coordinator.delete(DEMOGRAPHIC, ssn(2));
  await coordinator.save(DEMOGRAPHIC, ssn(3), { ssn: ssn(8) });
  await site.approve("retransmission", DEMOGRAPHIC);
  return site;
}

const CORRECTED = [demographic(1, { gender: "M" }), demographic(4), demographic(8)];

describe("a retransmission", () => {
  test("names each correction that it undoes, with identifiers masked", async () => {
    const { coordinator } = await correctedSite();
    const [{ corrections }] = await coordinator.load({ [DEMOGRAPHIC]: SENT });
    expect(corrections).toMatchObject({
      ...{ kept: false, count: 3 },
      examples: [
        { line: 1, correction: "changed", fields: [{ name: "Gender", corrected: "M", sent: "X" }] },
        { line: 2, correction: "deleted", record: "Rivera, Ana · *****0002" },
        { line: 3, correction: "changed", fields: [{ corrected: "*****0008", sent: "*****0003" }] },
      ],
    });
    expect(await coordinator.stored(DEMOGRAPHIC)).toEqual(people(2, 4, demographic));
    expect((await coordinator.formatStatus(DEMOGRAPHIC)).corrections).toBe(0);
  });

  test("can keep them, time after time, while taking the file's other values", async () => {
    const site = await correctedSite();
    for (const firstName of ["Eva", "Ida"]) {
      await site.approve("retransmission", DEMOGRAPHIC);
      const file = SENT.with(0, demographic(1, { gender: "X", firstName }));
      const outcomes = await site.coordinator.load(
        { [DEMOGRAPHIC]: file },
        { keepCorrections: true },
      );
      expect(outcomes).toMatchObject([{ corrections: { kept: true, count: 3 } }]);
      expect(await site.coordinator.stored(DEMOGRAPHIC)).toEqual(
        CORRECTED.with(0, demographic(1, { gender: "M", firstName })),
      );
      expect(await site.coordinator.findings()).toEqual([]);
    }
  });

  test("that has the corrections clashes with none, and they are forgotten", async () => {
    const { coordinator } = await correctedSite();
    expect(await coordinator.load({ [DEMOGRAPHIC]: CORRECTED })).toMatchObject([
      { corrections: { count: 0 } },
    ]);
    expect(linesOf(await coordinator.text(downloadCorrections))).toHaveLength(1);
  });

  test("says so when it leaves out a corrected record", async () => {
    const { coordinator } = await correctedSite();
    const [{ notes }] = await coordinator.load({ [DEMOGRAPHIC]: CORRECTED.slice(1) });
    expect(notes).toContain("The new file leaves out 1 record that had been corrected on-line.");
  });

  test.each([false, true])(
    "reports a record added on-line (keeping it: %s)",
    async (keepCorrections) => {
      const site = await openSite();
      const file = { [EXPERIENCE]: [experience(1)] };
      await site.coordinator.load(file);
      const values = { ssn: ssn(2), experienceType: "C", experienceLength: "05" };
      await site.coordinator.call(addRecord, { format: EXPERIENCE, values });
      await site.approve("retransmission", EXPERIENCE);

      const [{ corrections }] = await site.coordinator.load(file, { keepCorrections });
      expect(corrections.examples).toMatchObject([{ line: null, correction: "added" }]);
      expect(await site.coordinator.stored(EXPERIENCE)).toEqual(
        people(1, keepCorrections ? 2 : 1, experience),
      );
    },
  );
});

describe("a batch", () => {
  const BATCH = [demographic(1, { transaction: "C", firstName: "Eva" }), demographic(2)];

  test("names each correction that it undoes, first in a trial", async () => {
    const { coordinator } = await correctedSite();
    for (const trial of [true, false]) {
      expect(await coordinator.stored(DEMOGRAPHIC)).toEqual(CORRECTED);
      const [{ corrections }] = await coordinator.submit(
        "batch",
        { [DEMOGRAPHIC]: BATCH },
        { trial },
      );
      expect(corrections.examples.map(({ correction }) => correction)).toEqual([
        "changed",
        "deleted",
      ]);
    }
    expect(await coordinator.stored(DEMOGRAPHIC)).toEqual([
      demographic(1, { firstName: "Eva" }),
      ...[2, 4, 8].map((person) => demographic(person)),
    ]);
    expect((await coordinator.formatStatus(DEMOGRAPHIC)).corrections).toBe(1);
  });

  test("can keep them, and follows a key that was corrected", async () => {
    const { coordinator } = await correctedSite();
    const batch = [...BATCH, demographic(3, { transaction: "C", firstName: "Ida" })];
    expect(
      await coordinator.submit("batch", { [DEMOGRAPHIC]: batch }, { keepCorrections: true }),
    ).toMatchObject([
      { totals: { changed: 2, rejected: 1 }, corrections: { kept: true, count: 3 } },
    ]);
    expect(await coordinator.stored(DEMOGRAPHIC)).toEqual([
      demographic(1, { gender: "M", firstName: "Eva" }),
      demographic(4),
      demographic(8, { firstName: "Ida" }),
    ]);
    expect((await coordinator.formatStatus(DEMOGRAPHIC)).corrections).toBe(3);
  });

  test("that adds the old key again leaves the corrected record on the list", async () => {
    const { coordinator } = await correctedSite();
    const outcomes = await coordinator.submit("batch", { [DEMOGRAPHIC]: [demographic(3)] });
    expect(outcomes).toMatchObject([{ totals: { added: 1 }, corrections: { count: 1 } }]);
    expect(await coordinator.text(downloadCorrections)).toContain(ssn(8));
  });

  test.each([
    [false, ["staff-demographic 10", "staff-demographic 11"]],
    [true, ["staff-demographic 11"]],
  ])(
    "reports a clash on a record that stays rejected (keeping: %s)",
    async (keepCorrections, left) => {
      const { coordinator } = await openSite();
      const file = { [DEMOGRAPHIC]: [demographic(1, { gender: "X", race: "?" })] };
      await coordinator.load(file);
      await coordinator.job(applyBulkFix, {
        format: DEMOGRAPHIC,
        rule: "10",
        field: "gender",
        sent: "X",
        value: "M",
      });

      const [{ corrections }] = await coordinator.submit("batch", file, { keepCorrections });
      expect(corrections.count).toBe(1);
      expect(await coordinator.brokenRules()).toEqual(left);
      expect((await coordinator.formatStatus(DEMOGRAPHIC)).corrections).toBe(
        Number(keepCorrections),
      );
    },
  );
});
