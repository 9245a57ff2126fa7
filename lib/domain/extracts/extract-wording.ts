import { counted, formatCount, listOf } from "@/lib/engine/rules/wording";
import type { Differences, LineCounts, Loss, Rollback } from "./extract";

// What the pages and the command line both say of an extract.

const MOST_FORMATS_NAMED = 3;

/** A whole survey's formats by name would fill a paragraph, night after night. */
export function describeFormats(names: readonly string[]): string {
  return names.length > MOST_FORMATS_NAMED ? counted(names.length, "format") : listOf(names, "and");
}

/** "1,200 lines unchanged, 3 added, 12 changed, 1 deleted". */
export function describeLines({ unchanged, added, changed, deleted }: LineCounts): string {
  return `${counted(unchanged, "line")} unchanged, ${formatCount(added)} added, ${formatCount(changed)} changed, ${formatCount(deleted)} deleted`;
}

/** "4 corrections kept, 2 fixed at the source, 1 clashed". Undefined if there were none. */
export function describeCorrections({
  kept,
  fixedAtSource,
  clashed,
}: Differences["corrections"]): string | undefined {
  if (kept + fixedAtSource + clashed === 0) return undefined;
  return `${counted(kept, "correction")} kept, ${formatCount(fixedAtSource)} fixed at the source, ${formatCount(clashed)} clashed`;
}

/** Names the school whose records would be lost: "School 0021, Coral Elementary". */
export function describeLoser({ school, schoolName }: Loss): string {
  if (school === null) return "The whole district";
  if (school === "") return "No school";
  return schoolName ? `School ${school}, ${schoolName}` : `School ${school}`;
}

/** What a rollback did with the corrections made after the extract. */
export function describeSavesSince({ clashed }: Rollback): string {
  return clashed === 0
    ? "Any corrections made since were kept."
    : `${counted(clashed, "correction")} could not be kept. See the clashes, in the work queue.`;
}
