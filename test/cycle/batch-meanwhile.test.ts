import { eq } from "drizzle-orm";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { changes, corrections, records } from "@/db/survey/schema";
import { buildImage } from "@/lib/engine/records/record-image";
import { tryToLock, unlock } from "@/lib/store/handles/transactions";
import { recountedFte, storedFte } from "../support/fte-state";
import { choose, fitting, imagesOf, pick, someValues, values } from "../support/random-steps";
import { revalidatedState, storedState } from "../support/revalidation";
import { randomSaves, save, submitAmidSaves, type Save } from "../support/saves-meanwhile";
import { openSite, Site } from "../support/site";
import { small, SMALL_CATALOG, SMALL_FORMATS, type SmallFormat } from "../support/small-formats";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 4);
const BATCH = { type: "batch" };

/** With `pick`, the line sends a stored record again with some `changed` values. */
const line = fc.record({
  values,
  changed: someValues,
  pick: fc.option(pick, { freq: 3 }),
  transaction: fc.constantFrom("A", "A", "C", "C", "C", "D", "X"),
});
const randomBatches = fc.record({
  rows: fc.array(values, { minLength: 5, maxLength: 8 }),
  batches: fc.array(
    fc.record({
      formats: fc.subarray(SMALL_FORMATS, { minLength: 1, maxLength: 2 }),
      rows: fc.array(line, { minLength: 1, maxLength: 4 }),
      keepCorrections: fc.boolean(),
      meanwhile: randomSaves.filter(({ length }) => length > 0),
    }),
    { minLength: 10, maxLength: 14 },
  ),
});

function linesOf({ survey }: Site, format: SmallFormat, rows) {
  const stored = survey.db.select().from(records).where(eq(records.format, format)).all();
  const edition = survey.rules().edition(format);
  return rows.map(({ values, changed, pick, transaction }) => {
    const record = pick === null ? undefined : choose(stored, pick);
    if (!record) return imagesOf(format, [{ ...values, transaction }])[0];
    const oneChange = Object.entries(fitting(format, changed)).slice(-1);
    return buildImage(edition, { ...Object.fromEntries(oneChange), transaction }, record.image);
  });
}

function contentOf({ survey }: Site) {
  return {
    ...storedState(survey),
    records: survey.db.select().from(records).all(),
    corrections: survey.db.select().from(corrections).all(),
  };
}

test("saves made while a batch is judged come to the same as saves made before it", async () => {
  const amidSaves = { judgedOnce: 0, judgedAgain: 0 };
  const property = fc.asyncProperty(randomBatches, async ({ rows, batches }) => {
    const [busy, quiet] = [new Site(SMALL_CATALOG), new Site(SMALL_CATALOG)];
    try {
      const first = SMALL_FORMATS.map((each, index) => [
        each,
        imagesOf(each, rows.slice(index % 3)),
      ]);
      for (const site of [busy, quiet])
        await (await site.prepare()).coordinator.load(Object.fromEntries(first));
      for (const { formats, rows, keepCorrections, meanwhile } of batches) {
        const files = Object.fromEntries(formats.map((each) => [each, linesOf(quiet, each, rows)]));
        const choices = { ...BATCH, keepCorrections };
        const amid = await submitAmidSaves(busy, files, choices, "Editing", [meanwhile]);
        for (const each of meanwhile) await save(quiet, each);
        const after = await submitAmidSaves(quiet, files, choices, "Editing", []);

        expect(contentOf(busy)).toEqual(contentOf(quiet));
        expect(storedState(busy.survey)).toEqual(revalidatedState(busy.survey));
        expect(storedFte(busy.survey)).toEqual(recountedFte(busy.survey));
        // A receipt counts the validations that were found when its batch was judged.
        const verdicts = ({ outcomes }) =>
          outcomes.map((each) => ({ ...each, totals: { ...each.totals, nonFatal: undefined } }));
        expect(verdicts(amid)).toEqual(verdicts(after));
        if (amid.saved > 0) amidSaves[amid.starts > after.starts ? "judgedAgain" : "judgedOnce"]++;
      }
    } finally {
      for (const site of [busy, quiet]) site.remove();
    }
  });
  await fc.assert(property, { seed: 2004, numRuns: RUNS, unbiased: true, endOnFailure: true });

  expect(amidSaves.judgedOnce).toBeGreaterThan(RUNS);
  expect(amidSaves.judgedAgain).toBeGreaterThan(RUNS / 2);
});

const OTHER = { pupilId: "900000002X" };
const PROMOTION = { pupil: [small("pupil", { grade: "2", transaction: "C" })] };

async function withTwoPupils() {
  const site = await openSite(SMALL_CATALOG);
  await site.coordinator.load({ pupil: [small("pupil"), small("pupil", OTHER)] });
  return site;
}

function methodsOf({ survey }: Site) {
  return survey.db
    .select()
    .from(changes)
    .all()
    .map(({ method }) => method)
    .filter((method) => method !== "system");
}

test("a save to another record is not held up, and the two are validated together", async () => {
  const site = await withTwoPupils();
  const other: Save = { pick: 1, values: { grade: "2" } };
  const { starts } = await submitAmidSaves(site, PROMOTION, BATCH, "Editing", [[other]]);

  expect(starts).toBe(1);
  expect(methodsOf(site)).toEqual(["initial", "online", "batch"]);
  // Either change alone would leave each pupil lonely in a grade.
  expect(await site.coordinator.brokenRules({ kind: "exception" })).toEqual([]);
});

test("a batch that saves keep overtaking is judged a last time under the lock", async () => {
  const site = await withTwoPupils();
  const rounds = ["03031996", "04041996", "05051996"].map((birthDate) => [
    { pick: 0, values: { birthDate } },
  ]);
  const choices = { ...BATCH, keepCorrections: true };
  const { starts, saved } = await submitAmidSaves(site, PROMOTION, choices, "Editing", rounds);

  // The third save waited for the batch, and was then refused as out of date.
  expect({ starts, saved }).toEqual({ starts: 3, saved: 2 });
  expect(methodsOf(site)).toEqual(["initial", "online", "online", "batch"]);
  expect(await site.coordinator.stored("pupil")).toEqual([
    small("pupil", { grade: "2", birthDate: "04041996" }),
    small("pupil", OTHER),
  ]);
});

test("a trial needs no lock, writes nothing, and says what the batch then does", async () => {
  const site = await withTwoPupils();
  const files = { pupil: [...PROMOTION.pupil, small("pupil", { ...OTHER, school: "0031" })] };
  const before = contentOf(site);
  const holder = site.installation.connect(site.survey.id);
  onTestFinished(() => holder.close());
  expect(tryToLock(holder)).toBe(true);
  const tried = await site.coordinator.submit("batch", files, { trial: true });
  unlock(holder);

  expect(contentOf(site)).toEqual(before);
  const [outcome] = await site.coordinator.submit("batch", files);
  expect(outcome.totals).toMatchObject({ changed: 1, rejected: 1 });
  expect(tried).toEqual([{ ...outcome, submission: null }]);
});
