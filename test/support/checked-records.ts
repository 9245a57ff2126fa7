import type { SurveyRules } from "@/lib/catalog/survey-rules";
import { checkSurvey, type FileToCheck } from "@/lib/check/check-survey";
import { entryOf } from "@/lib/load/report-lines";

/** Checks files, and spells out every line of each as `records`. */
export function checkWithRecords(files: FileToCheck[], rules: SurveyRules) {
  return checkSurvey(files, rules).map((file) => ({
    ...file,
    records: file.lines.rowsWhere(() => true).map((row) => entryOf(file, row, file.survey)),
  }));
}

export type CheckedWithRecords = ReturnType<typeof checkWithRecords>[number];
