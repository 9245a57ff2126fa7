import { nameOfCode } from "@/lib/catalog/code-names";
import type { SchoolScope } from "@/lib/domain/access/roles";
import { displayValue } from "@/lib/engine/records/field-text";
import { isConcealed } from "@/lib/engine/records/masking";
import { isEnvelope } from "@/lib/engine/records/record-identity";
import { findField, getElement } from "@/lib/engine/records/record-image";
import { sectionsOf, summarise, sumOf } from "@/lib/engine/summary";
import { writeTabular } from "@/lib/reports/figures/write-tabular";
import { reportFileName } from "@/lib/reports/file-name";
import { LISTING_FORMS } from "@/lib/reports/report";
import { SUMMARY_KIND, type Summary, type SummarySection } from "@/lib/reports/summary";
import { summaryReport } from "@/lib/reports/summary-report";
import { totalCountsOf } from "@/lib/store/findings/counts";
import type { Survey } from "@/lib/store/handles/survey";
import { storedImages } from "@/lib/store/records/exports";
import { keepSummary, keptSummary } from "@/lib/store/reports/kept-summaries";
import { found } from "@/lib/support/refusal";
import type { FormatKind } from "../kind";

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
    dataSet: reportFileName(survey.id, edition.format, SUMMARY_KIND),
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

/** A format's amounts, totalled as its pack declares. */
export const summary: FormatKind = {
  id: SUMMARY_KIND,
  about: "format",
  title: "Summary",
  titleOf: (edition) => edition.summary?.title ?? summary.title,
  forms: LISTING_FORMS,
  permission: "view",
  screen: "summary",
  isForWholeDistrict: true,
  triggers: (edition) => (edition.summary ? ["report"] : []),
  isOutdatedBy(loaded, edition) {
    if (!edition.summary) return false;
    const sources = [edition.format.id, ...edition.summary.sections.map(({ format }) => format)];
    return loaded.some(({ format }) => sources.includes(format.id));
  },
  keep(survey, { id, format, createdAt }) {
    const live = found(liveSummary(survey, format, null), "such summary");
    keepSummary(survey, id, { ...live, keptAt: createdAt });
  },
  write({ survey, source, stored, schools }, { form }) {
    const { format } = source.edition;
    const chosen = stored
      ? keptSummary(survey, stored.id, schools)
      : liveSummary(survey, format.id, schools);
    const report = summaryReport(found(chosen, `summary of ${format.name}`), source);
    const name = reportFileName(survey.id, format, SUMMARY_KIND);
    return { name, form, chunks: writeTabular(report, form) };
  },
};
