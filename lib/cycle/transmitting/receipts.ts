import type { StateFileReceipt } from "@/lib/domain/state/state-file";
import type { Survey } from "@/lib/store/handles/survey";
import { listStateFiles, refusedLines } from "@/lib/store/state/state-files";

/** Oldest first: of one change, or of all. */
export function stateFileReceipts(survey: Survey, change?: number): StateFileReceipt[] {
  const [rules, refused] = [survey.rules(), refusedLines(survey)];
  return listStateFiles(survey)
    .filter((file) => change === undefined || file.change === change)
    .map((file) => ({
      ...file,
      formatName: rules.edition(file.format).format.name,
      refused: refused.get(file.id) ?? 0,
    }));
}
