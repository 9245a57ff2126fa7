import path from "node:path";
import { requireAsSeen, type Seen } from "@/lib/domain/editing/seen";
import type { Settings } from "@/lib/domain/settings";
import { counted } from "@/lib/engine/rules/wording";
import { inControlTransaction } from "../handles/control-database";
import type { Installation } from "../handles/installation";
import { audit, type Author } from "./audit-log";
import { setMode, settingsOf } from "./mode";
import { writeSetting, type SettingName } from "./settings";
import { requireWatchable } from "./watchable-folder";

type Member = Exclude<keyof Settings, "mode">;

const STORED: Record<Member, { name: SettingName; did: (settings: Settings) => string }> = {
  brakePercent: {
    name: "brake-percent",
    did: ({ brakePercent }) => `Set the brake on extracts to ${brakePercent} percent`,
  },
  watchedFolder: {
    name: "watched-folder",
    did: ({ watchedFolder }) =>
      watchedFolder ? `Set the watched folder to ${watchedFolder}` : "Stopped watching a folder",
  },
  quietSeconds: {
    name: "quiet-seconds",
    did: ({ quietSeconds }) => `Set the watched folder to wait ${counted(quietSeconds, "second")}`,
  },
  usualHour: {
    name: "usual-hour",
    did: ({ usualHour }) =>
      usualHour
        ? `Set the extract's usual hour to ${usualHour}`
        : "Left the extract's usual hour to be learned",
  },
};

/** Changes those that are given, all or none, with an entry in the audit log for each that differs. */
export async function changeSettings(
  installation: Installation,
  { mode, ...given }: Partial<Settings>,
  by: Author,
  seen?: Seen,
): Promise<Settings> {
  const before = settingsOf(installation);
  // A share that is down must not keep the other settings from being changed.
  if (given.watchedFolder && given.watchedFolder !== before.watchedFolder) {
    await requireWatchable(installation, given.watchedFolder);
    given.watchedFolder = path.resolve(given.watchedFolder);
  }
  const changed = (Object.keys(STORED) as Member[]).filter(
    (member) => given[member] !== undefined && given[member] !== before[member],
  );
  inControlTransaction(installation, () => {
    requireAsSeen(seen, settingsOf(installation), "the settings");
    if (mode && mode !== before.mode) setMode(installation, mode, by);
    for (const member of changed) {
      const { name, did } = STORED[member];
      writeSetting(installation, name, String(given[member] ?? ""));
      audit(installation, by, { topic: "settings", summary: did(settingsOf(installation)) });
    }
    if (changed.includes("watchedFolder")) writeSetting(installation, "watched-folder-problem", "");
  });
  return settingsOf(installation);
}
