import { and, desc, eq, sql } from "drizzle-orm";
import { calendar } from "@/db/control/schema";
import type { CalendarEntry } from "@/lib/domain/calendar";
import type { SurveyId } from "@/lib/engine/survey-context";
import type { ControlDatabase } from "../handles/control-database";
import { prepared } from "../handles/prepared";

export type Period = Pick<SurveyId, "year" | "survey">;

const entryOfPeriod = prepared((db) =>
  db
    .select()
    .from(calendar)
    .where(
      and(
        eq(calendar.year, sql.placeholder("year")),
        eq(calendar.survey, sql.placeholder("survey")),
      ),
    ),
);

export function findCalendarEntry(
  { control }: ControlDatabase,
  { year, survey }: Period,
): CalendarEntry | undefined {
  return entryOfPeriod(control).get({ year, survey });
}

export function listCalendar({ control }: ControlDatabase): CalendarEntry[] {
  return control.select().from(calendar).orderBy(desc(calendar.cycleStart)).all();
}

export function putCalendarEntry({ control }: ControlDatabase, entry: CalendarEntry): void {
  control
    .insert(calendar)
    .values(entry)
    .onConflictDoUpdate({ target: [calendar.year, calendar.survey], set: entry })
    .run();
}

export function deleteCalendarEntry({ control }: ControlDatabase, { year, survey }: Period): void {
  control
    .delete(calendar)
    .where(and(eq(calendar.year, year), eq(calendar.survey, survey)))
    .run();
}
