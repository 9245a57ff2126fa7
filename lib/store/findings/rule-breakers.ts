import { and, eq, sql } from "drizzle-orm";
import { findings, records } from "@/db/survey/schema";
import type { SchoolScope } from "@/lib/domain/access/roles";
import type { BulkFix } from "@/lib/domain/correction";
import type { Edition, Field } from "@/lib/engine/edition";
import { maskImage } from "@/lib/engine/records/masking";
import { readRaw } from "@/lib/engine/records/record-image";
import type { Survey } from "../handles/survey";
import { findingsOf } from "../records/records";
import { isDisclosed, type RuledSurvey } from "../submissions/disclosure";
import { withinScope } from "./counts";

const PAGE_SIZE = 500;

export type RuleAtSchool = Pick<BulkFix, "format" | "rule" | "school">;

export interface RuleBreaker {
  id: number;
  image: string;
  /** The fields that its finding points at. */
  fields: string[];
}

/** The records that break a rule, a page at a time, since one rule may have caught a whole file. */
export function* pagesBreaking(
  { db }: Survey,
  { format, rule, school }: RuleAtSchool,
  scope: SchoolScope,
): Generator<RuleBreaker[]> {
  const { urgency, record } = findings;
  const pageAfter = db
    .select({ id: records.id, image: records.image, fields: findings.fields, urgency })
    .from(findings)
    .innerJoin(records, eq(records.id, record))
    .where(
      and(
        eq(findings.format, format),
        eq(findings.rule, rule),
        eq(findings.excused, false),
        school === undefined ? undefined : eq(findings.school, school),
        withinScope(findings.school, scope),
        sql`(${urgency}, ${record}) > (${sql.placeholder("urgency")}, ${sql.placeholder("id")})`,
      ),
    )
    .orderBy(urgency, record)
    .limit(PAGE_SIZE)
    .prepare();
  let last: { urgency: number; id: number } | undefined = { urgency: 0, id: 0 };
  while (last) {
    const page = pageAfter.all(last);
    yield page;
    last = page[PAGE_SIZE - 1];
  }
}

/** A value that is hidden, as any may be in a record that is out of place, belongs to no group. */
export function isInSight(
  ruled: RuledSurvey,
  edition: Edition,
  { id, image }: RuleBreaker,
  field: Field,
): boolean {
  const disclosed = !field.withheld || isDisclosed(ruled, edition, image);
  return (
    readRaw(maskImage(edition, image, findingsOf(ruled.survey, id), disclosed), field) ===
    readRaw(image, field)
  );
}

/** Whether a record is in the group of those that broke the rule with this value. */
export function wasSentAs(
  ruled: RuledSurvey,
  edition: Edition,
  field: Field,
  sent: string,
): (record: RuleBreaker) => boolean {
  return (record) =>
    record.fields.includes(field.id) &&
    readRaw(record.image, field).trimEnd() === sent.trimEnd() &&
    isInSight(ruled, edition, record, field);
}
