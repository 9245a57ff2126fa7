import { isDeepStrictEqual } from "node:util";
import { packFaults } from "@/lib/catalog/validate-packs";
import type { Installation } from "@/lib/store/handles/installation";
import { audited, EDITCYCLE } from "@/lib/store/installation/audit-log";
import type { PackShelf } from "@/lib/store/installation/pack-shelf";

/** Whether the running release ships other packs than the active version was made over. */
export function isReleaseWaiting(packs: PackShelf): boolean {
  return !isDeepStrictEqual(packs.version().builtIn, packs.builtInManifest);
}

/** The own files that would hide something which the running release changed or added. */
export function filesHidingRelease(packs: PackShelf, own = packs.draftManifest()): string[] {
  const [before, now] = [packs.version().builtIn, packs.builtInManifest];
  return Object.keys(own).filter((path) => path in now && now[path] !== before[path]);
}

const heldAt = new WeakMap<PackShelf, number>();

/**
 * Activates the packs of a new release, under the installation's own files. If the two do not fit
 * together the active version stays, whole, until an administrator has settled it in the draft.
 */
export function takeUpRelease(installation: Installation): void {
  const { packs } = installation;
  const { version, own } = packs.version();
  if (heldAt.get(packs) === version || !isReleaseWaiting(packs)) return;
  const doNotFit =
    Object.keys(own).length > 0 &&
    (filesHidingRelease(packs, own).length > 0 ||
      packFaults(packs.over(packs.files(own))).length > 0);
  if (doNotFit) {
    heldAt.set(packs, version);
    return;
  }
  const reason = "The built-in packs of a new release";
  audited(
    installation,
    EDITCYCLE,
    () => packs.add({ own, edits: [], reason, activatedBy: EDITCYCLE.name }),
    (added) => ({ topic: "packs", summary: `Activated version ${added} of the rules: ${reason}` }),
  );
}
