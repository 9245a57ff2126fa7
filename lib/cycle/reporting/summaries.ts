import { eq } from "drizzle-orm";
import { keptSummaries } from "@/db/survey/summary-schema";
import { nameOfCode } from "@/lib/catalog/code-names";
import type { SchoolScope } from "@/lib/domain/access/roles";
import { displayValue } from "@/lib/engine/records/field-text";
import { isConcealed } from "@/lib/engine/records/masking";
import { isEnvelope } from "@/lib/engine/records/record-identity";
import { findField, getElement } from "@/lib/engine/records/record-image";
import { sectionsOf, summarise, sumOf } from "@/lib/engine/summary";
import { reportFileName } from "@/lib/reports/file-name";
import { SUMMARY_ROLE } from "@/lib/reports/report";
import type { Summary, SummarySection } from "@/lib/reports/summary";
import { totalCountsOf } from "@/lib/store/findings/counts";
import type { Survey } from "@/lib/store/handles/survey";
import { storedImages } from "@/lib/store/records/exports";
import { found } from "@/lib/support/refusal";

/** The fields of a format that has one record to a district. */
function valuesOf(survey: Survey, format: string, scope: SchoolScope): SummarySection["values"] {
  const edition = survey.rules().context.editionOf(format);
  const [image] = storedImages(survey, format, scope);
  if (!edition || image === undefined) return [];
  return edition.fields
    .filter((field) => !isEnvelope(field.id) && !isConcealed(field))
    .map((field) => ({ name: field.name, value: displayValue(image, field) }));
}

/** From the records as they stand. Undefined for a format that declares none, or has not arrived. */
export function liveSummary(
  survey: Survey,
  format: string,
  scope: SchoolScope,
): Summary | undefined {
  const rules = survey.rules();
  const edition = rules.edition(format);
  const declared = edition.summary;
  if (!declared || !survey.arrivedFormats().includes(format)) return undefined;
  const named = <Coded extends { code: string }>(
    id: string,
    coded: Coded,
  ): Coded & { name: string } => ({
    ...coded,
    name: nameOfCode(rules, edition, id, coded.code) ?? "",
  });
  const groups = summarise(edition, declared, storedImages(survey, format, scope)).map((group) => ({
    ...named(declared.by, group),
    parts: group.parts.map(({ total, lines }) => ({
      total,
      lines: lines.map((line) => named(declared.line, line)),
    })),
  }));
  const counts = totalCountsOf(survey, scope, format);
  return {
    format,
    formatName: edition.format.name,
    title: declared.title,
    dataSet: reportFileName(survey.id, edition.format, SUMMARY_ROLE),
    localLayout: edition.localLayout ?? false,
    groupHeading: getElement(edition, declared.by).name,
    lineHeading: getElement(edition, declared.line).name,
    decimals: findField(edition, declared.amount)?.decimals ?? 0,
    parts: declared.parts.map(({ name }, index) => ({
      name,
      total: sumOf(groups.map(({ parts }) => parts[index]?.total ?? 0)),
    })),
    difference: sumOf(groups.map(({ difference }) => difference)),
    leftOut: counts.rejected + counts.duplicates,
    sections: sectionsOf(declared, groups).map(({ heading, format: source, groups: own }) => ({
      heading,
      groups: own,
      values: source ? valuesOf(survey, source, scope) : null,
    })),
    keptAt: null,
  };
}

export function keepSummary(
  survey: Survey,
  { id: report, format, createdAt }: { id: number; format: string; createdAt: string },
): void {
  const summary = {
    ...found(liveSummary(survey, format, null), "such summary"),
    keptAt: createdAt,
  };
  survey.db.insert(keptSummaries).values({ report, summary }).run();
}

/** It totals the whole district, so it is not for a reader who is limited to some schools. */
export function keptSummary({ db }: Survey, report: number, scope: SchoolScope): Summary {
  const row = db.select().from(keptSummaries).where(eq(keptSummaries.report, report)).get();
  return found(scope === null ? row?.summary : undefined, "such summary");
}
