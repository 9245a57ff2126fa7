import type { Differences } from "./extract";

/** One format of a submission: its outcome, or its receipt. */
interface Compared {
  differences?: Differences | null;
}

/** Whether it is the brake that holds these files, which are all of one submission. */
export function isBraked(held: readonly Compared[]): boolean {
  return held.some(({ differences }) => (differences?.losses.length ?? 0) > 0);
}

/** An extract's differences over all of its formats. */
export function sumDifferences(
  files: readonly Compared[],
): Pick<Differences, "lines" | "corrections" | "isRepeat"> {
  const all = files.flatMap(({ differences }) => differences ?? []);
  const sum = (count: (each: Differences) => number): number =>
    all.reduce((total, each) => total + count(each), 0);
  return {
    lines: {
      unchanged: sum(({ lines }) => lines.unchanged),
      added: sum(({ lines }) => lines.added),
      changed: sum(({ lines }) => lines.changed),
      deleted: sum(({ lines }) => lines.deleted),
    },
    corrections: {
      kept: sum(({ corrections }) => corrections.kept),
      fixedAtSource: sum(({ corrections }) => corrections.fixedAtSource),
      clashed: sum(({ corrections }) => corrections.clashed),
    },
    isRepeat: all.every(({ isRepeat }) => isRepeat),
  };
}

/** Whether a receipt is that of an extract which is in force, and so could be taken back. */
export function isLoadedExtract({ type, status }: { type: string; status: string }): boolean {
  return type === "extract" && status === "loaded";
}
