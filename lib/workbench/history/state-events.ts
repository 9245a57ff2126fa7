import { VERDICT_NAMES } from "@/lib/domain/state/error-line";
import type { StateEvent } from "@/lib/domain/state/record-at-state";
import { isSent, type Fate } from "@/lib/domain/state/state-file";
import { listOf } from "@/lib/engine/rules/wording";
import type { Survey } from "@/lib/store/handles/survey";
import type { StoredRecord } from "@/lib/store/records/records";
import { errorsOfRecord, type StateError } from "@/lib/store/state/state-errors";
import { hasRecord, listStateFiles, type StateFile } from "@/lib/store/state/state-files";

interface Exchange {
  file: StateFile;
  line: number | null;
  event: StateEvent;
  summary: string;
}

const NOT_RECEIVED: Record<Fate, string> = {
  waiting: "Written for the state, and not yet delivered",
  undelivered: "Written for the state, but never delivered",
  "not-loaded": "Sent in a file that the state set aside",
};

function ofError(file: StateFile, { line, verdict, rules }: StateError): Exchange {
  const cited = `${rules.length > 1 ? "rules" : "rule"} ${listOf(rules, "and")}`;
  return {
    file,
    line,
    event: verdict === "invalid" ? "flagged-by-state" : "rejected-by-state",
    summary: rules.length > 0 ? `${VERDICT_NAMES[verdict]}: ${cited}` : VERDICT_NAMES[verdict],
  };
}

function ofMembership(file: StateFile): Exchange {
  const about = { file, line: null };
  if (!isSent(file))
    return { ...about, event: "held-by-state", summary: "In the state's copy, just as here" };
  if (file.fate) return { ...about, event: "not-received", summary: NOT_RECEIVED[file.fate] };
  return { ...about, event: "sent", summary: "Sent to the state" };
}

/** Newest first. A copy or a validation file that only says again what it last said is left out. */
export function stateEventsOf(
  survey: Survey,
  { id, format }: Pick<StoredRecord, "id" | "format">,
): Exchange[] {
  const errors = errorsOfRecord(survey, id);
  const events: Exchange[] = [];
  const saidSinceSent = new Set<string>();
  for (const file of listStateFiles(survey, format)) {
    const own = hasRecord(survey, file.id, id)
      ? [ofMembership(file)]
      : errors.filter((error) => error.file === file.id).map((error) => ofError(file, error));
    if (own.length > 0 && isSent(file)) saidSinceSent.clear();
    for (const each of own) {
      if (each.event !== "rejected-by-state" && saidSinceSent.has(each.summary)) continue;
      saidSinceSent.add(each.summary);
      events.push(each);
    }
  }
  return events.reverse();
}
