import { DEFAULT_BRAKE_PERCENT } from "@/lib/domain/extract";
import type { Mode } from "@/lib/domain/mode";
import type { Installation } from "./installation";
import { readSetting } from "./settings";

/** A data folder that was never told otherwise is a collection. */
export function modeOf(installation: Installation): Mode {
  return readSetting(installation, "mode") === "district" ? "district" : "collection";
}

/** The share of a school's records that an extract may lose without being held. */
export function brakePercentOf(installation: Installation): number {
  return Number(readSetting(installation, "brake-percent") ?? DEFAULT_BRAKE_PERCENT);
}
