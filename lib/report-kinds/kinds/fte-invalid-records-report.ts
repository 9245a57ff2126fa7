import { tellingKey } from "@/lib/engine/records/record-identity";
import { claimOf } from "@/lib/funding/claim";
import { shownValue, textOf } from "@/lib/funding/class-fields";
import { fteColumn } from "@/lib/funding/fte-column";
import { textColumn, type ReportDetail } from "@/lib/reports/figures/tabular-report";
import { fieldsOf } from "@/lib/reports/model/listed-record";
import { riskOf } from "@/lib/store/funding/fte-risks";
import { fieldColumn, fieldsFor, nullingFact, rowOf, type Subject } from "../builders/fte-detail";
import { fteKind } from "../builders/fte-table";
import { causeText, legendFact, nulledStudents } from "../builders/nulled-students";

function detail(subject: Subject): ReportDetail {
  const { survey, edition, final } = subject;
  const fields = fieldsFor(subject);
  const { person } = edition.links;
  const telling = tellingKey(edition).filter((id) => ![...person, "school"].includes(id));
  const shown = [...fieldsOf(edition, telling), fields.grade, fields.program];
  return {
    columns: [
      ...[textColumn("Student", 30), textColumn("Identifier", 14)],
      ...shown.map(fieldColumn),
      textColumn("FTE", 6),
      textColumn("Rule", 12),
      { ...fteColumn("FTE pending"), width: 10 },
    ],
    facts: [
      [
        "Lists",
        "Each accepted record whose FTE is non-fundable, once, under the first rule that nulls it. That rule may be broken on another of the student's records.",
      ],
      nullingFact(final),
      legendFact(subject),
      ["FTE pending", "The FTE as it was submitted. A nulled value is shown as question marks."],
    ],
    rows: (school) =>
      nulledStudents(subject, school).flatMap(({ name, records }) =>
        records.map((record) => {
          const nulled = final ? (riskOf(survey, record.id)?.fields ?? []) : [];
          const cause = causeText(subject, record);
          return rowOf(record.id, (show) => {
            const image = show(edition, record.image);
            return [
              name,
              textOf(edition, person, image),
              ...[...shown, fields.fte].map((field) => shownValue(field, image, nulled)),
              cause,
              claimOf(fields, record.image).fte,
            ];
          });
        }),
      ),
  };
}

export const invalidRecords = fteKind({
  id: "fte-invalid-records-report",
  title: "Records invalid for FTE funding",
  detail,
});
