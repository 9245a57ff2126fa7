import { compareSnapshots } from "@/lib/cycle/transmitting/compare-snapshots";
import type { Perform } from "../perform-task";

export const perform: Perform<"compare-snapshots"> = (survey, { comparison }, performer) =>
  compareSnapshots(survey, comparison, performer);
