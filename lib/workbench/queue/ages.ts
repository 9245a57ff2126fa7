import { and, gte, isNull, lte, or, sql, type SQL } from "drizzle-orm";
import { findings } from "@/db/survey/schema";
import type { AgeFilter, FindingAge } from "@/lib/domain/finding-age";
import { lastWrittenWithoutHistory } from "@/lib/store/findings/trends";
import type { Survey } from "@/lib/store/handles/survey";
import { latestNight, type Night } from "@/lib/store/submissions/nights";
import { found } from "@/lib/support/refusal";

const A_DAY = 86_400_000;

type Changes = Pick<typeof findings.$inferSelect, "raised" | "returned">;

/** How old a survey's findings are, for the length of one request. */
export class Ages {
  readonly night: Night | undefined;
  private readonly now: number;

  constructor(private readonly survey: Survey) {
    this.night = latestNight(survey);
    this.now = survey.installation.now().getTime();
  }

  of({ raised, returned }: Changes): FindingAge {
    const raisedAt = this.timeOf(raised);
    const isNews = (returned ?? raised ?? 0) >= (this.night?.first ?? Infinity);
    return {
      raisedAt,
      days: Math.max(0, Math.floor((this.now - Date.parse(raisedAt)) / A_DAY)),
      isExact: raised !== null,
      returnedAt: returned === null ? null : this.timeOf(returned),
      news: isNews ? (returned === null ? "new" : "back") : null,
    };
  }

  onRecord(record: number, rule: string): FindingAge {
    const sql = "select raised, returned from findings where record = ? and rule = ?";
    return this.of(found(this.survey.statement<Changes>(sql).get(record, rule), "such finding"));
  }

  /** The condition on `findings`. Undefined if the filter says nothing of age. */
  matching({ age, olderThan }: AgeFilter): SQL | undefined {
    return and(age && this.isNews(age), olderThan ? this.isOlderThan(olderThan) : undefined);
  }

  private isNews(news: NonNullable<AgeFilter["age"]>): SQL | undefined {
    if (!this.night) return sql`false`;
    const { first } = this.night;
    return news === "back"
      ? gte(findings.returned, first)
      : and(gte(findings.raised, first), isNull(findings.returned));
  }

  private isOlderThan(days: number): SQL | undefined {
    const limit = new Date(this.now - days * A_DAY).toISOString();
    const lastByThen = this.survey
      .statement<{ id: number }>("select id from changes where at <= ? order by id desc limit 1")
      .get(limit);
    const bound = lastWrittenWithoutHistory(this.survey);
    return or(
      lte(findings.raised, lastByThen?.id ?? 0),
      bound && bound <= limit ? isNull(findings.raised) : undefined,
    );
  }

  /** For a change that is not known, the latest that it can have been. */
  private timeOf(change: number | null): string {
    const { survey } = this;
    const at =
      change === null
        ? lastWrittenWithoutHistory(survey)
        : survey.statement<{ at: string }>("select at from changes where id = ?").get(change)?.at;
    return found(at, "such change");
  }
}
