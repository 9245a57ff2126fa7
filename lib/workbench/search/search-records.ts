import type { RecordSearch, RecordSummary } from "@/lib/domain/workbench";
import { matchingRecords } from "@/lib/store/records/search";
import type { SurveyView } from "../survey-view";

export function searchRecords(
  view: SurveyView,
  search: RecordSearch,
  mayReveal = false,
): RecordSummary[] {
  return matchingRecords(view, search, mayReveal).map((record) => view.summarise(record));
}
