import type Database from "better-sqlite3";
import type { Db } from "@/db/open-database";
import { surveyKey } from "@/lib/domain/survey-key";
import type { SurveyId } from "@/lib/engine/survey-context";

/** One survey's database, with nothing of its rules. */
export class SurveyDatabase {
  readonly key: string;
  private readonly statements = new Map<string, Database.Statement>();
  private readonly cursors = new Set<Iterator<unknown>>();

  constructor(
    readonly id: SurveyId,
    readonly db: Db,
  ) {
    this.key = surveyKey(id);
  }

  /** A prepared statement, for paths that run once for every record. */
  statement<Row = unknown>(sql: string): Database.Statement<unknown[], Row> {
    let statement = this.statements.get(sql);
    if (!statement) this.statements.set(sql, (statement = this.db.$client.prepare(sql)));
    // The shape of its rows stays on a statement, and the last caller may have asked for another.
    else if (statement.reader) statement.pluck(false).raw(false);
    return statement as Database.Statement<unknown[], Row>;
  }

  /** Rows as they are asked for, from a statement of their own, since a download keeps it busy. */
  *rows<Row>(sql: string, parameters: object): Generator<Row> {
    const cursor = this.db.$client.prepare<object, Row>(sql).iterate(parameters);
    this.cursors.add(cursor);
    try {
      yield* cursor;
    } finally {
      this.cursors.delete(cursor);
    }
  }

  close(): void {
    // A download that was given up may have left rows unread, and SQLite would refuse to close.
    for (const cursor of this.cursors) cursor.return?.();
    this.db.$client.close();
  }
}
