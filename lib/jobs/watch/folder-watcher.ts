import type { Installation } from "@/lib/store/handles/installation";
import { folderBeingWatched, settingsOf } from "@/lib/store/installation/mode";
import { readSetting, writeSetting } from "@/lib/store/installation/settings";
import { requireWatchable } from "@/lib/store/installation/watchable-folder";
import { listWatchedFiles, updateWatchedFile } from "@/lib/store/installation/watched-files";
import { logUnexpected } from "@/lib/support/log";
import { isRefusal } from "@/lib/support/refusal";
import { entriesOf, entryAt, type FolderEntry } from "./folder-entries";
import { recogniseFiles } from "./recognise-files";
import { followUp, sendFiles, unreadStamp } from "./send-files";

/** The folder is polled, since a network share gives no notice of a change. */
const LOOK_EVERY_MS = 2000;
/** A file that never stops growing holds the others back for no longer than this. */
const LONGEST_WAIT_MS = 2 * 60 * 60 * 1000;

/** Loads what the district's own system leaves in a folder, once it has finished writing. */
export class FolderWatcher {
  /** Since when each path has had its stamp, by our clock: a share's own may be wrong. */
  private sightings = new Map<string, { stamp: string; since: number }>();
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly installation: Installation) {}

  start(): void {
    this.timer = setTimeout(() => {
      void this.look()
        .catch((error: unknown) => logUnexpected(error, { task: "watch" }))
        .then(() => this.timer?.refresh());
    }, LOOK_EVERY_MS);
  }

  /** A look that is cut short has marked nothing as taken, so the next start takes its files. */
  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  async look(): Promise<void> {
    const { installation } = this;
    const isIdle = followUp(installation);
    const folder = folderBeingWatched(installation);
    const entries = folder === null ? undefined : await this.read(folder);
    if (!entries) return this.sightings.clear();

    const ready = this.ready(entries);
    // Waiting for the last extract keeps the nights in order, should it have to go again.
    if (!isIdle || ready.length === 0) return;
    const found = await recogniseFiles(installation, ready);
    const afterwards = await Promise.all(ready.map(({ path }) => entryAt(path)));
    const hasGrown = ready.some(
      ({ stamp }, index) => (afterwards[index]?.stamp ?? stamp) !== stamp,
    );
    if (!hasGrown) sendFiles(installation, found);
  }

  /** Undefined if the folder cannot be read, and then the reason is kept for the screens. */
  private async read(folder: string): Promise<FolderEntry[] | undefined> {
    try {
      await requireWatchable(this.installation, folder);
      const entries = await entriesOf(folder);
      this.noteProblem("");
      return entries;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      this.noteProblem(error.message);
      return undefined;
    }
  }

  private noteProblem(problem: string): void {
    if ((readSetting(this.installation, "watched-folder-problem") ?? "") !== problem)
      writeSetting(this.installation, "watched-folder-problem", problem);
  }

  /** The entries that have not been taken as they now are. It also notes which taken ones have gone. */
  private untaken(entries: readonly FolderEntry[]): FolderEntry[] {
    const present = new Set(entries.map(({ path }) => path));
    const taken = new Map<string, string>();
    for (const file of listWatchedFiles(this.installation)) {
      taken.set(file.path, file.stamp);
      const isGone = !present.has(file.path);
      if (isGone !== file.isGone) updateWatchedFile(this.installation, file, { isGone });
    }
    return entries.filter(
      (entry) => ![entry.stamp, unreadStamp(entry)].includes(taken.get(entry.path) ?? ""),
    );
  }

  /** The new files, once none of them has changed for a while, so that a night's go together. */
  private ready(entries: readonly FolderEntry[]): FolderEntry[] {
    const now = this.installation.now().getTime();
    const fresh = this.untaken(entries);
    this.sightings = new Map(
      fresh.map(({ path, stamp }) => {
        const last = this.sightings.get(path);
        return [path, last?.stamp === stamp ? last : { stamp, since: now }];
      }),
    );
    const stillFor = ({ path }: FolderEntry): number =>
      now - (this.sightings.get(path)?.since ?? now);
    const quietMs = settingsOf(this.installation).quietSeconds * 1000;
    const quiet = fresh.filter((entry) => stillFor(entry) >= quietMs);
    const whole = quiet.filter(({ isPartial }) => !isPartial);
    const isOverdue = whole.some((entry) => stillFor(entry) >= LONGEST_WAIT_MS);
    return quiet.length === fresh.length || isOverdue ? whole : [];
  }
}
