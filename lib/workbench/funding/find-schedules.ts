import type { Courses, ScheduleMatch } from "@/lib/domain/schedule";
import { foldName } from "@/lib/engine/records/record-identity";
import { hasSchedule, scheduleEditions, titleTables } from "@/lib/funding/class-fields";
import { firstRecords, type ScheduleSearch } from "@/lib/store/records/schedule-search";
import { SEARCH_PAGE } from "@/lib/store/records/search";
import type { SurveyView } from "../survey-view";
import { classHeading, personHeading } from "./schedules";

const MOST_COURSES = 200;

/** The first students, teachers or classes that match. */
export function findSchedules(view: SurveyView, search: ScheduleSearch): ScheduleMatch[] {
  const { of } = search;
  const editions = scheduleEditions(view.survey).filter(({ schedule }) =>
    [schedule.of, "class"].includes(of),
  );
  const matches = new Map<string | null, ScheduleMatch>();
  for (const edition of editions) {
    for (const record of firstRecords(view, edition, search)) {
      const heading =
        of === "class" ? classHeading(view, edition, record) : personHeading(view, record);
      matches.set(of === "class" ? record.grouping : record.person, {
        record: record.id,
        ...heading,
      });
    }
  }
  return [...matches]
    .sort(([a], [b]) => (a ?? "").localeCompare(b ?? ""))
    .slice(0, SEARCH_PAGE)
    .map(([, match]) => match)
    .sort((a, b) => (of === "class" ? 0 : a.title.localeCompare(b.title)));
}

/** The courses whose number starts with the text, or whose title has all of its words. */
export function findCourses({ rules }: SurveyView, text: string): Courses {
  const editions = rules.catalog.formatIds().map((format) => rules.edition(format));
  const all = editions.filter(hasSchedule).flatMap((edition) => titleTables(rules, edition));
  const tables = [...new Map(all.map((table) => [table.shape.id, table])).values()];
  const words = foldName(text).split(/\s+/);
  const courses = tables
    .flatMap(({ shape, content }) =>
      (content?.rows ?? []).map((row) => ({
        course: shape.key.map((id) => row[id]).join(""),
        title: row[shape.label ?? ""] ?? "",
        table: shape.name,
      })),
    )
    .filter(({ course, title }) =>
      words.every((word) => course.startsWith(word) || foldName(title).includes(word)),
    )
    .sort((a, b) => a.course.localeCompare(b.course));
  return {
    tables: tables.map(({ shape, content }) => ({
      name: shape.name,
      isSupplied: content !== undefined,
    })),
    courses: courses.slice(0, MOST_COURSES),
    matches: courses.length,
  };
}
