import { DEFAULT_BRAKE_PERCENT } from "@/lib/domain/extract";
import type { Mode } from "@/lib/domain/mode";
import { audited, EDITCYCLE } from "./audit-log";
import type { Installation } from "./installation";
import { readSetting, writeSetting } from "./settings";

/** A data folder that was never told otherwise is a collection. */
export function modeOf(installation: Installation): Mode {
  return readSetting(installation, "mode") === "district" ? "district" : "collection";
}

/** Surveys that are past their cycle then reopen or close, at their next refresh. */
export function setMode(installation: Installation, mode: Mode, by = EDITCYCLE): void {
  if (readSetting(installation, "mode") === mode) return;
  audited(
    installation,
    by,
    () => writeSetting(installation, "mode", mode),
    () => ({ topic: "settings", summary: `Put the installation in ${mode} mode` }),
  );
}

/** The share of a school's records that an extract may lose without being held. */
export function brakePercentOf(installation: Installation): number {
  return Number(readSetting(installation, "brake-percent") ?? DEFAULT_BRAKE_PERCENT);
}
