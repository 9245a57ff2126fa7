import { and, eq } from "drizzle-orm";
import { lineChanges, type MergedCorrection } from "@/db/survey/extract-schema";
import type { Departed } from "@/lib/load/holdings";
import type { UndoneLine } from "@/lib/load/take-back";
import { INSERT } from "../handles/bulk-sql";
import type { Survey } from "../handles/survey";

export type LineChange = Omit<typeof lineChanges.$inferSelect, "id">;

/** A record that left this many files ago, or fewer, is known if it comes back. */
const FILES_REMEMBERED = 14;

const ADD = `
  ${INSERT} line_changes (change, record, format, school, before, misfit_before, submission, line, version,
    after, misfit_after, outcome, correction)
  values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`;

/** Leaves out a record with an open "unmatched" clash, since a person must choose its line. */
const DEPARTED = `
  with recent as (
    select change from submissions where format = @format and change > @since and type <> 'batch'
    union select id from changes where method = 'rollback' and id > @since
    order by 1 desc limit ${FILES_REMEMBERED})
  select record, before image, correction,
    (select kind from clashes where record = gone.record and settled_by is null order by id desc) clash
  from line_changes gone
  where change in recent and format = @format and after is null and before is not null
    and not exists (select 1 from records where id = gone.record)
    and not exists (select 1 from corrections where record = gone.record)
    and not exists (select 1 from line_changes where record = gone.record and id > gone.id)
    and clash is not 'unmatched'`;

const LAST_VERSION = `
  select max(version) from (
    select version from line_changes where record = @record
    union all select before ->> 'version' from record_changes where record = @record)`;

export function addLineChange(survey: Survey, row: LineChange): void {
  const json = (value: object | null): string | null => value && JSON.stringify(value);
  const { change, record, format, school, submission, line, version, outcome } = row;
  survey
    .statement(ADD)
    .run(
      [
        change,
        record,
        format,
        school,
        row.before,
        json(row.misfitBefore),
        submission,
        line,
        version,
      ],
      [row.after, json(row.misfitAfter), outcome, json(row.correction)],
    );
}

/** What one change did to a format's lines, by record. */
export function linesChangedBy(
  { db }: Survey,
  change: number,
  format: string,
): Map<number, UndoneLine> {
  const rows = db
    .select()
    .from(lineChanges)
    .where(and(eq(lineChanges.change, change), eq(lineChanges.format, format)))
    .all();
  return new Map(
    rows.map(({ record, before, misfitBefore, after, correction }) => [
      record,
      {
        before: before === null ? undefined : { image: before, misfit: misfitBefore ?? undefined },
        after,
        correction: correction ?? undefined,
      },
    ]),
  );
}

/** The records that recent files dropped. `since` is a change after which the layout has not moved. */
export function departedFrom(survey: Survey, format: string, since: number): Departed[] {
  return survey
    .statement<Omit<Departed, "correction"> & { correction: string | null; clash: string | null }>(
      DEPARTED,
    )
    .all({ format, since })
    .map(({ record, image, correction, clash }) => {
      const merged = clash && correction ? (JSON.parse(correction) as MergedCorrection) : undefined;
      return { record, image, correction: merged?.before };
    });
}

/** The version that a record had when it went, so that an old form cannot be saved on its return. */
export function lastVersionOf(survey: Survey, record: number): number {
  return survey.statement<number | null>(LAST_VERSION).pluck().get({ record }) ?? 0;
}
