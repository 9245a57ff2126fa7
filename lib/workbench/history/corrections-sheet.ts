import type { Correction } from "@/lib/domain/correction";
import { displayValue } from "@/lib/engine/records/field-text";
import { describeKey, differingFields } from "@/lib/engine/records/record-identity";
import { scopeParameter, WITHIN_SCOPE } from "@/lib/store/findings/counts";
import { findRecord } from "@/lib/store/records/records";
import type { SurveyView } from "../survey-view";

const HEADINGS = [
  "Format",
  "School",
  "Name",
  "Key as sent",
  "Correction",
  "Field",
  "Sent",
  "Now",
  "By",
  "At",
];

// Drizzle would hold every row at once, and a bulk fix can make hundreds of thousands.
const IN_SCOPE = `
  select record, format, school, sent, current, corrected_by correctedBy, corrected_at correctedAt from corrections
  where ${WITHIN_SCOPE} order by format, school, record`;

/** One row for each value that differs from the district's files, to carry back into its own system. */
export function* correctionRows(view: SurveyView): Generator<string[]> {
  const { survey, scope } = view;
  yield HEADINGS;
  const rows = survey.rows<Omit<Correction, "sentAsDuplicate">>(IN_SCOPE, scopeParameter(scope));
  for (const { record: id, format, school, sent, current, correctedBy, correctedAt } of rows) {
    const edition = view.rules.edition(format);
    const record = findRecord(survey, id);
    const subject = [
      edition.format.name,
      school,
      (record && view.nameOf(record)) ?? "",
      describeKey(edition, sent ?? current ?? ""),
    ];
    if (current === null) {
      yield [...subject, "Deleted", "", "", "", correctedBy, correctedAt];
      continue;
    }
    const before = sent ?? " ".repeat(edition.length);
    for (const field of differingFields(edition, before, current)) {
      const values = [displayValue(before, field), displayValue(current, field)];
      yield [
        ...subject,
        sent === null ? "Added" : "Changed",
        field.name,
        ...values,
        correctedBy,
        correctedAt,
      ];
    }
  }
}
