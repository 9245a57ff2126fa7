import { statSync } from "node:fs";
import { expect, test } from "vitest";
import { reportEntries } from "@/db/survey/schema";
import { applyBulkFix } from "@/lib/api/operations/records";
import { MOST_FOLLOWED } from "@/lib/cycle/validating/recheck";
import { changeSurvey } from "@/lib/cycle/writing/change-survey";
import { paysToReindex, withoutIndexes } from "@/lib/store/records/record-loader";
import { revalidatedState, storedState } from "../support/revalidation";
import { openSite } from "../support/site";
import { demographic, DEMOGRAPHIC, payroll, PAYROLL, people } from "../support/staff-images";

const MANY = 5003;
const bad = (person: number) => demographic(person, { gender: "X" });

const schemaOf = (survey) => survey.statement("select sql from sqlite_schema order by name").all();

test("a file large enough to be indexed afterwards loads, and is replaced, like any other", async () => {
  const site = await openSite();
  await site.coordinator.load({ [DEMOGRAPHIC]: people(1, 3, demographic) });
  await site.coordinator.load({ [PAYROLL]: people(1, 3, payroll) });
  const schema = schemaOf(site.survey);
  expect(paysToReindex(site.survey, MANY)).toBe(true);

  let replaced = 3;
  for (const first of [2, 3]) {
    const sound = people(first, first + MANY - 1, demographic);
    await site.approve("retransmission", DEMOGRAPHIC);
    const outcomes = await site.coordinator.load({ [DEMOGRAPHIC]: [bad(1), ...sound, sound[0]] });
    expect(outcomes).toMatchObject([
      { replaced, totals: { accepted: MANY, rejected: 1, duplicates: 1 } },
    ]);
    expect(storedState(site.survey)).toEqual(revalidatedState(site.survey));
    expect(schemaOf(site.survey)).toEqual(schema);
    replaced = MANY;
  }
  expect(site.survey.db.$client.pragma("integrity_check", { simple: true })).toBe("ok");
});

test("a fix of too many records to follow one by one clears what related records had", async () => {
  const site = await openSite();
  const count = MOST_FOLLOWED + 2;
  await site.coordinator.load({
    [DEMOGRAPHIC]: people(1, count, bad),
    [PAYROLL]: [payroll(1), payroll(count)],
  });
  const fix = { format: DEMOGRAPHIC, rule: "10", field: "gender", sent: "X", value: "F" };
  const { change } = await site.coordinator.job(applyBulkFix, fix);
  expect(change).toMatchObject({ changed: count, cleared: { count: count + 2 } });
  expect(storedState(site.survey)).toEqual(revalidatedState(site.survey));
});

test("a load leaves no second copy of itself in the log, though the survey stays open", async () => {
  const site = await openSite();
  await site.coordinator.load({ [DEMOGRAPHIC]: people(1, 3, demographic) });
  const log = `${site.survey.db.$client.name}-wal`;
  await site.coordinator.load({ [PAYROLL]: people(1, 3, payroll) });
  expect(statSync(log).size).toBe(0);
});

test("a load that fails while the indexes are away leaves them in place", async () => {
  const site = await openSite();
  await site.coordinator.load({ [DEMOGRAPHIC]: people(1, 3, demographic) });
  const { survey } = site;
  const schema = schemaOf(survey);
  const cause = { author: { id: "a", name: "A" }, method: "initial", summary: "" } as const;
  const failing = changeSurvey(survey, cause, () =>
    withoutIndexes(survey, () => {
      throw new Error(`${schema.length - schemaOf(survey).length} are away`);
    }),
  );
  await expect(failing).rejects.toThrow("5 are away");
  expect(schemaOf(survey)).toEqual(schema);
});

test.each([
  ["loaded", 20, false],
  ["held", 2, true],
])("a duplicate in a %s file is reported beside the record kept", async (_, last, held) => {
  const site = await openSite();
  const images = [...people(1, last, demographic), bad(2), bad(99)];
  const outcomes = await site.coordinator.submit("initial", { [DEMOGRAPHIC]: images });
  expect(outcomes).toMatchObject([{ held }]);
  const entries = site.survey.db.select().from(reportEntries).all();
  expect(entries.filter(({ status }) => status === "duplicate")).toMatchObject([
    { image: bad(2), keptLine: 2, keptImage: demographic(2) },
  ]);
});
