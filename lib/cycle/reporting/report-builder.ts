import { eq } from "drizzle-orm";
import { reports } from "@/db/survey/schema";
import type { Edition } from "@/lib/engine/edition";
import type { ReportEntry } from "@/lib/reports/report";
import { INSERT } from "@/lib/store/handles/bulk-sql";
import { LIVE_ENTRIES, type StoredReport } from "@/lib/store/reports/report-sources";
import type { SurveyWriter } from "../writing/survey-writer";

const COLUMNS =
  "report, record, line, school, image, status, findings, kept_line, kept_image, already_stored, nulling";
const ADD_ENTRY = `${INSERT} report_entries (${COLUMNS}) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`;

/** Writes the snapshot from which a format's reports and files are drawn. */
export class ReportBuilder {
  readonly id: number;

  constructor(
    private readonly writer: SurveyWriter,
    private readonly edition: Edition,
    occasion: StoredReport["occasion"],
    private readonly school: string | null = null,
  ) {
    this.id = writer.survey.db
      .insert(reports)
      .values({
        format: edition.format.id,
        edition: edition.year,
        occasion,
        school,
        roles: [],
        schools: [],
        notChecked: [],
        packVersion: writer.survey.packVersion(),
        final: writer.survey.isClosed(),
        createdBy: writer.cause.author.name,
        createdAt: writer.at,
      })
      .returning()
      .get().id;
  }

  add(entry: ReportEntry): void {
    const { record = null, line, school, image, status, findings, kept, nulling } = entry;
    this.writer.survey
      .statement(ADD_ENTRY)
      .run(
        [this.id, record, line, school, image, status, JSON.stringify(findings)],
        [kept?.line ?? null, kept?.image ?? null, entry.alreadyStored ? 1 : 0],
        nulling ? JSON.stringify(nulling) : null,
      );
  }

  /** Adds the accepted records that have findings. */
  addAccepted(): void {
    const sql = `
      insert into report_entries (${COLUMNS})
      select @report, * from (${LIVE_ENTRIES} and r.status = 'accepted' and (@school is null or r.school = @school))`;
    const { id: report, school } = this;
    this.writer.survey.statement(sql).run({ report, format: this.edition.format.id, school });
  }

  finish(summary: Pick<StoredReport, "roles" | "schools" | "notChecked">): StoredReport {
    const schools = summary.schools.filter(
      ({ number }) => this.school === null || number === this.school,
    );
    return this.writer.survey.db
      .update(reports)
      .set({ ...summary, schools })
      .where(eq(reports.id, this.id))
      .returning()
      .get();
  }
}
