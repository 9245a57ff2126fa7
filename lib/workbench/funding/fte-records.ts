import { and, eq, gt, inArray, notInArray, or, sql } from "drizzle-orm";
import { fteRisks } from "@/db/survey/fte-schema";
import { records } from "@/db/survey/schema";
import { RISKS, type Amount, type FteFilter, type FteRecord, type Risk } from "@/lib/domain/fte";
import { findRule } from "@/lib/engine/finding";
import { claimOf, fundingFields } from "@/lib/funding/claim";
import { formulaOf, fundedEditions } from "@/lib/funding/survey-funding";
import { withinScope } from "@/lib/store/findings/counts";
import { fieldSql } from "@/lib/store/funding/field-sql";
import { heldBy, riskOf, type StoredRisk } from "@/lib/store/funding/fte-risks";
import { findRecord, type StoredRecord } from "@/lib/store/records/records";
import type { SurveyView } from "../survey-view";
import { sliceValues } from "./fte-totals";

export function describeRisk(view: SurveyView, risk: StoredRisk | undefined): Risk | null {
  if (!risk) return null;
  const { standing, fields, format, rule } = risk;
  const record = findRecord(view.survey, risk.cause);
  const cause = {
    record: record && view.sees(record) ? record.id : null,
    formatName: view.formatName(format),
    rule,
    title: findRule(view.rules.edition(format), rule)?.title ?? `Rule ${rule}`,
  };
  return { standing, fields, cause };
}

/** What a record's errors keep at risk, on itself and on others. Null if nothing. */
export function stakeOf({ survey }: SurveyView, record: number): Amount | null {
  const held = heldBy(survey, record);
  return held.some(({ fte }) => fte > 0) ? formulaOf(survey).amountOf(held) : null;
}

interface Page {
  after: number;
  limit: number;
}

function atRisk({ survey, scope }: SurveyView, filter: FteFilter, page: Page): StoredRecord[] {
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

function fundable({ survey, scope }: SurveyView, filter: FteFilter, page: Page): StoredRecord[] {
  const slice = sliceValues(filter);
  // Across the district, reading in order of id finds a page sooner than an index and a sort.
  const format = filter.school === undefined ? sql`+${records.format}` : sql`${records.format}`;
  const inSlice = fundedEditions(survey).flatMap((edition) => {
    const fields = fundingFields(edition);
    if (!fields) return [];
    const agrees = slice.map(([dimension, value]) =>
      dimension === "school"
        ? eq(records.school, value)
        : sql`${sql.raw(fieldSql(fields[dimension]))} = ${value}`,
    );
    return [and(eq(format, edition.format.id), ...agrees)];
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

/** The records behind a figure of FTE, in the order in which they came. */
export function fteRecords(view: SurveyView, filter: FteFilter, page: Page): FteRecord[] {
  const formula = formulaOf(view.survey);
  return (filter.standing === "fundable" ? fundable : atRisk)(view, filter, page).flatMap(
    (record) => {
      const fields = fundingFields(view.rules.edition(record.format));
      if (!fields) return [];
      const risk = riskOf(view.survey, record.id);
      const { program, grade, fte } = risk ?? claimOf(fields, record.image);
      const { name, key, school } = view.summarise(record);
      const amount = formula.amountOf([{ program, fte, records: 1 }]);
      return {
        record: record.id,
        name,
        key,
        school,
        program,
        grade,
        amount,
        risk: describeRisk(view, risk),
      };
    },
  );
}
