import type { Catalog } from "@/lib/catalog/catalog";
import type { TableRow } from "@/lib/engine/table";
import type { KnownTeacher } from "../employee";
import { mistakeRates } from "../mistake-rates";
import { Random } from "../random";
import { inventSites } from "../schools";
import type { SampleSurvey, SourceFile } from "../staff-survey";
import { inventCampuses, schoolRows, type Campus } from "./campuses";
import type { FileSettings } from "./growing-file";
import type { StudentSurvey } from "./record-maker";
import { CALENDAR, CLOSING_CALENDAR, YEAR, type SampleCalendar } from "./school-calendar";
import { schoolYears } from "./school-year";
import { growingFiles } from "./student-files";

export interface StudentSampleOptions {
  seed: number;
  /** A county district, 01 to 67. */
  district: string;
  /** October, unless the end of the year is asked for. */
  survey?: StudentSurvey;
  /** The district office is one of them. */
  schools: number;
  students: number;
  /** Roughly the share of all records that will have a finding. */
  mistakeRate: number;
}

export interface SampleStudentSurvey extends SampleSurvey<SourceFile> {
  calendar: SampleCalendar;
  /** Rows for the `schools` table. */
  schoolRows: TableRow[];
  /** For a staff sample to employ. */
  teachers: KnownTeacher[];
}

const COUNTY_DISTRICT = /^(0[1-9]|[1-5]\d|6[0-7])$/;
/** One more would be numbered 7001, which the rules keep for virtual instruction. */
const MOST_SCHOOLS = 699;
/** Only each school's share of it matters, so it is large enough that rounding does not. */
const NOMINAL_STAFF = 1_000_000;

function checkOptions({ district, schools, students }: StudentSampleOptions): void {
  if (!COUNTY_DISTRICT.test(district)) {
    throw new RangeError("A student sample is for a county district, from 01 to 67.");
  }
  if (schools < 2 || schools > MOST_SCHOOLS) {
    throw new RangeError(`A student sample has from 2 to ${MOST_SCHOOLS} schools.`);
  }
  if (students < schools - 1) {
    throw new RangeError(
      "A student sample needs a student for each school but the district office.",
    );
  }
}

function inventFiles(
  settings: FileSettings,
  campuses: readonly Campus[],
  rates: ReadonlyMap<string, number>,
): Pick<SampleStudentSurvey, "files" | "teachers"> {
  const teachers: KnownTeacher[] = [];
  const growing = growingFiles(settings);
  const yearAt = schoolYears(settings.seed, settings.survey.district, campuses);
  for (const campus of campuses) {
    const school = yearAt(campus);
    for (const file of growing) file.add(school, rates.get(campus.number) ?? 0);
    for (const teacher of new Set(school.classes.map((each) => each.teacher))) {
      const { ssn, fleid, localId, certificate } = teacher;
      teachers.push({ school: campus.number, ssn, fleid, localId, certificate });
    }
  }
  return { files: growing.map((file) => file.finish()), teachers };
}

/**
 * An invented district's student survey for 2026-27. A seed gives the schools of the staff sample,
 * and the same students and classes in both surveys and at every rate of mistakes.
 */
export function sampleStudentSurvey(
  options: StudentSampleOptions,
  catalog: Catalog,
): SampleStudentSurvey {
  checkOptions(options);
  const { seed, district } = options;
  const survey = { district, year: YEAR, survey: options.survey ?? "2" };
  const sites = inventSites(new Random(seed, "schools"), options.schools, NOMINAL_STAFF);
  const schools = sites.map(({ number, name }) => ({ number, name }));
  const campuses = inventCampuses(new Random(seed, "campuses"), sites, options.students);
  const sizes = campuses.map(({ number, students }) => ({ number, people: students }));
  const rates = mistakeRates(new Random(seed, "student carelessness"), sizes, options.mistakeRate);

  return {
    survey,
    schools,
    ...inventFiles({ seed, survey, catalog }, campuses, rates),
    calendar: { ...(survey.survey === "5" ? CLOSING_CALENDAR : CALENDAR) },
    schoolRows: schoolRows(district, schools, campuses),
  };
}
