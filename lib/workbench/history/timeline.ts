import type { HistoryEntry, TimelineEntry } from "@/lib/domain/workbench";
import { acceptancesOf } from "@/lib/store/findings/acceptances";
import { getChange, stepsOf, type Change, type Step } from "@/lib/store/records/changes";
import { sourceKeptFor } from "@/lib/store/records/clashes";
import { lineChangesOf, recallImages, type LineChange } from "@/lib/store/records/record-past";
import { findRecord, type StoredRecord } from "@/lib/store/records/records";
import { getSubmission, submissionIn, type Submission } from "@/lib/store/submissions/submissions";
import type { SurveyView } from "../survey-view";
import { firstSent, wordLineChange } from "./line-events";
import { editionAt, fieldChanges } from "./past-images";
import { stateEventsOf } from "./state-events";

type Place = Pick<StoredRecord, "submission" | "line">;
type Subject = Place & Pick<StoredRecord, "id" | "format">;

const BY_HAND = ["online", "bulk", "undo"];

const PLAIN = { canUndo: false, isUndone: false, records: 1, fields: [], file: null, note: null };

function headOf({ id, method, actor, at }: Change): Omit<TimelineEntry, "event" | "summary"> {
  return { ...PLAIN, change: id, method, actor, at };
}

/** Everything that is known of one record's past, put in order. */
class Timeline {
  private readonly lines: LineChange[];
  private readonly steps: Step[];
  /** Where it stood before each change, oldest first, and then where it stands. */
  private readonly places: Place[];

  constructor(
    private readonly view: SurveyView,
    private readonly record: Subject,
  ) {
    this.lines = lineChangesOf(view.survey, record.id);
    this.steps = stepsOf(view.survey, record.id);
    const earlier = [
      ...this.lines,
      ...this.steps.map(({ change, before }) => ({
        change,
        submission: before?.submission ?? null,
        line: before?.line ?? null,
      })),
    ];
    this.places = [...earlier.sort((a, b) => a.change - b.change), record];
  }

  entries(history: readonly HistoryEntry[]): TimelineEntry[] {
    const entries = [
      ...history.map((entry) => this.ofStep(entry)),
      ...this.ofLines(),
      ...this.sourceKept(),
      ...this.withState(),
    ].sort((a, b) => (b.change ?? 0) - (a.change ?? 0));
    entries.push(...this.origin());
    // An acceptance knows its time, and not its change.
    for (const accepted of this.acceptances()) {
      const place = entries.findIndex(({ at }) => at <= accepted.at);
      entries.splice(Math.max(place, 0), 0, accepted);
    }
    return entries;
  }

  /** A format's first file writes no history, so its entry is made from the record's earliest place. */
  private origin(): TimelineEntry[] {
    const first = this.places[0]?.submission;
    if (!first) return [];
    const receipt = getSubmission(this.view.survey, first);
    const { change, type: method, submittedBy: actor, submittedAt: at } = receipt;
    return [
      { ...PLAIN, ...firstSent(method), ...this.fromFile(receipt), change, method, actor, at },
    ];
  }

  private fromFile(receipt: Submission): Pick<TimelineEntry, "file" | "isUndone"> {
    const line = this.places.find(({ submission }) => submission === receipt.id)?.line ?? null;
    return { file: { name: receipt.name, line }, isUndone: receipt.status === "rolled-back" };
  }

  private fileOf(change: number): Partial<TimelineEntry> {
    const receipt = submissionIn(this.view.survey, change, this.record.format);
    return receipt ? this.fromFile(receipt) : {};
  }

  private ofStep(entry: HistoryEntry): TimelineEntry {
    return {
      ...PLAIN,
      ...entry,
      ...(entry.method === "batch" && this.fileOf(entry.change)),
      event: BY_HAND.includes(entry.method) ? "corrected" : "other",
    };
  }

  private ofLines(): TimelineEntry[] {
    const { view, record } = this;
    const asPast = recallImages(view.survey, record.id);
    const hasOrigin = Boolean(this.places[0]?.submission);
    return this.lines.map((row, index) => {
      const { before, after } = row;
      const change = getChange(view.survey, row.change);
      const fields =
        before === null || after === null
          ? []
          : fieldChanges(
              view,
              editionAt(view, row.change, row.format),
              asPast(before),
              asPast(after),
            );
      return {
        ...headOf(change),
        ...wordLineChange(row, change, hasOrigin || index > 0),
        ...this.fileOf(row.change),
        fields,
      };
    });
  }

  private sourceKept(): TimelineEntry[] {
    return sourceKeptFor(this.view.survey, this.record.id).map((change) => ({
      ...headOf(change),
      event: "source-kept",
      summary: "Settled the clash by keeping the source's",
    }));
  }

  private withState(): TimelineEntry[] {
    return stateEventsOf(this.view.survey, this.record).map(({ file, line, event, summary }) => ({
      ...headOf(getChange(this.view.survey, file.change)),
      event,
      summary,
      file: { name: file.name, line },
    }));
  }

  private acceptances(): TimelineEntry[] {
    const { survey } = this.view;
    const stored = findRecord(survey, this.record.id);
    // An acceptance goes by the key, which a duplicate shares.
    if (stored?.status !== "accepted") return [];
    return acceptancesOf(survey, stored).map(({ rule, note, acceptedBy, acceptedAt }) => ({
      ...PLAIN,
      event: "exception-accepted",
      summary: `Accepted exception ${rule}`,
      change: null,
      method: "review",
      actor: acceptedBy,
      at: acceptedAt,
      note,
    }));
  }
}

/** Newest first. `history` is the record's own, which its page has asked for already. */
export function recordTimeline(
  view: SurveyView,
  record: Subject,
  history: readonly HistoryEntry[],
): TimelineEntry[] {
  return new Timeline(view, record).entries(history);
}
