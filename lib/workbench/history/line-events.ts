import type { TimelineEntry } from "@/lib/domain/workbench";
import type { Change } from "@/lib/store/records/changes";
import type { LineChange } from "@/lib/store/records/record-past";

type Worded = Pick<TimelineEntry, "event" | "summary">;

/** What a file did to a record's line. `wasSent` is whether any file before it had the line. */
function whatCame({ before, after }: LineChange, { method }: Change, wasSent: boolean): Worded {
  if (method === "rollback") {
    const effect =
      after === null ? "only it had this line" : before === null ? "this line is back" : "";
    return { event: "rolled-back", summary: `Extract taken back${effect && `: ${effect}`}` };
  }
  const file = method === "extract" ? "extract" : "file";
  if (after === null) return { event: "left", summary: `Left the ${file}` };
  if (before !== null) return { event: "changed-at-source", summary: "Changed at the source" };
  return wasSent ? { event: "came-back", summary: `Came back in the ${file}` } : firstSent(method);
}

export function firstSent(method: string): Worded {
  return { event: "first-sent", summary: method === "extract" ? "First extracted" : "First sent" };
}

/** What happened to the line, and to any correction of it. */
export function wordLineChange(row: LineChange, change: Change, wasSent: boolean): Worded {
  const came = whatCame(row, change, wasSent);
  const and = (outcome: string): string =>
    row.before === row.after
      ? outcome.replace(/^./, (letter) => letter.toUpperCase())
      : `${came.summary}; ${outcome}`;
  switch (row.outcome) {
    case "kept":
      return { event: "correction-kept", summary: and("our correction was kept") };
    case "clashed":
      return { event: "clashed", summary: and("it clashed with our correction") };
    case "fixed-at-source":
      return {
        event: "fixed-at-source",
        summary:
          came.event === "changed-at-source"
            ? "Fixed at the source, so our correction is no longer needed"
            : and("our correction is no longer needed"),
      };
    case null:
      return came;
  }
}
