import type { TabularRole } from "@/lib/engine/fte-reports";
import { fteReport } from "@/lib/funding/reports/fte-report";
import { keptDraft, liveDraft } from "@/lib/funding/reports/snapshots";
import type { TabularReport } from "@/lib/reports/figures/tabular-report";
import type { Survey } from "@/lib/store/handles/survey";
import type { ChosenReport } from "../reports/report-view";

export function chosenFteReport(
  survey: Survey,
  { source, stored }: ChosenReport,
  role: TabularRole,
  isUnmasked = false,
): TabularReport {
  const draft = stored
    ? keptDraft(survey, stored.id, role)
    : liveDraft(survey, source.edition.format.id, role);
  return fteReport(source, role, draft, isUnmasked);
}
