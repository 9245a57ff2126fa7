import { DEFAULT_BRAKE_PERCENT } from "@/lib/domain/extracts/extract";
import { MODES, type Mode } from "@/lib/domain/mode";
import { DEFAULT_QUIET_SECONDS, type Settings } from "@/lib/domain/settings";
import type { ControlDatabase } from "../handles/control-database";
import { audited, EDITCYCLE } from "./audit-log";
import { readSetting, writeSetting } from "./settings";

export function chosenMode(installation: ControlDatabase): Mode | undefined {
  const stored = readSetting(installation, "mode");
  return MODES.find((mode) => mode === stored);
}

/** A data folder that was never told otherwise is a collection. */
export function modeOf(installation: ControlDatabase): Mode {
  return chosenMode(installation) ?? "collection";
}

/** Surveys that are past their cycle then reopen or close, at their next refresh. */
export function setMode(installation: ControlDatabase, mode: Mode, by = EDITCYCLE): void {
  if (chosenMode(installation) === mode) return;
  audited(
    installation,
    by,
    () => writeSetting(installation, "mode", mode),
    () => ({ topic: "settings", summary: `Put the installation in ${mode} mode` }),
  );
}

/** The share of a school's records that an extract may lose without being held. */
export function brakePercentOf(installation: ControlDatabase): number {
  return Number(readSetting(installation, "brake-percent") ?? DEFAULT_BRAKE_PERCENT);
}

export function settingsOf(installation: ControlDatabase): Settings {
  return {
    mode: modeOf(installation),
    brakePercent: brakePercentOf(installation),
    watchedFolder: readSetting(installation, "watched-folder") || null,
    quietSeconds: Number(readSetting(installation, "quiet-seconds") ?? DEFAULT_QUIET_SECONDS),
    usualHour: readSetting(installation, "usual-hour") || null,
  };
}

/** A collection watches none: a file that is dropped there has no sender to answer for it. */
export function folderBeingWatched(installation: ControlDatabase): string | null {
  const { mode, watchedFolder } = settingsOf(installation);
  return mode === "district" ? watchedFolder : null;
}
