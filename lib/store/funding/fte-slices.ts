import { and, eq, gt, inArray, notInArray, or, sql } from "drizzle-orm";
import { fteCounts, fteRisks } from "@/db/survey/fte-schema";
import { records } from "@/db/survey/schema";
import {
  RISKS,
  type FteDimension,
  type FteFilter,
  type FteSlice,
  type Standing,
} from "@/lib/domain/fte";
import { schoolFromParameter } from "@/lib/domain/workbench";
import type { Field } from "@/lib/engine/edition";
import { withinScope } from "../findings/counts";
import type { ScopedSurvey } from "../handles/scoped-survey";
import { findRecord, type StoredRecord } from "../records/records";
import { fieldSql } from "./field-sql";
import type { ProgramFte } from "./fte-risks";

/** The slice's values as they are stored. Any of the three may be blank, which an address cannot say. */
export function sliceValues(slice: FteSlice): [FteDimension, string][] {
  return (["school", "program", "grade"] as const).flatMap((dimension) => {
    const value = schoolFromParameter(slice[dimension]);
    return value === undefined ? [] : [[dimension, value] as [FteDimension, string]];
  });
}

export type FtePart = ProgramFte & { standing: Standing; value: string };

/** Sums by program within each value of these columns, since programs are weighted differently. */
export function partsBy(
  view: ScopedSurvey,
  by: readonly (FteDimension | "format" | "rule")[],
  { slice = {}, standings }: { slice?: FteSlice; standings?: readonly Standing[] } = {},
): FtePart[] {
  const columns = by.map((name) => fteCounts[name]);
  const conditions = [
    standings && inArray(fteCounts.standing, standings),
    ...sliceValues(slice).map(([dimension, value]) => eq(fteCounts[dimension], value)),
  ];
  const value = sql.join(columns, sql` || ' ' || `);
  const { standing, program, records, fte, school } = fteCounts;
  return view.survey.db
    .select({
      standing,
      program,
      value: sql<string>`${value}`,
      records: sql<number>`sum(${records})`,
      fte: sql<number>`sum(${fte})`,
    })
    .from(fteCounts)
    .where(and(withinScope(school, view.scope), ...conditions))
    .groupBy(standing, ...columns, program)
    .all();
}

export interface RecordPage {
  after: number;
  limit: number;
}

export function recordsAtRisk(
  { survey, scope }: ScopedSurvey,
  filter: FteFilter,
  page: RecordPage,
): StoredRecord[] {
  const { standing, format, rule } = filter;
  const conditions = [
    withinScope(fteRisks.school, scope),
    gt(fteRisks.record, page.after),
    inArray(
      fteRisks.standing,
      RISKS.filter((each) => [each, "at-risk"].includes(standing)),
    ),
    format === undefined ? undefined : eq(fteRisks.format, format),
    rule === undefined ? undefined : eq(fteRisks.rule, rule),
    ...sliceValues(filter).map(([dimension, value]) => eq(fteRisks[dimension], value)),
  ];
  return survey.db
    .select({ id: fteRisks.record })
    .from(fteRisks)
    .where(and(...conditions))
    .orderBy(fteRisks.record)
    .limit(page.limit)
    .all()
    .flatMap(({ id }) => findRecord(survey, id) ?? []);
}

export function fundableRecords(
  { survey, scope }: ScopedSurvey,
  funded: readonly FundedFormat[],
  filter: FteFilter,
  page: RecordPage,
): StoredRecord[] {
  const slice = sliceValues(filter);
  // Across the district, reading in order of id finds a page sooner than an index and a sort.
  const format = filter.school === undefined ? sql`+${records.format}` : sql`${records.format}`;
  const inSlice = funded.map(({ id, fields }) => {
    const agrees = slice.map(([dimension, value]) =>
      dimension === "school"
        ? eq(records.school, value)
        : sql`${sql.raw(fieldSql(fields[dimension]))} = ${value}`,
    );
    return and(eq(format, id), ...agrees);
  });
  const conditions = [
    or(...inSlice) ?? sql`false`,
    withinScope(records.school, scope),
    gt(records.id, page.after),
    eq(records.status, "accepted"),
    notInArray(records.id, survey.db.select({ id: fteRisks.record }).from(fteRisks)),
  ];
  return survey.db
    .select()
    .from(records)
    .where(and(...conditions))
    .orderBy(records.id)
    .limit(page.limit)
    .all();
}

/** A format that earns FTE, with the fields that a slice reads. */
interface FundedFormat {
  id: string;
  fields: Record<"program" | "grade", Field>;
}
