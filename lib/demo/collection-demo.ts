import { scheduleSurvey } from "@/lib/cycle/closing/keep-calendar";
import { shiftIsoDay } from "@/lib/domain/calendar";
import { SCHOOLS_TABLE, type TableRow } from "@/lib/engine/table";
import { sampleChart } from "@/lib/sample/finance/chart";
import { sampleFinanceYear } from "@/lib/sample/finance/finance-year";
import { contentOf } from "@/lib/sample/raw-values";
import { sampleStaffSurvey } from "@/lib/sample/staff-survey";
import { schoolRows } from "@/lib/sample/student/campuses";
import { listedCourses } from "@/lib/sample/student/curriculum";
import { CALENDAR, YEAR } from "@/lib/sample/student/school-calendar";
import type { Installation } from "@/lib/store/handles/installation";
import { easternClock } from "@/lib/support/eastern-time";
import { createUsers } from "./create-users";
import { A_DAY } from "./demo-clock";
import { correctSome, submitSample, type DemoSetting } from "./fill-survey";
import { inventDistrict, MAIN } from "./invented-district";
import { supplyFunding } from "./supply-funding";
import { supplyDistrictNames, supplyInventedTables, supplyJobCodes } from "./supply-tables";
import { writeCollectionSamples } from "./write-collection-samples";

const NEIGHBOUR = {
  name: "Tupelo (invented)",
  seed: 11,
  district: "20",
  schools: 6,
  staff: 420,
  mistakeRate: 0.02,
};
/** The students' birth and entry dates fit one survey week, so theirs does not move with today. */
export const PERIODS = [
  { year: "0304", survey: "2" },
  { year: "0304", survey: "3" },
  { year: YEAR, survey: "2", ...CALENDAR },
  { year: YEAR, survey: "" },
];
/** The cycle began this many days ago, and on each day since so many records were corrected. */
const CORRECTED_BY_DAY = [0, 14, 23, 9, 18];

function scheduleCycles(installation: Installation): void {
  const day = (offset: number): string =>
    shiftIsoDay(easternClock(installation.now()).date, offset);
  for (const period of PERIODS) {
    const dates = {
      surveyWeekStart: day(-11),
      surveyWeekEnd: day(-7),
      dueDate: day(0),
      cycleStart: day(0),
      cycleEnd: day(18),
      finalAmendment: day(60),
    };
    scheduleSurvey(installation, { ...dates, ...period, onlineFrom: null, onlineUntil: null });
  }
}

function supplyTables(installation: Installation, schools: TableRow[]): void {
  const courses = listedCourses().map(({ number, title }) => ({ course: number, title }));
  supplyInventedTables(installation, [[SCHOOLS_TABLE, contentOf(schools)], ...sampleChart()]);
  supplyInventedTables(installation, [["course-directory", contentOf(courses)]], YEAR);
  supplyDistrictNames(installation, [MAIN, NEIGHBOUR]);
  supplyJobCodes(installation);
}

/** The state's end: two districts that have sent their files, a few days into the cycle. */
export async function fillCollection(setting: DemoSetting): Promise<void> {
  const { installation, clock, students, password } = setting;
  const { catalog } = installation;
  const goBack = (days: number): void => clock.setTo(Date.now() - days * A_DAY);
  goBack(CORRECTED_BY_DAY.length);
  const staff = sampleStaffSurvey({ ...MAIN, survey: "2" }, catalog);
  const neighbour = sampleStaffSurvey({ ...NEIGHBOUR, survey: "2" }, catalog);
  const { enrolled, employed } = inventDistrict({ students, schools: MAIN.schools }, catalog);
  scheduleCycles(installation);
  supplyFunding(installation, students);
  supplyTables(installation, [
    ...enrolled.schoolRows,
    ...schoolRows(NEIGHBOUR.district, neighbour.schools, []),
  ]);
  await submitSample(installation, neighbour);
  await submitSample(
    installation,
    sampleFinanceYear({ ...MAIN, year: YEAR, withMistakes: true }, catalog),
  );
  const survey = await submitSample(installation, staff);
  await submitSample(installation, employed);
  const studentSurvey = await submitSample(installation, enrolled);
  for (const [day, count] of CORRECTED_BY_DAY.entries()) {
    goBack(CORRECTED_BY_DAY.length - day);
    for (const each of [survey, studentSurvey]) await correctSome(each, count);
  }
  goBack(0);
  await writeCollectionSamples(survey, MAIN, enrolled.schools);
  await createUsers(survey, password);
}
