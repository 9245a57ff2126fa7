import type { Survey } from "@/lib/store/handles/survey";
import { dropOldLineOrders } from "@/lib/store/submissions/line-orders";
import { dropRetiredEntries, retireOldListings } from "@/lib/store/submissions/old-listings";
import { inShortTurns, withWriteLock } from "../writing/change-survey";

/** Drops what only the last few extracts need, a little at a time, so that no save waits for it. */
export async function tidyExtracts(survey: Survey, formats: readonly string[]): Promise<void> {
  await withWriteLock(survey, () => {
    for (const format of formats) {
      dropOldLineOrders(survey, format);
      retireOldListings(survey, format);
    }
  });
  await inShortTurns(survey, () => dropRetiredEntries(survey));
}
