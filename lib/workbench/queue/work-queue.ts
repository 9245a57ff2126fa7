import { and, asc, desc, eq, inArray, ne, or, sql, type SQL } from "drizzle-orm";
import { fteStakes } from "@/db/survey/fte-schema";
import { assignments, findingCounts, findings } from "@/db/survey/schema";
import { URGENCY } from "@/lib/domain/counts";
import type { RuleCount } from "@/lib/domain/dashboard";
import { schoolFromParameter, type FindingFilter, type QueueItem } from "@/lib/domain/workbench";
import { RULE_KINDS } from "@/lib/engine/edition";
import { explain, findRule } from "@/lib/engine/finding";
import { describeKey } from "@/lib/engine/records/record-identity";
import { withinScope } from "@/lib/store/findings/counts";
import { findRecord } from "@/lib/store/records/records";
import { stakeOf } from "../funding/fte-records";
import type { SurveyView } from "../survey-view";
import { Ages } from "./ages";

export function assigneesOf({ survey }: SurveyView): Map<string, { id: string; name: string }> {
  const rows = survey.db.select().from(assignments).all();
  return new Map(
    rows.map(({ subject, userId, userName }) => [subject, { id: userId, name: userName }]),
  );
}

/** The same filter serves the findings and their counts, so that the two always agree. */
function matching(
  view: SurveyView,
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
    const subjects = [...assigneesOf(view)]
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

function keptTallies(view: SurveyView, filter: FindingFilter): Tally[] {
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
function talliesByAge(view: SurveyView, filter: FindingFilter): Tally[] {
  const age = new Ages(view.survey).matching(filter);
  return view.survey.db.all(sql`
    select format, rule, kind, count(*) count, count(distinct school) schools
    from findings indexed by findings_age where ${and(matching(view, findings, filter), age)}
    group by rule, format, kind order by count desc, format, rule`);
}

/** Findings by rule, the commonest first. */
export function countByRule(view: SurveyView, filter: FindingFilter): RuleCount[] {
  const assignees = assigneesOf(view);
  const tallies = (filter.age ?? filter.olderThan) ? talliesByAge : keptTallies;
  return tallies(view, filter).map((row) => ({
    ...row,
    formatName: view.formatName(row.format),
    title: findRule(view.rules.edition(row.format), row.rule)?.title ?? `Rule ${row.rule}`,
    assignee: assignees.get(`${row.format}:${row.rule}`) ?? null,
  }));
}

function toItem(
  view: SurveyView,
  ages: Ages,
  row: typeof findings.$inferSelect,
  place: number,
): QueueItem {
  const { format, school, rule, kind, fields } = row;
  const finding = { rule, kind, fields, detail: row.detail ?? undefined };
  const record = findRecord(view.survey, row.record);
  const edition = view.rules.edition(format);
  const maskedImage = record ? view.mask(record) : "";
  const { title, message, remedy } = explain(edition, finding, maskedImage);
  return {
    format,
    school,
    rule,
    kind,
    fields,
    title,
    message,
    remedy,
    cursor: [place, row.record, row.id].join("."),
    record: record?.id ?? null,
    formatName: view.formatName(format),
    schoolName: view.schoolName(school),
    name: record ? view.nameOf(record) : null,
    key: record ? describeKey(edition, maskedImage) : "",
    age: ages.of(row),
    cause: record ? view.causeOf(record, finding) : null,
    stake: record ? stakeOf(view, record.id) : null,
  };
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

/** A cursor is the place in the order, record and finding. Without the last, it stands for the whole record. */
export function queuePage(
  view: SurveyView,
  filter: FindingFilter,
  { after, before, limit }: QueuePosition,
): QueueItem[] {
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
  const ages = new Ages(view.survey);
  // The queue's indexes know a kind by its urgency.
  const kind = RULE_KINDS.find((each) => each === filter.kind);
  const ofUrgency = kind && eq(findings.urgency, URGENCY[kind]);
  const rows = view.survey.db
    .select({ finding: findings, place })
    .from(findings)
    .where(and(matching(view, findings, filter), ofUrgency, ages.matching(filter), beyond))
    .orderBy(...columns.map((column) => (before ? desc(column) : asc(column))))
    .limit(limit)
    .all();
  return (before ? rows.reverse() : rows).map((row) => toItem(view, ages, row.finding, row.place));
}
