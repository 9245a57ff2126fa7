import type { Edition, Field } from "@/lib/engine/edition";
import { explain, findRule, type ExplainedFinding, type Finding } from "@/lib/engine/finding";
import { findField, leafIds, widthOf } from "@/lib/engine/records/record-image";
import type { ReportEntry, ReportSource } from "../report";

const SURVEY_FIELDS = ["district", "year", "survey"];
const NAME_FIELDS = ["lastName", "firstName"];

export interface ListedFinding extends ExplainedFinding {
  local: boolean;
}

/** An entry with only the findings that belong on one listing, put into words. */
export interface ListedRecord extends ReportEntry {
  findings: readonly ListedFinding[];
  /** The fields that the close has nulled. The image still holds what was submitted. */
  nulled: readonly string[];
  /** The fields that the close has nulled or will null. */
  pending: readonly string[];
}

export function listedFinding(edition: Edition, finding: Finding, image: string): ListedFinding {
  const local = findRule(edition, finding.rule)?.local ?? false;
  return { ...explain(edition, finding, image), local };
}

export function listedRecord(
  { edition, final }: ReportSource,
  entry: ReportEntry,
  findings: readonly Finding[],
): ListedRecord {
  // Every finding counts here: a field is null on the exception report too.
  const own = (entry.status === "accepted" ? entry.findings : []).flatMap(({ rule }) => {
    const nulls = findRule(edition, rule)?.nulls;
    return nulls && !nulls.format ? nulls.field : [];
  });
  const pending = leafIds(edition, [...new Set([...own, ...(entry.nulling?.fields ?? [])])]);
  return {
    ...entry,
    findings: findings.map((finding) => listedFinding(edition, finding, entry.image)),
    nulled: final ? pending : [],
    pending,
  };
}

/** The fields with these ids, each once. An id that the layout lacks is passed over. */
export function fieldsOf(edition: Edition, ids: readonly string[]): Field[] {
  return [...new Set(leafIds(edition, ids))].flatMap((id) => findField(edition, id) ?? []);
}

/** What tells one record from another: its key and name, less what the heading already says. */
export function identifyingFields(edition: Edition): Field[] {
  const key = edition.key.filter((id) => !SURVEY_FIELDS.includes(id));
  return fieldsOf(edition, [...key, ...NAME_FIELDS]);
}

export function nullText(field: Field): string {
  return "?".repeat(widthOf(field));
}
