import { and, eq } from "drizzle-orm";
import { tabulations } from "@/db/survey/fte-schema";
import type { FteOption, TabularRole } from "@/lib/engine/fte-reports";
import type { CellValue } from "@/lib/reports/spreadsheet/finding-table";
import type { Survey } from "@/lib/store/handles/survey";
import type { StoredReport } from "@/lib/store/reports/report-sources";
import { found } from "@/lib/support/refusal";
import { studentCourseListing, teacherClassListing } from "./class-drafts";
import type { Draft, Subject } from "./draft";
import { invalidRecords, preliminaryFte, studentFteErrors } from "./fte-drafts";

const DRAFTS: Record<TabularRole, (subject: Subject) => Draft> = {
  "preliminary-fte-report": preliminaryFte,
  "fte-total-error-report": studentFteErrors,
  "fte-invalid-records-report": invalidRecords,
  "student-course-listing": studentCourseListing,
  "teacher-class-listing": teacherClassListing,
};

/** From the records as they stand. */
export function liveDraft(
  survey: Survey,
  format: string,
  role: TabularRole,
  fte: FteOption = "A",
): Draft {
  const rules = survey.rules();
  return DRAFTS[role]({
    survey,
    rules,
    edition: rules.edition(format),
    final: survey.isClosed(),
    fte,
  });
}

/** Keeps the rows that the report now has, for the schools that it covers. */
export function keepDraft(
  survey: Survey,
  report: StoredReport,
  role: TabularRole,
  fte?: FteOption,
): void {
  const { columns, facts, rows } = liveDraft(survey, report.format, role, fte);
  const { id } = survey.db
    .insert(tabulations)
    .values({ report: report.id, role, columns, facts })
    .returning()
    .get();
  const insert = survey.statement("insert into tabulated_rows values (null, ?, ?, ?, ?, ?)");
  for (const { number } of report.schools) {
    for (const { record, cells, unmasked } of rows(number))
      insert.run(id, number, record, JSON.stringify(cells), unmasked && JSON.stringify(unmasked));
  }
}

interface StoredRow {
  record: number | null;
  cells: string;
  unmasked: string | null;
}

export function keptDraft(survey: Survey, report: number, role: TabularRole): Draft {
  const isWanted = and(eq(tabulations.report, report), eq(tabulations.role, role));
  const { id, columns, facts } = found(
    survey.db.select().from(tabulations).where(isWanted).get(),
    "such report",
  );
  const sql =
    "select * from tabulated_rows where tabulation = @id and school = @school order by id";
  const parse = (json: string): CellValue[] => JSON.parse(json) as CellValue[];
  return {
    columns,
    facts,
    *rows(school) {
      for (const { record, cells, unmasked } of survey.rows<StoredRow>(sql, { id, school }))
        yield { record, cells: parse(cells), unmasked: unmasked === null ? null : parse(unmasked) };
    },
  };
}
