import { Catalog } from "@/lib/catalog/catalog";
import { SurveyRules, type SurveyCircumstances } from "@/lib/catalog/survey-rules";
import { compileExpression } from "@/lib/engine/expression/compile";
import { MemoryRecords } from "@/lib/engine/records/memory-records";
import { buildImage } from "@/lib/engine/records/record-image";
import { folderWith } from "./scratch-files";

// Two invented formats, People and Jobs, so that the engine's tests do not move with the state's rules.

type Values = Record<string, string>;

export const PEOPLE = `source: Invented.
length: 64
surveys: [2]
key: [district, ssn, survey, year]
person: [ssn]
tables: {schools: supplied, bands: 0304}
relations:
  jobs: {format: jobs, by: person}
  jobsHere: {format: jobs, by: person, match: [site=school]}
  colleagues: {format: people, by: school}
  classmates: {format: people, by: school, match: [grade]}
  pensions: {format: pensions, by: person}
define: {weeks: days / 5, endless: "!endless"}
example: {district: 03, survey: 2, ssn: 900000001, school: 0021, grade: A, days: 180}
fields:
  district: {name: District, at: 1-2, type: digits}
  ssn: {name: SSN, at: 3-11, sensitive: true}
  survey: {name: Survey, at: 12}
  year: {name: Year, at: 13-16, type: digits}
  school: {name: School, at: 17-20, type: digits}
  lastName: {name: Last Name, at: 21-30}
  grade: {name: Grade, at: 31, codes: {A: First, B: Second, C: ""}}
  days: {name: Days, at: 32-34, type: number}
  pay: {name: Pay, at: 35-40, type: money}
  born: {name: Born, at: 41-48, type: date}
  funds:
    name: Funds
    at: 49-60
    repeats: 3
    parts:
      fund: {name: Fund, at: 1, codes: {G: General, F: Federal, 0: Unused}}
      share: {name: Share, at: 2-4, type: number}
  badge: {name: Badge, at: 61-62, provisional: true}
  transaction: {name: Transaction, at: 63}
`;

const JOBS = `source: Invented.
length: 27
surveys: [2]
key: [district, ssn, survey, year, job]
person: [ssn]
schoolFrom: people
relations:
  people: {format: people, by: person}
  jobs: {format: jobs, by: person}
example: {district: 03, survey: 2, ssn: 900000001, site: 0021, job: 51004, hours: 08}
fields:
  district: {name: District, at: 1-2, type: digits}
  ssn: {name: SSN, at: 3-11, sensitive: true}
  survey: {name: Survey, at: 12}
  year: {name: Year, at: 13-16, type: digits}
  site: {name: Site, at: 17-20, type: digits}
  job: {name: Job, at: 21-25, type: digits}
  hours: {name: Hours, at: 26-27, type: number}
`;

const FILES = {
  "area/people/format.yaml":
    "{name: People, component: GU, order: 1, dataSets: {submitted: 70001}}",
  "area/people/0304.yaml": PEOPLE,
  "area/jobs/format.yaml": "{name: Jobs, component: GU, order: 2}",
  "area/jobs/0304.yaml": JOBS,
  "tables/bands/0304.csv": "grade,most,since\nA,100,2001-07-01\nB,,\n",
  "tables/bands/table.yaml": `name: band table
key: [grade]
columns:
  grade: {heading: GRADE}
  most: {heading: MOST, type: number}
  since: {heading: SINCE, type: date}
  colour: {heading: COLOUR, optional: true}
builtIn: {0304: {source: Invented., provisional: The bands are a guess.}}
`,
  "tables/schools/table.yaml": `name: school file
key: [district, school]
columns: {district: {heading: DISTRICT}, school: {heading: SCHOOL}, activity: {heading: ACTIVITY}}
`,
};

/** The two formats, with these files added or replaced. */
export function smallCatalog(files: Values = {}): Catalog {
  return new Catalog(folderWith({ ...FILES, ...files }));
}

/** A list of rules as YAML, each with stock wording unless it gives its own. */
export function rulesYaml(rules: object[] = []): string {
  const worded = rules.map((rule) => ({ title: "T", message: "Mend it.", remedy: "R", ...rule }));
  return `rules: ${JSON.stringify(worded)}\n`;
}

export function surveyOf(
  catalog: Catalog,
  changes: Partial<SurveyCircumstances> = {},
): SurveyRules {
  return new SurveyRules(catalog, {
    ...{ district: "03", year: "0304", survey: "2", today: 20031020 },
    calendar: { surveyWeekEnd: 20031017 },
    submitted: new Set(["people", "jobs"]),
    supplied: () => undefined,
    ...changes,
  });
}

export function surveyWithRules(
  rules: { people?: object[]; jobs?: object[] },
  changes: Partial<SurveyCircumstances> = {},
): SurveyRules {
  const catalog = smallCatalog({
    "area/people/0304.yaml": PEOPLE + rulesYaml(rules.people),
    "area/jobs/0304.yaml": JOBS + rulesYaml(rules.jobs),
  });
  return surveyOf(catalog, changes);
}

const plain = surveyOf(smallCatalog());
export const people = plain.edition("people");
export const jobs = plain.edition("jobs");

const COMMON = { district: "03", ssn: "900000001", survey: "2", year: "0304" };

export function person(values: Values = {}): string {
  return buildImage(people, {
    ...{ ...COMMON, school: "0021", lastName: "Whitlock", grade: "A", days: "180" },
    ...{ pay: "000850", born: "02291980", funds: "G060F0400000", transaction: "A" },
    ...values,
  });
}

export function job(values: Values = {}): string {
  return buildImage(jobs, { ...COMMON, site: "0021", job: "51004", hours: "08", ...values });
}

export function recordsOf(images: { people?: string[]; jobs?: string[] }): MemoryRecords {
  const records = new MemoryRecords();
  for (const image of images.people ?? []) records.add(people, image);
  for (const image of images.jobs ?? []) records.add(jobs, image);
  return records;
}

/** What an expression on People can name. */
export const scope = {
  edition: people,
  context: plain.context,
  trustsProvisional: false,
  subject: "record" as const,
};

/** A People record to judge, whose every relation finds these Jobs records. */
export function frameOf(values: Values = {}, related: Values[] = []) {
  const images = related.map(job);
  return {
    image: person(values),
    stored: false,
    update: false,
    related: () => images,
    locals: [],
  };
}

export function evaluate(source: string, values: Values = {}, related: Values[] = []) {
  return compileExpression(source, scope).run(frameOf(values, related));
}
