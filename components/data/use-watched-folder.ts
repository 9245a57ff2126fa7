import { getWatchedFolder } from "@/lib/api/operations/settings";
import { may } from "@/lib/domain/access/roles";
import type { WatchedFolder } from "@/lib/domain/extracts/watched-folder";
import { useActor } from "./actor";
import { useMode } from "./mode";
import { useOperation } from "./use-operation";

const REFRESH_EVERY_MS = 5000;

/** Undefined in a collection, and for someone who sends no files. */
export function useWatchedFolder(): WatchedFolder | undefined {
  const [mode, actor] = [useMode(), useActor()];
  const enabled = mode === "district" && may(actor, "submit");
  const { data } = useOperation(
    getWatchedFolder,
    {},
    { enabled, refetchInterval: REFRESH_EVERY_MS },
  );
  return enabled ? data : undefined;
}
