import { claimOf } from "@/lib/funding/claim";
import { textOf } from "@/lib/funding/class-fields";
import { fteColumn } from "@/lib/funding/fte-column";
import { numberColumn, textColumn, type ReportDetail } from "@/lib/reports/figures/tabular-report";
import { linkedRecords, type StoredRecord } from "@/lib/store/records/records";
import { fieldsFor, nullingFact, rowOf, type Subject } from "../builders/fte-detail";
import { fteKind } from "../builders/fte-table";
import { causeText, legendFact, nulledStudents } from "../builders/nulled-students";

function detail(subject: Subject): ReportDetail {
  const { survey, edition, final } = subject;
  const fields = fieldsFor(subject);
  const sum = (records: readonly StoredRecord[]): number =>
    records.reduce((total, { image }) => total + claimOf(fields, image).fte, 0);
  return {
    columns: [
      ...[textColumn("Student", 32), textColumn("Identifier", 14), textColumn("Rules", 24)],
      numberColumn("Courses", 7),
      ...["Fundable", "Non-fundable", "Reported"].map(fteColumn),
    ],
    facts: [
      [
        "Lists",
        "Each student who has non-fundable FTE, with all of the student's accepted records at the school.",
      ],
      nullingFact(final),
      legendFact(subject),
      [
        "Limit",
        "FTE above a limit for one student is lost only if a rule of this edition says so. It is then listed under that rule.",
      ],
    ],
    rows: (school) =>
      nulledStudents(subject, school).flatMap(({ name, records }) => {
        const [first] = records;
        if (!first) return [];
        const all = linkedRecords(survey, first.format, "person", first.person).filter(
          (each) => each.status === "accepted" && each.school === school,
        );
        const causes = [...new Set(records.map((record) => causeText(subject, record)))].join("; ");
        return rowOf(first.id, (show) => [
          name,
          textOf(edition, edition.links.person, show(edition, first.image)),
          causes,
          ...[all.length, sum(all) - sum(records), sum(records), sum(all)],
        ]);
      }),
  };
}

export const studentFteErrors = fteKind({
  id: "fte-total-error-report",
  title: "Student total FTE errors",
  detail,
});
