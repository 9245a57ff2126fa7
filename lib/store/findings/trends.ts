import type { SchoolScope } from "@/lib/domain/access/roles";
import type { Standing } from "@/lib/domain/fte";
import { easternClock } from "@/lib/support/eastern-time";
import type { Survey } from "../handles/survey";
import { scopeParameter, WITHIN_SCOPE } from "./counts";

/** The FTE now at risk, in the shape of `fte_trend`, as if it had all come on `@day`. */
const FTE_AT_RISK = `
  select @day day, program, school, sum(fte) rise from fte_counts
  where standing in ('nulled', 'rejected') group by program, school`;

const MERGE = "on conflict do update set rise = rise + excluded.rise";
const ADD_ONE = `insert into fte_trend values (?, ?, ?, ?) ${MERGE}`;
// Without a `where`, SQLite would read `on conflict` as part of a join.
const ADD_ALL = `
  insert into fte_trend select day, program, school, @sign * rise from (${FTE_AT_RISK}) where true ${MERGE}`;
const LAST_BEFORE_HISTORY = `
  select at from changes where id < coalesce((select change from history_start), 1e18)
  order by id desc limit 1`;

const ERRORS_BY_DAY = `
  select day, sum(sum(rise)) over (order by day) errors from error_trend
  where ${WITHIN_SCOPE} group by day order by day`;

export interface FteRise {
  day: string;
  program: string;
  rise: number;
}

function dayOf(timestamp: string): string {
  return easternClock(new Date(timestamp)).date;
}

export function todayOf({ installation }: Survey): string {
  return easternClock(installation.now()).date;
}

function hasHistory(survey: Survey): boolean {
  return survey.statement("select 1 from history_start").get() !== undefined;
}

/**
 * When a version that kept no history last wrote to the survey, if one did. A finding with no age
 * was open by then, and the FTE at risk is known only from then on.
 */
export function lastWrittenWithoutHistory(survey: Survey): string | undefined {
  return survey.statement<{ at: string }>(LAST_BEFORE_HISTORY).get()?.at;
}

/** To be called before a change writes anything. It starts the FTE trend from what is at risk. */
export function beginHistory(survey: Survey, change: number): void {
  if (hasHistory(survey)) return;
  survey.statement("insert into history_start values (?)").run(change);
  const at = lastWrittenWithoutHistory(survey);
  if (at) survey.statement(ADD_ALL).run({ day: dayOf(at), sign: 1 });
}

/** To be called with whatever is added to `fte_counts`. */
export function addToFteTrend(
  survey: Survey,
  counts: Iterable<{ standing: Standing; school: string; program: string; fte: number }>,
): void {
  const day = todayOf(survey);
  for (const { standing, school, program, fte } of counts) {
    if (standing !== "fundable" && fte !== 0)
      survey.statement(ADD_ONE).run(day, program, school, fte);
  }
}

/** To be called before `fte_counts` is emptied, so that a recount does not count anything twice. */
export function withdrawFromFteTrend(survey: Survey): void {
  survey.statement(ADD_ALL).run({ day: todayOf(survey), sign: -1 });
}

export function firstLoadDay(survey: Survey): string | undefined {
  const sql = "select submitted_at at from submissions where status = 'loaded' order by id limit 1";
  const at = survey.statement<{ at: string }>(sql).get()?.at;
  return at && dayOf(at);
}

/** The records in error at the end of each day on which their number moved. */
export function errorsByDay(survey: Survey, scope: SchoolScope): { day: string; errors: number }[] {
  return survey
    .statement<{ day: string; errors: number }>(ERRORS_BY_DAY)
    .all(scopeParameter(scope));
}

/** `knownFrom` is set for a survey that began before the trend was kept. */
export function fteRisesOf(
  survey: Survey,
  scope: SchoolScope,
): { knownFrom: string | undefined; rises: FteRise[] } {
  const at = lastWrittenWithoutHistory(survey);
  const knownFrom = at && dayOf(at);
  // Reading writes nothing, so until its next change such a survey has no rows of its own.
  const rows = hasHistory(survey) ? "fte_trend" : `(${FTE_AT_RISK})`;
  const sql = `select day, program, sum(rise) rise from ${rows} where ${WITHIN_SCOPE} group by day, program`;
  const parameters = { ...scopeParameter(scope), day: knownFrom ?? null };
  return { knownFrom, rises: survey.statement<FteRise>(sql).all(parameters) };
}
