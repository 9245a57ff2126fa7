import type { Catalog } from "@/lib/catalog/catalog";
import { getElement, readText } from "@/lib/engine/records/record-image";
import { SCHOOLS_TABLE, type TableContent, type TableRow } from "@/lib/engine/table";
import { contentOf, digits } from "../raw-values";
import { listedCourses } from "./curriculum";
import { CALENDAR } from "./school-calendar";
import { ENTRY_TEST } from "./service-records";
import { BIRTH_COUNTRIES } from "./services";
import type { SampleStudentSurvey } from "./student-survey";

const ESOL_SUBJECTS: Record<string, string> = {
  English: "Language Arts",
  mathematics: "Mathematics",
  science: "Science",
  "social studies": "Social Studies",
};
/** Courses that no one takes, so that the directory has thousands of rows to look among. */
const UNTAUGHT = { first: 6_000_000, count: 4000 };
const FEBRUARY_DATE_CERTAIN = "2027-02-12";
const TAKES_APPLICATIONS = "1";
/** A district that no sample is for. */
const ELSEWHERE = "68";

function courseTables(): Record<string, TableRow[]> {
  const courses = listedCourses();
  const untaught = Array.from({ length: UNTAUGHT.count }, (_, index) =>
    digits(UNTAUGHT.first + index, 7),
  );
  const career = courses.flatMap(({ number, careerProgram }) =>
    careerProgram ? { program: careerProgram, course: number } : [],
  );
  const esol = courses.flatMap(({ number, subject, ellModel }) =>
    ellModel ? { course: number, subject: ESOL_SUBJECTS[subject] ?? subject } : [],
  );
  return {
    "course-directory": [
      ...courses.map(({ number, title, ellModel }) => ({
        course: number,
        title,
        core: ellModel ? "Y" : "N",
      })),
      ...untaught.map((course) => ({ course, title: `Course ${course}`, core: "N" })),
    ],
    "career-programs": career.map(({ program }) => ({ program })),
    "career-courses": career.map(({ course }) => ({ course })),
    "career-program-courses": career,
    "esol-courses": esol,
    "last-year-esol-courses": esol,
    "access-courses": untaught.slice(0, 20).map((course) => ({ course })),
    "unfunded-courses": untaught.slice(20, 40).map((course) => ({ course })),
    "postsecondary-courses": [{ course: "XYZ1001", title: "A college course" }],
  };
}

function classrooms({ survey, files }: SampleStudentSurvey, catalog: Catalog): TableRow[] {
  const edition = catalog.edition("teacher-course", survey.year);
  const classes = files.find(({ format }) => format === "teacher-course");
  if (!edition || !classes) return [];
  const field = getElement(edition, "classroom");
  const rooms = classes.entries.flatMap(({ sound }) => sound.map((line) => readText(line, field)));
  return [...new Set(rooms)].map((classroom) => ({ classroom }));
}

/**
 * Every reference table that the October student formats read, by id. All are invented to agree with
 * the sample. Where the sample uses none of a table's codes, it has a row that nothing matches.
 */
export function sampleReferenceTables(
  sample: SampleStudentSurvey,
  catalog: Catalog,
): Map<string, TableContent> {
  const { district } = sample.survey;
  const tables: Record<string, TableRow[]> = {
    [SCHOOLS_TABLE]: sample.schoolRows,
    ...courseTables(),
    classrooms: classrooms(sample, catalog),
    "lunch-programs": sample.schools.map(({ number }) => ({
      district,
      school: number,
      category: TAKES_APPLICATIONS,
    })),
    "survey-dates": [
      { survey: "2", dateCertain: CALENDAR.surveyWeekEnd },
      { survey: "3", dateCertain: FEBRUARY_DATE_CERTAIN },
    ],
    languages: [
      { code: "EN", name: "English" },
      { code: "SP", name: "Spanish" },
    ],
    countries: [...new Set(BIRTH_COUNTRIES)].map((code) => ({ code })),
    territories: [{ code: "PR", name: "Puerto Rico" }],
    "test-names": [{ code: ENTRY_TEST.Test, name: "Screener", skills: "LSRW" }],
    "test-subjects": [{ code: ENTRY_TEST.Subject, name: "Listening and speaking" }],
    institutions: [{ district, institution: "9901", name: "A children's home" }],
    "private-schools": [{ school: "9902", name: "A private school" }],
    "virtual-providers": [{ code: "901", name: "A virtual school" }],
    "online-providers": [{ code: "902", name: "An on-line publisher" }],
    "apprenticeship-sponsors": [{ code: "900001", name: "A builders' guild", status: "Active" }],
    "unfunded-automotive": [{ district: ELSEWHERE, school: "0011" }],
    "short-years": [{ district: ELSEWHERE, survey: "2", days: "85" }],
  };
  return new Map(Object.entries(tables).map(([id, rows]) => [id, contentOf(rows)]));
}
