import fc from "fast-check";
import { expect, test } from "vitest";
import { corrections, findings, records } from "@/db/survey/schema";
import { formerSchools } from "@/db/survey/school-schema";
import { INITIAL_ADD } from "@/lib/engine/rules/format-rules";
import { NO_RECORDS } from "@/lib/engine/rules/related-records";
import type { Survey } from "@/lib/store/handles/survey";
import { setMode } from "@/lib/store/installation/mode";
import { linesByRecord } from "@/lib/store/submissions/line-orders";
import { SURVEY_ID } from "../support/api-client";
import { recountedFte, storedFte } from "../support/fte-state";
import { NightPlayer, randomNights, type Files } from "../support/random-nights";
import {
  lastSchoolsIn,
  revalidatedState,
  storedState,
  type LastSchools,
} from "../support/revalidation";
import { Site } from "../support/site";
import { SMALL_CATALOG } from "../support/small-formats";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 10);
const SEED = Number(process.env.PROPERTY_SEED ?? 2026);

/** A fresh load needs an installation of its own, which is the slow part. */
const STEPS_BETWEEN_LOADS = process.env.PROPERTY_RUNS ? 1 : 5;

async function withDistrict<T>(work: (site: Site) => Promise<T>) {
  const site = await new Site(SMALL_CATALOG).prepare();
  setMode(site.installation, "district");
  return work(site).finally(() => site.remove());
}

/** The files with the corrections in force typed into them. Among twins, one put right comes first. */
function corrected(survey: Survey, files: Files) {
  const all = survey.db.select().from(corrections).all();
  const entries = Object.entries(files).map(([format, sent]) => {
    const lineOf = linesByRecord(survey, format);
    const lines = sent.map((image) => ({ image: image as string | null, isPutRight: false }));
    for (const { record, sent: base, current: image } of all.filter((c) => c.format === format)) {
      const isPutRight =
        image !== null &&
        survey.rules().of(format).edit(image, NO_RECORDS, INITIAL_ADD).length === 0;
      if (base !== null) expect(sent[lineOf[record]! - 1]).toBe(base);
      lines[base === null ? lines.length : lineOf[record]! - 1] = { image, isPutRight };
    }
    const ordered = [...lines.slice(sent.length), ...lines.slice(0, sent.length)];
    ordered.sort((a, b) => Number(b.isPutRight) - Number(a.isPutRight));
    return [format, ordered.flatMap(({ image }) => image ?? [])];
  });
  return Object.fromEntries(entries);
}

/** All that a survey holds, but for ids, and for which exceptions someone has accepted. */
function contentOf(survey: Survey) {
  const found = survey.db.select().from(findings).all();
  const rulesOf = (id: number) => found.filter(({ record }) => record === id);
  const counts = Object.entries(storedState(survey).recordCounts);
  return {
    records: survey.db
      .select()
      .from(records)
      .all()
      .map(({ id, format, image, status, school }) =>
        [format, image.trimEnd(), status, school, rulesOf(id).map(({ rule }) => rule)].join("|"),
      )
      .sort(),
    aggregates: rulesOf(0)
      .map(({ format, school, rule, detail }) => [format, school, rule, detail].join("|"))
      .sort(),
    counts: Object.fromEntries(counts.filter(([name]) => !name.endsWith("withExceptions"))),
    fte: fteByStanding(survey),
  };
}

/** Which of several errors is named as a risk's cause goes by id, so the cause is left out. */
function fteByStanding(survey: Survey) {
  const sums: Record<string, number> = {};
  for (const [name, value] of Object.entries(storedFte(survey).counts)) {
    const [standing, school, program, grade, , , measure] = name.split("|");
    const key = [standing, school, program, grade, measure].join("|");
    sums[key] = (sums[key] ?? 0) + value;
  }
  return sums;
}

/** The one thing that no file says is the school that a person had before they left it. */
function freshLoadOf(files: Files, lastSchools: LastSchools) {
  return withDistrict(async (site) => {
    const { db } = site.installation.writableSurvey(SURVEY_ID);
    for (const [person, school] of lastSchools)
      db.insert(formerSchools).values({ format: "pupil", person, school, change: 0 }).run();
    await site.coordinator.submit("extract", files as Record<string, string[]>);
    return contentOf(site.survey);
  });
}

test("after any nights and days, a survey equals a fresh load of its last files and corrections", async () => {
  const tookEffect = new Set<string>();
  let savesMeanwhile = 0;
  const property = fc.asyncProperty(randomNights, ({ rows, steps }) =>
    withDistrict(async (site) => {
      const player = new NightPlayer(site);
      await player.start(rows);
      for (const [index, step] of steps.entries()) {
        if (await player.play(step)) tookEffect.add(step.kind);
        const { survey } = site;
        expect(storedState(survey)).toEqual(revalidatedState(survey, player.clerk.isAccepted));
        expect(storedFte(survey)).toEqual(recountedFte(survey));
        const expected = corrected(survey, player.files);
        if (index % STEPS_BETWEEN_LOADS === 0 || index === steps.length - 1)
          expect(contentOf(survey)).toEqual(await freshLoadOf(expected, lastSchoolsIn(survey)));
      }
      savesMeanwhile += player.savesMeanwhile;
    }),
  );
  await fc.assert(property, { seed: SEED, numRuns: RUNS, unbiased: true, endOnFailure: true });

  expect([...tookEffect].sort().join(" ")).toBe(
    "accept add bulk delete extract rollback save undo",
  );
  expect(savesMeanwhile).toBeGreaterThan(RUNS);
});

test("taking back an extract straight away leaves every record and correction as it was", async () => {
  const stateOf = ({ db }: Survey) => ({
    records: db
      .select()
      .from(records)
      .all()
      .map(({ id, image, status }) => [id, image, status]),
    corrections: db
      .select()
      .from(corrections)
      .all()
      .map(({ record, sent, current }) => [record, sent, current]),
  });
  let changing = 0;
  const property = fc.asyncProperty(randomNights, ({ rows, steps }) =>
    withDistrict(async (site) => {
      const player = new NightPlayer(site);
      await player.start(rows);
      for (const step of steps.filter(({ kind }) => kind !== "rollback")) {
        if (step.kind !== "extract") {
          await player.play(step);
          continue;
        }
        const before = stateOf(site.survey);
        await player.play({ ...step, meanwhile: [] });
        if (JSON.stringify(stateOf(site.survey)) !== JSON.stringify(before)) changing++;
        await player.play({ kind: "rollback" });
        expect(stateOf(site.survey)).toEqual(before);
      }
    }),
  );
  await fc.assert(property, {
    seed: SEED,
    numRuns: Math.ceil(RUNS / 2),
    unbiased: true,
    endOnFailure: true,
  });
  expect(changing).toBeGreaterThan(RUNS);
});
