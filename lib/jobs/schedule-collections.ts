import { SETTLE_SECONDS, type StoredDestination } from "@/lib/domain/state/destination";
import type { Installation } from "@/lib/store/handles/installation";
import type { Author } from "@/lib/store/installation/audit-log";
import { modeOf } from "@/lib/store/installation/mode";
import { enqueue } from "@/lib/store/jobs/job-queue";
import { filesSeenFor, isCollecting } from "@/lib/store/state/collected-files";
import { lastCollectionOf, listDestinations } from "@/lib/store/state/destinations";

function isDue(installation: Installation, destination: StoredDestination): boolean {
  const { district, collectFrom, collectMinutes } = destination;
  if (collectFrom === null || isCollecting(installation, district)) return false;
  const last = lastCollectionOf(installation, district);
  if (!last) return collectMinutes !== null;
  const seconds = (installation.now().getTime() - Date.parse(last.at)) / 1000;
  if (collectMinutes !== null && seconds >= collectMinutes * 60) return true;
  // A new file gets its second look soon, but a server that failed is left for the whole interval.
  if (last.problem !== null || seconds < SETTLE_SECONDS) return false;
  return filesSeenFor(installation, district).some(({ state }) => state === "arriving");
}

export function queueCollections(installation: Installation, author: Author): void {
  if (modeOf(installation) !== "district") return;
  for (const destination of listDestinations(installation)) {
    if (!isDue(installation, destination)) continue;
    const task = { kind: "collect", district: destination.district, retry: false } as const;
    enqueue(installation, { survey: null, task, author });
  }
}
