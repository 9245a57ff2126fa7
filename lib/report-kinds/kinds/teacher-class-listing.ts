import { hasSchedule, rosterEdition, textOf } from "@/lib/funding/class-fields";
import { textColumn, type ReportDetail } from "@/lib/reports/figures/tabular-report";
import { nameOnRecords } from "@/lib/store/records/person-name";
import { linkedRecords } from "@/lib/store/records/records";
import { memoized } from "@/lib/support/memoized";
import {
  accepted,
  classFields,
  FTE_COLUMNS,
  STUDENT_COLUMNS,
  Students,
} from "../builders/class-students";
import { fieldColumn, type Show, type Subject } from "../builders/fte-detail";
import { fteKind, FIRST, SECOND } from "../builders/fte-table";

/** A class with several teachers is listed once, so that its FTE is counted once. */
function detail(subject: Subject): ReportDetail {
  const { survey, rules, edition } = subject;
  const students = new Students(
    subject,
    hasSchedule(edition) ? rosterEdition(rules, edition) : undefined,
  );
  const fields = [students.funding.grade, students.funding.program];
  const meeting = classFields(students.edition).map(({ id }) => id);
  return {
    columns: [
      textColumn("Teacher", 24),
      textColumn("Class", 20),
      ...STUDENT_COLUMNS,
      ...fields.map(fieldColumn),
      ...FTE_COLUMNS,
    ],
    facts: [
      [
        "Class",
        classFields(students.edition)
          .map(({ name }) => name)
          .join(", ") + ".",
      ],
      ...students.facts,
    ],
    rows(school) {
      const teachersOf = memoized((group: string) =>
        accepted(linkedRecords(survey, edition.format.id, "group", group)).map((record) => ({
          image: record.image,
          name: nameOnRecords(survey, rules, record),
        })),
      );
      const label = (group: string | null, show: Show): string =>
        teachersOf(group ?? "")
          .map(
            ({ name, image }) =>
              name ?? textOf(edition, edition.links.person, show(edition, image)),
          )
          .join("; ") || "No teacher";
      const whole: Show = (_edition, image) => image;
      const placeOf = memoized((group: string) => `${label(group, whole)} ${group}`);
      return students
        .at(school)
        .sort((a, b) =>
          placeOf(a.record.grouping ?? "").localeCompare(placeOf(b.record.grouping ?? "")),
        )
        .map(({ name, record }) =>
          students.row(name, record, fields, (show) => [
            label(record.grouping, show),
            textOf(students.edition, meeting, show(students.edition, record.image)),
          ]),
        );
    },
  };
}

export const teacherClassListing = fteKind({
  id: "teacher-class-listing",
  title: "Teacher class listing",
  isMadeByName: true,
  offersUnmasked: true,
  detail,
  levels: [{ by: [FIRST, SECOND], label: () => "Class total" }],
});
