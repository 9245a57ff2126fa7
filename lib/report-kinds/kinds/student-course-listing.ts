import { type ReportDetail } from "@/lib/reports/figures/tabular-report";
import { fieldsOf } from "@/lib/reports/model/listed-record";
import { classFields, FTE_COLUMNS, STUDENT_COLUMNS, Students } from "../builders/class-students";
import { fieldColumn, type Subject } from "../builders/fte-detail";
import { fteKind, FIRST, SECOND } from "../builders/fte-table";

function detail(subject: Subject): ReportDetail {
  const students = new Students(subject, subject.edition);
  const { edition } = students;
  const fields = [...classFields(edition), ...fieldsOf(edition, edition.schedule.shows)];
  return {
    columns: [...STUDENT_COLUMNS, ...fields.map(fieldColumn), ...FTE_COLUMNS],
    facts: students.facts,
    rows: (school) =>
      students.at(school).map(({ name, record }) => students.row(name, record, fields)),
  };
}

export const studentCourseListing = fteKind({
  id: "student-course-listing",
  title: "Student course listing",
  isMadeByName: true,
  detail,
  levels: [{ by: [FIRST, SECOND], label: () => "Student total" }],
});
