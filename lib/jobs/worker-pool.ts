import { fork, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import type { Installation } from "@/lib/store/handles/installation";
import { recoverJobs, releaseJobs } from "@/lib/store/jobs/job-queue";
import { log, logUnexpected } from "@/lib/support/log";
import { packageRoot } from "@/lib/support/package-root";

/** Two long loads can run at once and still leave a worker for small jobs. */
const WORKERS = 3;
const RESTART_DELAY_MS = 500;
const RECOVERY_RETRY_MS = 5000;

export interface WorkerHealth {
  ready: number;
  wanted: number;
  /** Since the server started. */
  restarts: number;
}

/** Keeps the worker processes running, and requeues the job of one that dies. */
export class WorkerPool {
  private readonly children = new Set<ChildProcess>();
  private readonly ready = new Set<ChildProcess>();
  private restarts = 0;
  private stopping = false;

  constructor(private readonly installation: Installation) {}

  get health(): WorkerHealth {
    return { ready: this.ready.size, wanted: WORKERS, restarts: this.restarts };
  }

  start(): void {
    recoverJobs(this.installation);
    for (let count = 0; count < WORKERS; count++) this.spawn();
  }

  /** A job that is cut short was never committed, and runs again at the next start. */
  async stop(): Promise<void> {
    this.stopping = true;
    const exits = [...this.children].map((child) => once(child, "exit"));
    for (const child of this.children) child.kill("SIGKILL");
    await Promise.all(exits);
    releaseJobs(this.installation);
  }

  private spawn(): void {
    if (this.stopping) return;
    const { folder } = this.installation;
    const child = fork(path.join(packageRoot(), "dist", "worker.js"), [folder]);
    this.children.add(child);
    child.once("message", () => this.ready.add(child));
    child.once("exit", (code, signal) => {
      this.children.delete(child);
      this.ready.delete(child);
      if (this.stopping) return;
      log("error", "A worker stopped and is being restarted", { worker: child.pid, code, signal });
      this.restarts++;
      this.replace(child);
    });
  }

  /** A full disk that stopped the worker also stops its job being queued again, until there is room. */
  private replace(dead: ChildProcess): void {
    if (this.stopping) return;
    try {
      recoverJobs(this.installation, dead.pid);
      setTimeout(() => this.spawn(), RESTART_DELAY_MS);
    } catch (error) {
      logUnexpected(error, { task: "recovery", worker: dead.pid });
      setTimeout(() => this.replace(dead), RECOVERY_RETRY_MS);
    }
  }
}
