import type { SurveyRules } from "@/lib/catalog/survey-rules";
import type { Edition } from "@/lib/engine/edition";
import type { Finding } from "@/lib/engine/finding";
import type { NotChecked } from "@/lib/engine/rules/compile-rule";
import { inEditingOrder } from "@/lib/engine/rules/initial-edit";
import { isHeld, type SchoolTotals } from "@/lib/engine/totals";
import type { SurveyFile } from "@/lib/intake/survey-file";
import { editLines } from "@/lib/load/edit-lines";
import { Reach } from "@/lib/load/reach";
import { readLines } from "@/lib/load/read-lines";
import { totalsOf, type EditedFile } from "@/lib/load/report-lines";
import { NO_SURVEY, WithFiles, type SurveyRecords } from "@/lib/load/survey-records";
import { validateLines, validateSchools } from "@/lib/load/validate";
import { Workspace } from "@/lib/load/workspace";

export interface FileToCheck {
  format: string;
  file: SurveyFile;
}

export interface CheckedFile extends EditedFile {
  name: string;
  edition: Edition;
  /** The accepted records of all the files. */
  survey: SurveyRecords;
  totals: SchoolTotals;
  held: boolean;
  aggregates: Map<string, Finding[]>;
  notChecked: readonly NotChecked[];
  notes: string[];
}

/**
 * Takes one district's initial submission through the stages of a load, with nothing to compare it
 * with and nothing applied. The validations see the accepted records of every file, even of one that
 * the 20 percent rule holds. The result can be read until the workspace is closed.
 */
export function checkSurvey(
  files: readonly FileToCheck[],
  before: SurveyRules,
  workspace = new Workspace(),
): CheckedFile[] {
  const rules = before.withSubmitted(
    files.map(({ format }) => format),
    files.filter(({ file }) => file.byName).map(({ format }) => format),
  );
  const read = files.map(({ format, file }) => {
    const edition = rules.edition(format);
    const lines = readLines(edition, file.records(edition, rules.context), workspace);
    return { format, file, lines };
  });
  const withFiles = (): SurveyRecords =>
    new WithFiles(
      NO_SURVEY,
      read.map(({ lines }) => lines),
    );

  const edited = inEditingOrder(read, ({ format }) => rules.of(format))
    .map((each) => ({ each, keepers: editLines(each.lines, rules.of(each.format), withFiles()) }))
    .sort((a, b) => read.indexOf(a.each) - read.indexOf(b.each));

  const survey = withFiles();
  const everything = new Reach();
  for (const { format } of files) everything.touchWhole(format);
  return edited.map(({ each: { format, file, lines }, keepers }): CheckedFile => {
    validateLines(lines, rules.of(format), survey.all(format), survey);
    const listed = rules.schoolNames().keys();
    const aggregates = validateSchools(rules.of(format), everything, survey, { listed });
    const totals = totalsOf(lines, survey);
    return {
      name: file.name,
      edition: lines.edition,
      lines,
      keepers,
      survey,
      totals,
      held: isHeld(totals.sum()),
      aggregates: new Map([...aggregates].filter(([, findings]) => findings.length > 0)),
      notChecked: rules.notChecked(format),
      notes: [...file.notes(), ...rules.caveats(format)],
    };
  });
}
