import { and, eq } from "drizzle-orm";
import { tabulations } from "@/db/survey/fte-schema";
import type { ReportDetail } from "@/lib/reports/figures/tabular-report";
import type { CellValue } from "@/lib/reports/spreadsheet/finding-table";
import { found } from "@/lib/support/refusal";
import type { Survey } from "../handles/survey";
import type { StoredReport } from "./report-sources";

/** Keeps the rows of the schools that the report covers. */
export function keepDetail(
  survey: Survey,
  report: StoredReport,
  kind: string,
  { columns, facts, rows }: ReportDetail,
): void {
  const { id } = survey.db
    .insert(tabulations)
    .values({ report: report.id, kind, columns, facts })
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

export function keptDetail(survey: Survey, report: number, kind: string): ReportDetail {
  const isWanted = and(eq(tabulations.report, report), eq(tabulations.kind, kind));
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
