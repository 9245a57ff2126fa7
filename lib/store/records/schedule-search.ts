import { and, eq, isNotNull, min, sql, type SQL } from "drizzle-orm";
import { records } from "@/db/survey/schema";
import type { ScheduleSubject } from "@/lib/domain/schedule";
import type { ScheduleEdition } from "@/lib/engine/edition";
import { widthOf } from "@/lib/engine/records/record-image";
import { fieldsOf } from "@/lib/reports/model/listed-record";
import { withinScope } from "../findings/counts";
import type { ScopedSurvey } from "../handles/scoped-survey";
import { findRecord, type StoredRecord } from "./records";
import { SEARCH_PAGE, textMatches } from "./search";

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

/** One record for each of the first people, or classes, that match. */
export function firstRecords(
  view: ScopedSurvey,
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
