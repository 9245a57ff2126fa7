import { constants, getPriority, setPriority } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { Installation } from "@/lib/store/handles/installation";
import { claimNext, getJob, type StoredJob } from "@/lib/store/jobs/job-queue";
import { keepHeapSmall } from "@/lib/support/frugal-heap";
import { log } from "@/lib/support/log";
import { runJob } from "./run-job";

const IDLE_POLL_MS = 50;

const [folder] = process.argv.slice(2);
if (!folder || !process.send)
  throw new Error("A worker is started by the server, with the data folder.");
const installation = new Installation(folder);
keepHeapSmall();
// Clerks wait on the web process, so it goes first when the cores are busy.
setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));

async function runLogged(job: StoredJob): Promise<void> {
  const about = { job: job.id, task: job.task.kind, survey: job.survey, worker: process.pid };
  const start = performance.now();
  log("debug", "Job started", about);
  await runJob(installation, job);
  const { status } = getJob(installation, job.id);
  log("info", "Job ended", { ...about, status, ms: Math.round(performance.now() - start) });
}

// Ctrl-C and a service manager signal every process. The server decides when its workers stop.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => undefined);
process.send("ready");

while (process.connected) {
  const job = claimNext(installation, process.pid);
  if (job) await runLogged(job);
  else await sleep(IDLE_POLL_MS);
}
installation.close();
