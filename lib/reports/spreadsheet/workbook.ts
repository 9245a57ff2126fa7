import { PassThrough } from "node:stream";
import ExcelJS from "exceljs";

/** Excel's limit, less the heading. */
export const MOST_ROWS = 1_048_575;

export interface StreamedWorkbook {
  workbook: ExcelJS.Workbook;
  output: PassThrough;
  /** Ends the workbook, and gives the bytes that have not yet been read. */
  finish: () => AsyncIterable<Buffer>;
}

export function startWorkbook(createdAt: Date): StreamedWorkbook {
  const output = new PassThrough();
  const workbook = new ExcelJS.stream.xlsx.WorkbookWriter({ stream: output, useStyles: true });
  workbook.creator = workbook.lastModifiedBy = "Editcycle";
  workbook.created = workbook.modified = createdAt;
  const finish = (): AsyncIterable<Buffer> => {
    // It settles only once the output has been read, so it cannot be awaited first.
    workbook.commit().catch((error: unknown) => output.destroy(error as Error));
    return output as AsyncIterable<Buffer>;
  };
  return { workbook, output, finish };
}
