import type { Catalog } from "@/lib/catalog/catalog";
import { dataSetName } from "@/lib/engine/data-set-name";
import type { Edition } from "@/lib/engine/edition";
import { buildImage } from "@/lib/engine/records/record-image";
import { startingYear } from "@/lib/engine/school-year";
import type { SurveyId } from "@/lib/engine/survey-context";
import { CURRENT_STAFF_RECORDS } from "./current-staff-records";
import { inventEmployees, type Employee, type KnownTeacher } from "./employee";
import { mistakeRates } from "./mistake-rates";
import { entriesOf, linesWithMistakes, type Entry, type Habits } from "./mistakes";
import type { Prices } from "./pay";
import { Random } from "./random";
import type { Values } from "./raw-values";
import { inventSites, type SampleSchool } from "./schools";
import { CURRENT_STAFF_MISTAKES, STAFF_MISTAKES } from "./staff-mistakes";
import { STAFF_RECORDS, type RecordsOf, type StaffFormat } from "./staff-records";

interface Era {
  prices: Prices;
  records: Record<StaffFormat, RecordsOf>;
  mistakes: Record<StaffFormat, Habits<Employee>>;
}

const ERAS = {
  "0304": {
    prices: { salaries: 1, wages: 1, insurance: 1, retirementRate: 0.0739 },
    records: STAFF_RECORDS,
    mistakes: STAFF_MISTAKES,
  },
  "2627": {
    prices: { salaries: 1.7, wages: 2.2, insurance: 2.2, retirementRate: 0.14 },
    records: CURRENT_STAFF_RECORDS,
    mistakes: CURRENT_STAFF_MISTAKES,
  },
} satisfies Record<string, Era>;

export interface SampleOptions {
  seed: number;
  district: string;
  /** 2003-04 unless given. */
  year?: keyof typeof ERAS;
  survey: "2" | "3" | "5";
  /** The district office is one of them. */
  schools: number;
  staff: number;
  /** Those of a student sample with the same seed and number of schools. */
  teachers?: readonly KnownTeacher[];
  /** Roughly the share of all records that will have a finding. */
  mistakeRate: number;
}

export interface SampleFile {
  format: string;
  /** The data set name. */
  name: string;
  images: string[];
}

/** A file that knows its own mistakes, so that they can be put right. */
export interface SourceFile extends SampleFile {
  entries: readonly Entry[];
}

export interface SampleSurvey<File extends SampleFile = SampleFile> {
  survey: SurveyId;
  schools: SampleSchool[];
  files: File[];
}

interface GrowingFile {
  format: StaffFormat;
  edition: Edition;
  /** A record with only what the whole file has in common. */
  blank: string;
  entries: Entry[];
}

function emptyFiles(survey: SurveyId, catalog: Catalog): GrowingFile[] {
  return (Object.keys(STAFF_RECORDS) as StaffFormat[])
    .flatMap((format) => {
      const edition = catalog.edition(format, survey.year);
      if (!edition?.surveys.includes(survey.survey)) return [];
      const blank = buildImage(edition, { ...survey, transaction: "A" });
      return { format, edition, blank, entries: [] };
    })
    .sort((a, b) => a.edition.format.order - b.edition.format.order);
}

/**
 * An invented district's staff survey. Mistakes draw on random numbers of their own, so a
 * seed gives the same schools and people in every survey and at every rate of mistakes.
 */
export function sampleStaffSurvey(
  options: SampleOptions,
  catalog: Catalog,
): SampleSurvey<SourceFile> {
  const { seed, district, year = "0304", teachers = [] } = options;
  const era: Era = ERAS[year];
  const setting = { district, firstYear: startingYear(year), prices: era.prices };
  const survey = { district, year, survey: options.survey };
  const sites = inventSites(new Random(seed, "schools"), options.schools, options.staff);
  const sizes = sites.map(({ number, staff }) => ({ number, people: staff }));
  const rates = mistakeRates(new Random(seed, "carelessness"), sizes, options.mistakeRate);
  const slips = new Random(seed, `mistakes in survey ${survey.survey}`);
  const growing = emptyFiles(survey, catalog);

  for (const employee of inventEmployees(new Random(seed, "staff"), setting, sites, teachers)) {
    const rate = rates.get(employee.school) ?? 0;
    for (const { format, edition, blank, entries } of growing) {
      const records = era.records[format](employee, survey);
      const theirs = buildImage(edition, { ssn: employee.ssn }, blank);
      const write = (values: Values): string => buildImage(edition, values, theirs);
      entries.push(...entriesOf(slips, rate, era.mistakes[format], employee, records, write));
    }
  }

  return {
    survey,
    schools: sites.map(({ number, name }) => ({ number, name })),
    files: growing.map(({ format, edition, entries }) => {
      const name = dataSetName(survey, edition.format, "submitted") ?? format;
      return { format, name, entries, images: linesWithMistakes(entries) };
    }),
  };
}
