import type { FindingAge } from "@/lib/domain/finding-age";
import type { StoredAge } from "@/lib/store/findings/cleared-findings";
import { storedAgeOf } from "@/lib/store/findings/findings";
import { lastWrittenWithoutHistory } from "@/lib/store/findings/trends";
import type { Survey } from "@/lib/store/handles/survey";
import { timeOfChange } from "@/lib/store/records/changes";
import { latestNight, type Night } from "@/lib/store/submissions/nights";
import { found } from "@/lib/support/refusal";

const A_DAY = 86_400_000;

/** How old a survey's findings are, for the length of one request. */
export class Ages {
  readonly night: Night | undefined;
  private readonly now: number;

  constructor(private readonly survey: Survey) {
    this.night = latestNight(survey);
    this.now = survey.installation.now().getTime();
  }

  of({ raised, returned }: StoredAge): FindingAge {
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
    return this.of(found(storedAgeOf(this.survey, record, rule), "such finding"));
  }

  /** A finding older than the history has no change. It gets the latest time that it can date from. */
  private timeOf(change: number | null): string {
    const { survey } = this;
    const at = change === null ? lastWrittenWithoutHistory(survey) : timeOfChange(survey, change);
    return found(at, "such change");
  }
}
