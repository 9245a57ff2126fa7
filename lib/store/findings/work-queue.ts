import { and, asc, desc, eq, inArray, ne, or, sql, type SQL } from "drizzle-orm";
import { fteStakes } from "@/db/survey/fte-schema";
import { findingCounts, findings } from "@/db/survey/schema";
import { URGENCY } from "@/lib/domain/counts";
import type { RuleCount } from "@/lib/domain/dashboard";
import { schoolFromParameter, type FindingFilter } from "@/lib/domain/workbench";
import { FINDING_KINDS } from "@/lib/engine/edition";
import type { ScopedSurvey } from "../handles/scoped-survey";
import { assigneesOf } from "../surveys/assignments";
import { isOfAge } from "./age-conditions";
import { withinScope } from "./counts";

/** The same filter serves the findings and their counts, so that the two always agree. */
function matching(
  view: ScopedSurvey,
  table: typeof findings | typeof findingCounts,
  filter: FindingFilter,
): SQL | undefined {
  const { format, kind, rule, assignee } = filter;
  const school = schoolFromParameter(filter.school);
  const conditions = [
    withinScope(table.school, view.scope),
    eq(table.excused, kind === "accepted"),
  ];
  if (school !== undefined) conditions.push(eq(table.school, school));
  if (format) conditions.push(eq(table.format, format));
  if (rule) conditions.push(eq(table.rule, rule));
  if (kind === "error") conditions.push(ne(table.kind, "exception"));
  else if (kind && kind !== "accepted") conditions.push(eq(table.kind, kind));
  if (assignee) {
    const subjects = [...assigneesOf(view.survey)]
      .filter(([, { id }]) => id === assignee)
      .map(([subject]) => subject);
    conditions.push(
      or(
        inArray(table.school, subjects),
        inArray(sql`${table.format} || ':' || ${table.rule}`, subjects),
      ),
    );
  }
  return and(...conditions);
}

type Tally = Pick<RuleCount, "format" | "rule" | "kind" | "count" | "schools">;

function keptTallies(view: ScopedSurvey, filter: FindingFilter): Tally[] {
  const { format, rule, kind, count } = findingCounts;
  const total = sql<number>`sum(${count})`;
  return view.survey.db
    .select({ format, rule, kind, count: total, schools: sql<number>`count(*)` })
    .from(findingCounts)
    .where(matching(view, findingCounts, filter))
    .groupBy(format, rule, kind)
    .orderBy(desc(total), format, rule)
    .all();
}

/** The kept counts know nothing of age, so these are counted from an index that does. */
function talliesByAge(view: ScopedSurvey, filter: FindingFilter): Tally[] {
  const age = isOfAge(view.survey, filter);
  return view.survey.db.all(sql`
    select format, rule, kind, count(*) count, count(distinct school) schools
    from findings indexed by findings_age where ${and(matching(view, findings, filter), age)}
    group by rule, format, kind order by count desc, format, rule`);
}

/** The commonest first. */
export function talliesByRule(view: ScopedSurvey, filter: FindingFilter): Tally[] {
  const tallies = (filter.age ?? filter.olderThan) ? talliesByAge : keptTallies;
  return tallies(view, filter);
}

export interface QueuedFinding {
  finding: typeof findings.$inferSelect;
  /** Its rank in the order that was asked for. */
  place: number;
}

export interface QueuePosition {
  after?: string;
  before?: string;
  limit: number;
}

/** More weighted FTE than any one record can hold up, so that a place is never below zero. */
const NOTHING_AT_STAKE = 10 ** 15;

/** Among equal stakes, causes still come first. */
const URGENCIES = Object.keys(URGENCY).length;

/** A cursor is `place.record.finding`. One with no finding stands for all of the record's. */
export function queuedFindings(
  view: ScopedSurvey,
  filter: FindingFilter,
  { after, before, limit }: QueuePosition,
): QueuedFinding[] {
  const stake = sql`(select ${fteStakes.weighted} from ${fteStakes} where ${fteStakes.holder} = ${findings.record})`;
  const place =
    filter.order === "cost"
      ? sql<number>`${NOTHING_AT_STAKE} - coalesce(${stake}, 0) * ${URGENCIES} + ${findings.urgency}`
      : sql<number>`${findings.urgency}`;
  const columns = [place, findings.record, findings.id];
  const cursor = (before ?? after)?.split(".").map(Number);
  const tuple = (items: readonly unknown[]): SQL =>
    sql`(${sql.join(
      items.map((item) => sql`${item}`),
      sql`, `,
    )})`;
  const beyond =
    cursor &&
    sql`${tuple(columns.slice(0, cursor.length))} ${sql.raw(before ? "<" : ">")} ${tuple(cursor)}`;
  // The queue's indexes know a kind by its urgency.
  const kind = FINDING_KINDS.find((each) => each === filter.kind);
  const ofUrgency = kind && eq(findings.urgency, URGENCY[kind]);
  const rows = view.survey.db
    .select({ finding: findings, place })
    .from(findings)
    .where(and(matching(view, findings, filter), ofUrgency, isOfAge(view.survey, filter), beyond))
    .orderBy(...columns.map((column) => (before ? desc(column) : asc(column))))
    .limit(limit)
    .all();
  return before ? rows.reverse() : rows;
}
