import { totalCountsOf } from "@/lib/store/findings/counts";
import type { Survey } from "@/lib/store/handles/survey";
import { hasDifferences, loadedAtState } from "@/lib/store/state/state-differences";
import { batchObstacle } from "./batch-obstacle";

/** Undefined if the state lacks nothing of the format. With an obstacle, the whole file goes again. */
export function planNextFile(
  survey: Survey,
  format: string,
): { kind: "initial" | "batch"; obstacle?: string } | undefined {
  if (!loadedAtState(survey).get(format))
    return totalCountsOf(survey, null, format).accepted > 0 ? { kind: "initial" } : undefined;
  if (!hasDifferences(survey, format)) return undefined;
  const obstacle = batchObstacle(survey.rules().edition(format));
  return { kind: obstacle === undefined ? "batch" : "initial", obstacle };
}
