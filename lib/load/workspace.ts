import type { Progress } from "@/lib/domain/job";
import { withScratchFolder } from "@/lib/support/scratch-folder";
import { FindingPool } from "./finding-pool";
import { Spool } from "./spool";

const STEPS_BETWEEN_REPORTS = 2048;

/** What the stages of one load share: room for records and findings, and someone to tell. */
export class Workspace {
  readonly spool: Spool;
  readonly findings = new FindingPool();

  constructor(
    scratchFolder?: string,
    private readonly onProgress?: (progress: Progress) => void,
  ) {
    this.spool = new Spool(scratchFolder);
  }

  /** Gives a function to call once for each record of a step. */
  counter(step: string, total: number | null = null): () => void {
    let done = 0;
    return () => {
      if (done++ % STEPS_BETWEEN_REPORTS === 0) this.onProgress?.({ step, done, total });
    };
  }
}

/** Lends a workspace and a scratch folder, and leaves nothing of either behind. */
export function withWorkspace<T>(
  work: (workspace: Workspace, scratch: string) => Promise<T>,
  { parent, onProgress }: { parent?: string; onProgress?: (progress: Progress) => void } = {},
): Promise<T> {
  return withScratchFolder(async (scratch) => {
    const workspace = new Workspace(scratch, onProgress);
    try {
      return await work(workspace, scratch);
    } finally {
      workspace.spool.close();
    }
  }, parent);
}
