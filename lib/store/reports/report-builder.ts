import { eq } from "drizzle-orm";
import { reports } from "@/db/survey/schema";
import type { Edition } from "@/lib/engine/edition";
import type { ReportEntry } from "@/lib/reports/report";
import { INSERT } from "../handles/bulk-sql";
import { LIVE_ENTRIES, type StoredReport } from "./report-sources";
import type { Survey } from "../handles/survey";

const COLUMNS =
  "report, record, line, school, image, status, findings, kept_line, kept_image, already_stored, nulling";
const ADD_ENTRY = `${INSERT} report_entries (${COLUMNS}) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`;

/** The change that a report is made in. */
interface Maker {
  survey: Survey;
  cause: { author: { name: string } };
  at: string;
}

/** Writes the snapshot from which a format's reports and files are drawn. */
export class ReportBuilder {
  readonly id: number;
  private readonly survey: Survey;

  constructor(
    { survey, cause, at }: Maker,
    private readonly edition: Edition,
    occasion: StoredReport["occasion"],
    private readonly school: string | null = null,
  ) {
    this.survey = survey;
    this.id = survey.db
      .insert(reports)
      .values({
        format: edition.format.id,
        edition: edition.year,
        occasion,
        school,
        kinds: [],
        schools: [],
        notChecked: [],
        packVersion: survey.packVersion(),
        final: survey.isClosed(),
        createdBy: cause.author.name,
        createdAt: at,
      })
      .returning()
      .get().id;
  }

  add(entry: ReportEntry): void {
    const { record = null, line, school, image, status, findings, kept, nulling } = entry;
    this.survey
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
    this.survey.statement(sql).run({ report, format: this.edition.format.id, school });
  }

  finish(summary: Pick<StoredReport, "kinds" | "schools" | "notChecked">): StoredReport {
    const schools = summary.schools.filter(
      ({ number }) => this.school === null || number === this.school,
    );
    return this.survey.db
      .update(reports)
      .set({ ...summary, schools })
      .where(eq(reports.id, this.id))
      .returning()
      .get();
  }
}
