import { describe, expect, it } from "vitest";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { SurveyRules } from "@/lib/catalog/survey-rules";
import { checkWithRecords, type CheckedWithRecords } from "@/test/support/checked-records";
import { schoolFileCsv } from "./school-file";
import { sampleStaffSurvey, type SampleOptions, type SampleSurvey } from "./staff-survey";

const SURVEYS = ["2", "3", "5"] as const;
const catalog = builtInCatalog();

function sample(changes: Partial<SampleOptions>): SampleSurvey {
  const usual = { seed: 1, district: "03", schools: 30, staff: 3000, mistakeRate: 0 };
  return sampleStaffSurvey({ ...usual, survey: "2", ...changes }, catalog);
}

function check({ survey, schools, files }: SampleSurvey): CheckedWithRecords[] {
  const { district } = survey;
  const rows = schools.map(({ number, name }) => ({
    district,
    school: number,
    name,
    activity: "A",
  }));
  const schoolFile = { columns: ["district", "school", "name", "activity"], rows };
  const rules = new SurveyRules(catalog, {
    ...survey,
    today: survey.survey === "5" ? 2004_07_15 : 2003_10_20,
    calendar: {},
    submitted: new Set(),
    supplied: (id) => (id === "schools" ? schoolFile : undefined),
  });
  const toCheck = files.map(({ format, name, images }) => {
    const records = () => images.map((image, index) => ({ line: index + 1, image }));
    return { format, file: { name, byName: false, records, notes: () => [] } };
  });
  return checkWithRecords(toCheck, rules);
}

function findingsIn(files: CheckedWithRecords[]): string[] {
  return files.flatMap(({ edition, records, aggregates }) =>
    [...records.flatMap(({ findings }) => findings), ...[...aggregates.values()].flat()].map(
      ({ rule }) => `${edition.format.id} ${rule}`,
    ),
  );
}

describe.each(SURVEYS)("survey %s", (survey) => {
  it.each([
    { seed: 1 },
    { seed: 2, district: "67", staff: 1000 },
    { seed: 3, schools: 2, staff: 20 },
    { seed: 4, schools: 1, staff: 5 },
    { seed: 5, schools: 1000, staff: 500 },
  ])("has no finding without mistakes: %o", (options) => {
    const clean = sample({ ...options, survey });
    expect(findingsIn(check(clean))).toEqual([]);
    expect(clean.files[0]?.images).toHaveLength(options.staff ?? 3000);
    expect(new Set(clean.schools.map(({ number }) => number)).size).toBe(options.schools ?? 30);
  });

  it.each([1, 2])("has about 3 percent in error, unevenly, and no file held: seed %i", (seed) => {
    const spoiled = sample({ seed, survey, mistakeRate: 0.03 });
    const files = check(spoiled);
    const records = files.flatMap((file) => file.records);
    const rateOf = (some: typeof records) =>
      some.filter(({ findings }) => findings.length > 0).length / some.length;
    const rates = spoiled.schools.map(({ number }) =>
      rateOf(records.filter(({ school }) => school === number)),
    );
    const kinds = new Set(records.flatMap(({ findings }) => findings.map(({ kind }) => kind)));

    expect(rateOf(records)).toBeGreaterThan(0.022);
    expect(rateOf(records)).toBeLessThan(0.038);
    expect(rates.filter((rate) => rate === 0).length).toBeGreaterThanOrEqual(3);
    expect(Math.max(...rates)).toBeGreaterThan(0.08);
    expect([...kinds].sort()).toEqual(["duplicate", "exception", "reject", "validation"]);
    expect(files.filter(({ held }) => held)).toEqual([]);
  });
});

it("holds every format of the survey, in order, under its data set name", () => {
  expect(sample({ survey: "5", staff: 20 }).files.map(({ name }) => name)).toEqual([
    "DPS03.GU.F61025.Y03045",
    "DPS03.GU.F61869.Y03045",
    "DPS03.GU.F63313.Y03045",
    "DPS03.GU.F63318.Y03045",
  ]);
  const { files } = sample({ schools: 2, staff: 20 });
  expect(files.filter(({ images }) => images.length > 0)).toHaveLength(7);
});

it("gives a seed the same people in every survey and at every rate, and another seed others", () => {
  const people = (options: Partial<SampleOptions>) => {
    const { schools, files } = sample({ staff: 200, ...options });
    const [demographic] = files;
    const names = demographic?.images.map((image) => image.slice(2, 12) + image.slice(31, 73));
    return { schools, names: [...new Set(names)] };
  };
  expect(people({ survey: "5", mistakeRate: 0.5 })).toEqual(people({}));
  expect(people({ seed: 2 })).not.toEqual(people({}));
  expect(people({}).names.filter((name) => !/^9\d\d[0-4]\d{5} /.test(name))).toEqual([]);
});

it("writes the school file", () => {
  expect(schoolFileCsv("03", [{ number: "0021", name: 'Heron, "Old" Campus' }])).toBe(
    'DISTRICT,SCHOOL,SCHOOL_NAME_LONG,ACTIVITY_CODE\n03,0021,"Heron, ""Old"" Campus",A\n',
  );
});
