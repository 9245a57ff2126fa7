import { and, eq, isNotNull, min, sql, type SQL } from "drizzle-orm";
import { records } from "@/db/survey/schema";
import type { Courses, ScheduleMatch, ScheduleSubject } from "@/lib/domain/schedule";
import { foldName } from "@/lib/engine/records/record-identity";
import { widthOf } from "@/lib/engine/records/record-image";
import {
  hasSchedule,
  scheduleEditions,
  titleTables,
  type ScheduleEdition,
} from "@/lib/funding/class-fields";
import { fieldsOf } from "@/lib/reports/model/listed-record";
import { withinScope } from "@/lib/store/findings/counts";
import { findRecord, type StoredRecord } from "@/lib/store/records/records";
import { SEARCH_PAGE, textMatches } from "../search/search-records";
import type { SurveyView } from "../survey-view";
import { classHeading, personHeading } from "./schedules";

const MOST_COURSES = 200;

export interface ScheduleSearch {
  of: ScheduleSubject;
  text: string;
  school?: string;
}

/** Read from the class's link, which its index holds, so that no record need be. */
function courseStartsWith(edition: ScheduleEdition, text: string): SQL {
  const { group } = edition.links;
  const before = fieldsOf(edition, group.slice(0, group.indexOf(edition.schedule.course)));
  const start = before.reduce((position, field) => position + widthOf(field), 1);
  return sql`substr(${records.grouping}, ${start}, ${text.length}) = ${text.toUpperCase()}`;
}

function firstRecords(
  view: SurveyView,
  edition: ScheduleEdition,
  { of, text, school }: ScheduleSearch,
): StoredRecord[] {
  const link = of === "class" ? records.grouping : records.person;
  // Across the district, the link's own index gives the first groups without a sort.
  const isWide = school === undefined && view.scope === null;
  const format = isWide ? sql`+${records.format}` : sql`${records.format}`;
  const conditions = [
    eq(format, edition.format.id),
    isNotNull(link),
    withinScope(records.school, view.scope),
    school === undefined ? undefined : eq(records.school, school),
  ];
  if (text)
    conditions.push(
      of === "class" ? courseStartsWith(edition, text) : textMatches(text, true, false),
    );
  const firsts = view.survey.db
    .select({ id: min(records.id) })
    .from(records)
    .where(and(...conditions))
    .groupBy(link)
    .orderBy(link)
    .limit(SEARCH_PAGE)
    .all();
  return firsts.flatMap(({ id }) => findRecord(view.survey, id ?? 0) ?? []);
}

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
