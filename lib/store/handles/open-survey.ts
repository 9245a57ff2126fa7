import type { Db } from "@/db/open-database";
import type { closings, ReferenceData } from "@/db/survey/schema";
import { SurveyRules } from "@/lib/catalog/survey-rules";
import {
  cycleState,
  datesForRules,
  todayAt,
  type CalendarEntry,
  type CycleState,
} from "@/lib/domain/calendar";
import type { KeptFigures } from "@/lib/domain/funding-figures";
import type { Edition } from "@/lib/engine/edition";
import type { SurveyId } from "@/lib/engine/survey-context";
import { found } from "@/lib/support/refusal";
import { ComparedSurveys, comparisonStamp, type OtherSurvey } from "../findings/compared-surveys";
import { findCalendarEntry } from "../installation/calendar";
import { figuresInForce } from "../installation/funding-figures";
import { modeOf } from "../installation/mode";
import type { PackShelf } from "../installation/pack-shelf";
import { suppliedVersions, suppliedTables } from "../installation/supplied-tables";
import type { ControlDatabase } from "./control-database";
import { SurveyDatabase } from "./survey-database";

/** What a survey needs of the installation that holds it. */
interface Host extends ControlDatabase {
  readonly packs: PackShelf;
  survey(id: SurveyId): OtherSurvey;
}

/** One district's survey: its database, and the rules as they now apply to it. */
export class OpenSurvey<Installation extends Host> extends SurveyDatabase {
  private compiled: { stamp: string; rules: SurveyRules } | undefined;

  constructor(
    readonly installation: Installation,
    id: SurveyId,
    db: Db,
    /** Dates to go by in place of the calendar's, for a copy that previews them. */
    private readonly supposedDates?: CalendarEntry,
  ) {
    super(id, db);
  }

  /** The formats that have been loaded, or declared to have nothing to report. */
  arrivedFormats(): string[] {
    const catalog = this.installation.packs.catalog(this.packVersion());
    const order = (format: string): number => catalog.format(format)?.order ?? 0;
    return this.statement<string>("select format from formats")
      .pluck()
      .all()
      .sort((a, b) => order(a) - order(b));
  }

  /** Whether a file has been taken, even to be held, or a format declared to have nothing to report. */
  isStarted(): boolean {
    return (
      this.statement("select 1 from formats union all select 1 from submissions").get() !==
      undefined
    );
  }

  isClosed(): boolean {
    return this.statement("select 1 from closings where reopened_at is null").get() !== undefined;
  }

  cycle(): CycleState {
    const { installation } = this;
    return cycleState(this.dates(), installation.now(), modeOf(installation));
  }

  private dates(): CalendarEntry | undefined {
    return this.supposedDates ?? findCalendarEntry(this.installation, this.id);
  }

  /**
   * The version of the packs that judges the survey or, given a change, that did then. It is fixed
   * by the first write, and moves only when the survey's records have been brought into line.
   */
  packVersion(change = Number.MAX_SAFE_INTEGER): number {
    const sql = "select version from adoptions where change <= ? order by change desc limit 1";
    const adopted = this.statement<{ version: number }>(sql).get(change);
    return adopted?.version ?? this.installation.packs.activeVersion();
  }

  /** For reading what was stored under a version of the packs, whose layout may not be today's. */
  editionUnder(version: number, format: string): Edition {
    const edition = this.installation.packs.catalog(version).edition(format, this.id.year);
    return found(edition, `format "${format}"`);
  }

  /** A closed survey keeps the reference files and dates that last judged it. */
  referenceData(): ReferenceData {
    const { installation, id } = this;
    const sql = "select judged_under from formats order by arrived_at limit 1";
    const kept = this.isClosed() && this.statement<string>(sql).pluck().get();
    if (kept) return JSON.parse(kept) as ReferenceData;
    return {
      tables: suppliedVersions(installation, id.year),
      calendar: datesForRules(this.dates()),
    };
  }

  /** The funding figures that weigh and price its FTE. A closed survey keeps those of its close. */
  figures(): KeptFigures | undefined {
    const sql = "select funding from closings where reopened_at is null";
    const kept = this.statement<string | null>(sql).pluck().get();
    if (!kept) return figuresInForce(this.installation, this.id.year);
    return (JSON.parse(kept) as typeof closings.$inferSelect.funding)?.figures;
  }

  /** Compiled again only when something that rules can see has changed. */
  rules(): SurveyRules {
    const { installation, id } = this;
    const { tables, calendar } = this.referenceData();
    const version = this.packVersion();
    const catalog = installation.packs.catalog(version);
    const byName = this.statement<string>("select format from formats where by_name").pluck().all();
    // At the close, a format that never came counts as sent with no records.
    const submitted = this.isClosed() ? catalog.formatIds() : this.arrivedFormats();
    const today = todayAt(installation.now());

    const seen = [version, today, calendar, submitted, byName, tables, comparisonStamp(this)];
    const stamp = JSON.stringify(seen);
    if (this.compiled?.stamp !== stamp) {
      const rules = new SurveyRules(catalog, {
        ...id,
        today,
        calendar,
        submitted: new Set(submitted),
        byName: new Set(byName),
        supplied: suppliedTables(installation, tables),
        otherSurveys: new ComparedSurveys(this, catalog),
      });
      this.compiled = { stamp, rules };
    }
    return this.compiled.rules;
  }
}
