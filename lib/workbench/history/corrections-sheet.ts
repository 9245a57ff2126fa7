import { displayValue } from "@/lib/engine/records/field-text";
import { describeKey, differingFields } from "@/lib/engine/records/record-identity";
import { correctionsInScope } from "@/lib/store/records/corrections";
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

/** One row for each value that differs from the district's files, to carry back into its own system. */
export function* correctionRows(view: SurveyView): Generator<string[]> {
  const { survey, scope } = view;
  yield HEADINGS;
  const rows = correctionsInScope(survey, scope);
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
