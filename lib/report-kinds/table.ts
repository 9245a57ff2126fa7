import type { Edition } from "@/lib/engine/edition";
import { listOf } from "@/lib/engine/rules/wording";
import { Refusal } from "@/lib/support/refusal";
import type { FormatKind, ReportKind, Trigger } from "./kind";
import { amendments } from "./kinds/amendments";
import { clashes } from "./kinds/clashes";
import { corrections } from "./kinds/corrections";
import { duplicateReport } from "./kinds/duplicate-report";
import { editListing } from "./kinds/edit-listing";
import { errorFile } from "./kinds/error-file";
import { exceptionReport } from "./kinds/exception-report";
import { invalidRecords } from "./kinds/fte-invalid-records-report";
import { studentFteErrors } from "./kinds/fte-total-error-report";
import { preliminaryFte } from "./kinds/preliminary-fte-report";
import { reconciliation } from "./kinds/reconciliation";
import { snapshotComparisons } from "./kinds/snapshot-comparisons";
import { snapshotFiles } from "./kinds/snapshot-files";
import { ruleDisagreements } from "./kinds/rule-disagreements";
import { studentCourseListing } from "./kinds/student-course-listing";
import { summary } from "./kinds/summary";
import { tableErrorListing } from "./kinds/table-error-listing";
import { teacherClassListing } from "./kinds/teacher-class-listing";
import { validationErrorFile } from "./kinds/validation-error-file";
import { validationReport } from "./kinds/validation-report";
import { wouldLoad } from "./kinds/would-load";

/** Every kind of report, in the order in which a version lists them. */
export const REPORT_KINDS: readonly ReportKind[] = [
  editListing,
  errorFile,
  duplicateReport,
  wouldLoad,
  validationReport,
  validationErrorFile,
  exceptionReport,
  tableErrorListing,
  preliminaryFte,
  studentFteErrors,
  invalidRecords,
  studentCourseListing,
  teacherClassListing,
  summary,
  ...snapshotFiles,
  corrections,
  clashes,
  amendments,
  ...snapshotComparisons,
  reconciliation,
  ruleDisagreements,
];

export const FORMAT_KINDS = REPORT_KINDS.filter((kind) => kind.about === "format");
export const SURVEY_KINDS = REPORT_KINDS.filter((kind) => kind.about === "survey");

/** The kind that a caller names, which must be one of those that the call takes. */
export function kindNamed<Kind extends ReportKind>(id: string, among: readonly Kind[]): Kind {
  const kind = among.find((each) => each.id === id);
  if (kind) return kind;
  const choices = listOf(
    among.map((each) => each.id),
    "or",
  );
  throw new Refusal(
    "invalid",
    `That is not a kind of report that can be had here. Choose ${choices}.`,
  );
}

export function kindsMadeOn(triggers: readonly Trigger[], edition: Edition): FormatKind[] {
  return FORMAT_KINDS.filter((kind) =>
    kind.triggers(edition).some((each) => triggers.includes(each)),
  );
}

export function kindMadeByName(id: string): FormatKind {
  return kindNamed(
    id,
    FORMAT_KINDS.filter(({ isMadeByName }) => isMadeByName),
  );
}
