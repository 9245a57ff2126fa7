import type { StateFileReceipt } from "@/lib/domain/state/state-file";
import type { Survey } from "@/lib/store/handles/survey";
import { listDeliveries } from "@/lib/store/state/deliveries";
import { listStateFiles, refusedLines } from "@/lib/store/state/state-files";

/** Oldest first: of one change, or of all. */
export function stateFileReceipts(survey: Survey, change?: number): StateFileReceipt[] {
  const [rules, refused] = [survey.rules(), refusedLines(survey)];
  const deliveries = listDeliveries(survey);
  return listStateFiles(survey)
    .filter((file) => change === undefined || file.change === change)
    .map((file) => ({
      ...file,
      formatName: rules.edition(file.format).format.name,
      deliveries: deliveries.filter((each) => each.file === file.id),
      refused: refused.get(file.id) ?? 0,
    }));
}
