import { appendTo } from "@/lib/engine/rules/related-records";
import type { ReportEntry, ReportSource } from "./report";

/** Serves a report from entries that are at hand. They are sorted by school only if one is asked for. */
export function entriesInMemory(entries: Iterable<ReportEntry>): ReportSource["entries"] {
  let bySchool: Map<string, ReportEntry[]> | undefined;
  return (school) => {
    if (school === undefined) return entries;
    if (!bySchool) {
      bySchool = new Map();
      for (const entry of entries) appendTo(bySchool, entry.school, entry);
    }
    return bySchool.get(school) ?? [];
  };
}
