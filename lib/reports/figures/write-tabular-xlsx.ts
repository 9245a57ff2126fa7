import { setImmediate as nextTurn } from "node:timers/promises";
import { formatTime } from "../model/report-time";
import { readyChunks } from "../ready-chunks";
import { SheetWriter } from "../spreadsheet/sheet-writer";
import { MOST_ROWS, startWorkbook } from "../spreadsheet/workbook";
import { textColumn, type TabularReport } from "./tabular-report";

const ROWS_A_TURN = 50;
/** Room for a heading's filter button. */
const MARGIN = 5;

export async function* writeTabularXlsx(report: TabularReport): AsyncGenerator<Buffer> {
  const { workbook, output, finish } = startWorkbook(report.createdAt);
  for (const [index, table] of report.tables.entries()) {
    const columns = table.columns.map((column) => ({ ...column, width: column.width + MARGIN }));
    let sheet = new SheetWriter(workbook, table.name, columns);
    let written = 0;
    for (const { cells, isTotal } of table.rows()) {
      // Totals are left out of the detail, so that it can be filtered and summed.
      if (isTotal && index === 0 && report.tables.length > 1) continue;
      if (written > 0 && written % MOST_ROWS === 0) {
        sheet.end();
        sheet = new SheetWriter(workbook, `Continued ${written / MOST_ROWS + 1}`, columns);
      }
      if (isTotal) sheet.addTotal(cells);
      else sheet.add(cells);
      if (++written % ROWS_A_TURN > 0) continue;
      await nextTurn();
      yield* readyChunks(output);
    }
    sheet.end();
  }
  const about = new SheetWriter(workbook, "About", [
    textColumn("Report", 20),
    textColumn(report.title, 110),
  ]);
  about.add(["Data set", report.dataSet]);
  about.add(["For", `${report.district}, ${report.survey}`]);
  about.add(["Made", formatTime(report.createdAt)]);
  for (const fact of report.facts) about.add(fact);
  about.end();
  yield* finish();
}
