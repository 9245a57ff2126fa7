import { desc, eq, gt } from "drizzle-orm";
import { adoptions } from "@/db/survey/pack-schema";
import { reports } from "@/db/survey/schema";
import { recordsIn } from "@/lib/domain/counts";
import type { Edition } from "@/lib/engine/edition";
import { findRule, type Finding } from "@/lib/engine/finding";
import type { NotChecked } from "@/lib/engine/rules/compile-rule";
import { emptyTotals, type RecordStatus, type Totals } from "@/lib/engine/totals";
import type { ReportEntry, ReportSchool, ReportSource } from "@/lib/reports/report";
import { reportSchools } from "@/lib/reports/report-schools";
import { found, Refusal } from "@/lib/support/refusal";
import { recordCountsOf } from "../findings/counts";
import type { Survey } from "../handles/survey";
import { aggregatesOf } from "../records/records";
import { submissionOfReport, wholeFileInForce } from "../submissions/submissions";

export type StoredReport = typeof reports.$inferSelect;

interface EntryRow {
  record: number | null;
  line: number | null;
  school: string;
  image: string;
  status: RecordStatus;
  findings: string;
  kept_line: number | null;
  kept_image: string | null;
  already_stored: number;
  nulling: string | null;
}

/** The stored records of @format that have open findings or are nulled, in the shape of `report_entries`. */
export const LIVE_ENTRIES = `
  select r.id record, r.line, r.school, r.image, r.status,
    (select json_group_array(json_patch('{}', json_object(
        'rule', rule, 'kind', kind, 'fields', json(fields), 'detail', detail)) order by id)
      from findings where record = r.id and not excused and kind <> 'returned') findings,
    kept.line kept_line, kept.image kept_image, 0 already_stored,
    (select json_object('fields', json(fields), 'format', format, 'rule', rule)
      from fte_risks where record = r.id and standing = 'nulled') nulling
  from records r
  left join records kept on r.status = 'duplicate' and kept.id = (
    select id from records where format = r.format and key = r.key and status <> 'duplicate' order by status limit 1)
  where +r.format = @format and r.id in (
    select record from findings where format = @format and not excused and kind <> 'returned'
    union select record from fte_risks)`;

const LIVE_ENTRIES_OF_SCHOOL = LIVE_ENTRIES.replace(
  "where format = @format",
  "where school = @school and +format = @format",
).replace("from fte_risks)", "from fte_risks where school = @school)");

function toEntry(row: EntryRow): ReportEntry {
  const { record, line, school, image, status } = row;
  return {
    record,
    line,
    school,
    image,
    status,
    findings: JSON.parse(row.findings) as Finding[],
    kept: row.kept_image === null ? undefined : { line: row.kept_line, image: row.kept_image },
    alreadyStored: row.already_stored === 1,
    nulling: row.nulling === null ? undefined : (JSON.parse(row.nulling) as ReportEntry["nulling"]),
  };
}

function* entriesFrom(survey: Survey, sql: string, parameters: object): Generator<ReportEntry> {
  for (const row of survey.rows<EntryRow>(sql, parameters)) yield toEntry(row);
}

export function liveSchools(survey: Survey, format: string): ReportSchool[] {
  const totals = recordCountsOf(survey, null, format).map((counts): [string, Totals] => {
    const { school, accepted, rejected, duplicates, withValidations: nonFatal } = counts;
    return [
      school,
      {
        ...emptyTotals(),
        submitted: recordsIn(counts),
        accepted,
        added: accepted,
        rejected,
        duplicates,
        nonFatal,
      },
    ];
  });
  return reportSchools(new Map(totals), aggregatesOf(survey, format), survey.rules().schoolNames());
}

function isEditIn(edition: Edition): (entry: NotChecked) => boolean {
  return ({ rule }) => ["reject", "duplicate"].includes(findRule(edition, rule)?.kind ?? "");
}

/** Reads the one column, because the whole row holds the totals of every school. */
function notCheckedIn({ db }: Survey, report: number): readonly NotChecked[] {
  const { notChecked, id } = reports;
  return db.select({ notChecked }).from(reports).where(eq(id, report)).get()?.notChecked ?? [];
}

/** The reject rules that could not run when a format was loaded, or last judged again. */
export function editRulesNotRun(survey: Survey, format: string): NotChecked[] {
  const rules = survey.rules();
  const load = wholeFileInForce(survey, format);
  const since = survey.db
    .select()
    .from(adoptions)
    .where(gt(adoptions.change, load?.change ?? 0))
    .orderBy(desc(adoptions.change))
    .all()
    .find(({ notChecked }) => notChecked[format]);
  const entries = load
    ? (since?.notChecked[format] ?? notCheckedIn(survey, load.report))
    : rules.notChecked(format);
  return entries.filter(isEditIn(rules.edition(format)));
}

/**
 * Reject rules run when a record arrives, so one that could not run then stays not checked even
 * after the format or date that it needs has come.
 */
export function liveNotChecked(survey: Survey, format: string): NotChecked[] {
  const rules = survey.rules();
  const isEdit = isEditIn(rules.edition(format));
  const now = rules.notChecked(format);
  const then = editRulesNotRun(survey, format).map((entry) => {
    if (now.some(({ rule }) => rule === entry.rule)) return entry;
    return {
      ...entry,
      reason: `${entry.reason} That came after the file did, so only records changed since have been checked.`,
    };
  });
  return [...then, ...now.filter((entry) => !isEdit(entry))];
}

function heading(
  survey: Survey,
  format: string,
  packVersion = survey.packVersion(),
): Pick<ReportSource, "survey" | "districtName" | "edition" | "packVersion"> {
  const districtName = survey.rules().districtName();
  const edition = survey.editionUnder(packVersion, format);
  return { survey: survey.id, districtName, edition, packVersion };
}

/** A format's stored records as they stand. */
export function liveSource(survey: Survey, format: string): ReportSource {
  return {
    ...heading(survey, format),
    createdAt: survey.installation.now(),
    final: survey.isClosed(),
    notChecked: liveNotChecked(survey, format),
    schools: liveSchools(survey, format),
    wholeDistrict: true,
    entries: (school) =>
      school === undefined
        ? entriesFrom(survey, `${LIVE_ENTRIES} order by r.id`, { format })
        : entriesFrom(survey, `${LIVE_ENTRIES_OF_SCHOOL} order by r.id`, { format, school }),
  };
}

export function getReport({ db }: Survey, id: number): StoredReport {
  return found(db.select().from(reports).where(eq(reports.id, id)).get(), "such report");
}

/** Newest first. */
export function listReports({ db }: Survey): StoredReport[] {
  return db.select().from(reports).orderBy(desc(reports.id)).all();
}

export function storedSource(survey: Survey, report: StoredReport): ReportSource {
  if (report.kinds.length === 0)
    throw new Refusal(
      "not-found",
      "Findings are listed only for the last few extracts that are in force.",
    );
  const submission = submissionOfReport(survey, report.id);
  const all = "select * from report_entries where report = @report";
  return {
    ...heading(survey, report.format, report.packVersion),
    createdAt: new Date(report.createdAt),
    file: submission && {
      name: submission.name,
      type: submission.type,
      held: submission.status === "held" || submission.status === "superseded",
    },
    final: report.final,
    notChecked: report.notChecked,
    schools: report.schools,
    wholeDistrict: report.school === null,
    entries: (school) =>
      school === undefined
        ? entriesFrom(survey, `${all} order by line, id`, { report: report.id })
        : entriesFrom(survey, `${all} and school = @school order by line, id`, {
            report: report.id,
            school,
          }),
  };
}

const PAGE_SIZE = 2000;

/** The lines of a file that were not accepted, in order, a page at a time. */
export function* refusedLines(
  survey: Survey,
  report: number,
): Generator<ReportEntry & { line: number }, undefined> {
  const sql = `select * from report_entries where report = ? and line > ? and status <> 'accepted' order by line limit ${PAGE_SIZE}`;
  for (let after = 0; ;) {
    const rows = survey.statement<EntryRow & { line: number }>(sql).all(report, after);
    for (const row of rows) yield { ...toEntry(row), line: (after = row.line) };
    if (rows.length < PAGE_SIZE) return;
  }
}
