import { and, desc, eq, inArray, lt, or } from "drizzle-orm";
import { lineOrders } from "@/db/survey/extract-schema";
import { submissions } from "@/db/survey/schema";
import type { Survey } from "../handles/survey";

/** Enough to take back a week of extracts exactly. */
const ORDERS_KEPT = 7;

/** Where each record first stood, for a file whose order was never kept, or no longer is. */
const LINES_AS_STORED = `
  select id record, line from records where format = @format and line is not null
  union all select record, line from line_changes where change = @change and format = @format and line is not null`;

/** `records` has, for each line from 0, its record's id. */
export function keepLineOrder({ db }: Survey, submission: number, records: Int32Array): void {
  const bytes = Buffer.from(records.buffer, records.byteOffset, records.byteLength);
  db.insert(lineOrders).values({ submission, records: bytes }).run();
}

function ordersOf({ db }: Survey, format: string, before = Number.MAX_SAFE_INTEGER): number[] {
  return db
    .select({ id: submissions.id })
    .from(lineOrders)
    .innerJoin(submissions, eq(submissions.id, lineOrders.submission))
    .where(
      and(
        eq(submissions.format, format),
        eq(submissions.status, "loaded"),
        lt(submissions.change, before),
      ),
    )
    .orderBy(desc(submissions.id))
    .all()
    .map(({ id }) => id);
}

function* linesIn({ db }: Survey, submission: number): Generator<[record: number, line: number]> {
  const order = db.select().from(lineOrders).where(eq(lineOrders.submission, submission)).get();
  const records = new Int32Array(new Uint8Array(order?.records ?? []).buffer);
  for (let line = 1; line < records.length; line++) yield [records[line] ?? 0, line];
}

/**
 * By record id, its line in the format's last whole file, or in the last before a change. It is 0
 * for a record that the file did not have.
 */
export function linesByRecord(survey: Survey, format: string, before?: number): Int32Array {
  const lastId = "select seq from sqlite_sequence where name = 'records'";
  const lines = new Int32Array((survey.statement<number>(lastId).pluck().get() ?? 0) + 1);
  const [submission] = ordersOf(survey, format, before);
  if (submission !== undefined) {
    for (const [record, line] of linesIn(survey, submission)) lines[record] = line;
    return lines;
  }
  const stored = { format, change: before ?? 0 };
  for (const row of survey.rows<{ record: number; line: number }>(LINES_AS_STORED, stored))
    lines[row.record] = row.line;
  return lines;
}

export function dropOldLineOrders(survey: Survey, format: string): void {
  const { db } = survey;
  const takenBack = db
    .select({ id: submissions.id })
    .from(submissions)
    .where(eq(submissions.status, "rolled-back"));
  const old = ordersOf(survey, format).slice(ORDERS_KEPT);
  db.delete(lineOrders)
    .where(or(inArray(lineOrders.submission, old), inArray(lineOrders.submission, takenBack)))
    .run();
}
