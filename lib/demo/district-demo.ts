import { scheduleSurvey } from "@/lib/cycle/closing/keep-calendar";
import { shiftIsoDay } from "@/lib/domain/calendar";
import { applyAutomaticFixes } from "@/lib/jobs/automatic-fixes";
import { performTask } from "@/lib/jobs/perform-task";
import { SourceSystem } from "@/lib/sample/nights/source-system";
import type { SampleFile } from "@/lib/sample/staff-survey";
import { sampleReferenceTables } from "@/lib/sample/student/reference-tables";
import { CALENDAR, YEAR } from "@/lib/sample/student/school-calendar";
import type { Installation } from "@/lib/store/handles/installation";
import type { Survey } from "@/lib/store/handles/survey";
import { setMode } from "@/lib/store/installation/mode";
import { thinOriginals } from "@/lib/cycle/receiving/originals";
import { easternClock } from "@/lib/support/eastern-time";
import { createUsers } from "./create-users";
import { A_DAY, AN_HOUR } from "./demo-clock";
import { asSent, submissionOf, type DemoSetting, type SentSample } from "./fill-survey";
import { inventDistrict, MAIN } from "./invented-district";
import { dealWithState, TRANSMISSION_DAY } from "./state-exchange";
import { castStories, LAST_NIGHT, tellStories, TONIGHT } from "./stories";
import { supplyFunding } from "./supply-funding";
import { supplyDistrictNames, supplyInventedTables, supplyJobCodes } from "./supply-tables";
import { workDay } from "./working-day";
import { writeExtractSamples } from "./write-extract-samples";

const STUDENT_SYSTEM = { id: "demo-extract", name: "Student system" };
const STUDENTS_A_SCHOOL = 400;
const SCHOOLS = { fewest: 6, most: 400 };
/** The personnel system sends the staff formats once a week. */
const NIGHTS_A_WEEK = 7;
/** Eastern. */
const EXTRACT_HOUR = 2;
const HOURS_TO_WORK = 8;
/** In days from the first night. The files go on the day before they are due, and the state is still open. */
const STATE_DATES = {
  cycleStart: TRANSMISSION_DAY - 3,
  dueDate: TRANSMISSION_DAY + 1,
  cycleEnd: LAST_NIGHT + 10,
  finalAmendment: LAST_NIGHT + 60,
};

function lastExtractHour(now: Date): number {
  const [hour = 0, minute = 0] = easternClock(now).time.split(":").map(Number);
  return now.getTime() - ((hour + minute / 60 - EXTRACT_HOUR + 24) % 24) * AN_HOUR;
}

/** The students' birth and entry dates fit one survey week, so it does not move with today. */
function scheduleWindow(installation: Installation, firstNight: Date): void {
  const day = (offset: number): string => shiftIsoDay(easternClock(firstNight).date, offset);
  scheduleSurvey(installation, {
    year: YEAR,
    survey: "2",
    ...CALENDAR,
    dueDate: day(STATE_DATES.dueDate),
    cycleStart: day(STATE_DATES.cycleStart),
    cycleEnd: day(STATE_DATES.cycleEnd),
    finalAmendment: day(STATE_DATES.finalAmendment),
    onlineFrom: null,
    onlineUntil: null,
  });
}

async function sendExtract(survey: Survey, files: readonly SentSample[]): Promise<void> {
  const task = await submissionOf(survey.installation, "extract", files, STUDENT_SYSTEM);
  const result = await performTask(survey, task, { author: STUDENT_SYSTEM });
  await applyAutomaticFixes(survey, task, result);
}

/** A district's own installation, with two weeks of nightly extracts, corrections and a transmission behind it. */
export async function fillDistrict(setting: DemoSetting): Promise<void> {
  const { installation, clock, students, password } = setting;
  const { catalog } = installation;
  const wanted = Math.round(students / STUDENTS_A_SCHOOL);
  const schools = Math.min(Math.max(wanted, SCHOOLS.fewest), SCHOOLS.most);
  const { enrolled, employed } = inventDistrict({ students, schools }, catalog);
  const files = [...enrolled.files, ...employed.files];
  const source = new SourceSystem(MAIN.seed, enrolled.survey, files, catalog);
  const send = (file: SampleFile): SentSample => asSent(file, YEAR, catalog);

  const firstNight = lastExtractHour(clock.now()) - LAST_NIGHT * A_DAY;
  clock.setTo(firstNight);
  setMode(installation, "district");
  scheduleWindow(installation, new Date(firstNight));
  supplyFunding(installation, students);
  supplyInventedTables(installation, sampleReferenceTables(enrolled, catalog));
  supplyDistrictNames(installation, [MAIN]);
  supplyJobCodes(installation);

  const survey = installation.writableSurvey(enrolled.survey);
  let sent = source.extract().map(send);
  await sendExtract(survey, sent);
  const staff = await createUsers(survey, password);
  const stories = castStories(source, staff.clerkSchools);
  const staffFormats = new Set(employed.files.map(({ format }) => format));
  const extractOf = (night: number): SampleFile[] => {
    source.passDay();
    tellStories(stories, night);
    const hasStaff = night % NIGHTS_A_WEEK === 0;
    return source.extract().filter(({ format }) => hasStaff || !staffFormats.has(format));
  };
  for (let day = 0; day < LAST_NIGHT; day++) {
    clock.setTo(firstNight + day * A_DAY + HOURS_TO_WORK * AN_HOUR);
    await workDay(survey, staff, stories, day);
    await dealWithState(survey, staff.coordinator, day);
    clock.setTo(firstNight + (day + 1) * A_DAY);
    sent = extractOf(day + 1).map(send);
    await sendExtract(survey, sent);
  }
  await thinOriginals(installation);
  await writeExtractSamples(survey, { lastNight: sent, tonight: extractOf(TONIGHT) });
}
