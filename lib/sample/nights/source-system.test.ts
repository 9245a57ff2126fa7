import { expect, it } from "vitest";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { joiner } from "@/lib/engine/records/record-image";
import { checkSample, findingsIn } from "@/test/support/check-sample";
import type { SampleFile } from "../staff-survey";
import { sampleReferenceTables } from "../student/reference-tables";
import { sampleStudentSurvey } from "../student/student-survey";
import { SourceSystem } from "./source-system";

const catalog = builtInCatalog();

function district(mistakeRate: number, students = 2000, schools = 7) {
  const sample = sampleStudentSurvey(
    { seed: 1, district: "03", schools, students, mistakeRate },
    catalog,
  );
  const source = new SourceSystem(1, sample.survey, sample.files, catalog);
  const tables = sampleReferenceTables(sample, catalog);
  const nextNight = () => {
    source.passDay();
    return source.extract();
  };
  const check = (files: SampleFile[]) => checkSample({ ...sample, files }, tables);
  return { source, nextNight, check };
}

function linesByKey(files: SampleFile[]): Map<string, string> {
  return new Map(
    files.flatMap(({ format, images }) => {
      const edition = catalog.edition(format, "2627");
      const keyOf = joiner(edition, edition.key);
      return images.map((image) => [format + keyOf(image), image]);
    }),
  );
}

it("adds, changes and deletes about 1 percent of the lines in a night, and reorders the rest", () => {
  const { source, nextNight } = district(0.02);
  const [first, second] = [source.extract(), nextNight()];
  const [before, after] = [linesByKey(first), linesByKey(second)];
  const counts = [
    [...after.keys()].filter((key) => !before.has(key)),
    [...after].filter(([key, line]) => before.has(key) && before.get(key) !== line),
    [...before.keys()].filter((key) => !after.has(key)),
  ].map(({ length }) => length / before.size);

  expect(Math.min(...counts)).toBeGreaterThan(0.002);
  expect(counts.reduce((sum, share) => sum + share)).toBeCloseTo(0.01, 2);
  const inPlace = second[0].images.filter((line, index) => line === first[0].images[index]);
  expect(inPlace.length).toBeLessThan(10);
});

it("gives a seed the same nights", () => {
  expect(district(0.02, 300).nextNight()).toEqual(district(0.02, 300).nextNight());
});

it("gets through a night in the smallest district", () => {
  expect(district(0, 1, 2).nextNight()[0].images.length).toBeGreaterThan(0);
});

it("makes no mistake of its own in thirty nights, by rules that lack no reference file", () => {
  const { source, check } = district(0);
  for (let night = 0; night < 30; night++) source.passDay();
  const files = check(source.extract());
  expect([...new Set(findingsIn(files))]).toEqual([]);
  const reasons = files.flatMap(({ notChecked }) => notChecked.map(({ reason }) => reason));
  const needsNoTable = /other districts'|the Staff \w+ file|program cost factors/;
  expect(reasons.filter((reason) => !needsNoTable.test(reason))).toEqual([]);
});

it("fixes mistakes, makes new ones and brings some back, so that they grow fewer", () => {
  const { source } = district(0.1);
  const standing = () =>
    new Set(
      source.ledgers.flatMap(({ holdings }) =>
        holdings.filter(({ mistake }) => mistake === "standing"),
      ),
    );
  const nights = Array.from({ length: 14 }, () => {
    const tonight = standing();
    source.passDay();
    return tonight;
  });
  const stories = [...new Set(nights.flatMap((night) => [...night]))].map((mistake) =>
    nights.map((night) => (night.has(mistake) ? "x" : "-")).join(""),
  );
  for (const story of [/^x+$/, /^x+-+$/, /^-+x+$/, /^x+-+x+$/])
    expect(stories).toContainEqual(expect.stringMatching(story));
  expect(nights[13].size).toBeLessThan(nights[0].size * 0.7);
});
