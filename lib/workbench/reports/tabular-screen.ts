import { setImmediate as nextTurn } from "node:timers/promises";
import { TABULAR_PAGE_SIZE, type TabularPage } from "@/lib/domain/tabular-page";
import { cellText, type TabularReport } from "@/lib/reports/figures/tabular-report";
import { found } from "@/lib/support/refusal";

const ROWS_A_TURN = 5000;

export interface TabularPosition {
  /** The last, which sums up the others, if left out. */
  table?: number;
  offset: number;
}

export async function tabularPage(
  report: TabularReport,
  position: TabularPosition,
): Promise<TabularPage> {
  const table = found(report.tables.at(position.table ?? -1), "such table in this report");
  const columns = [...table.columns.entries()].filter(([, { inSection }]) => !inSection);
  const rows: TabularPage["rows"] = [];
  let read = 0;
  for (const { cells, section, isTotal = false, record } of table.rows()) {
    // One row of totals may take a whole school to sum, so the first rows each give way.
    if (++read <= TABULAR_PAGE_SIZE || read % ROWS_A_TURN === 0) await nextTurn();
    if (read <= position.offset) continue;
    const texts = columns.map(([index, column]) => cellText(cells[index], column));
    if (rows.push({ cells: texts, section, isTotal, record }) === TABULAR_PAGE_SIZE) break;
  }
  return {
    title: report.title,
    dataSet: report.dataSet,
    createdAt: report.createdAt.toISOString(),
    facts: report.facts.map(([label, value]) => ({ label, value })),
    tables: report.tables.map(({ name }) => name),
    columns: columns.map(([, { heading, numeric = false }]) => ({ heading, numeric })),
    rows,
  };
}
