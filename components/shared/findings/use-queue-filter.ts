import { useSearchValues } from "@/components/ui/use-search-values";
import { findingFilterSchema, type FindingFilter } from "@/lib/domain/workbench";

/** The filter is in the address of the queue, and of each record opened from it. */
export function useQueueFilter(): FindingFilter {
  const [values] = useSearchValues();
  return findingFilterSchema.safeParse(values).data ?? {};
}

/** A queue item's place in the order, as a record's address carries it. */
export function placeOf(cursor: string): string {
  return cursor.split(".")[0] ?? "0";
}
