import { Clock, LoaderCircle } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { isFinished, type Job } from "@/lib/domain/job";

const STATUSES: Record<Job["status"], ComponentProps<typeof Badge>> = {
  queued: { tone: "plain", icon: Clock, children: "Queued" },
  running: { tone: "info", icon: LoaderCircle, children: "Running" },
  done: { tone: "good", children: "Finished" },
  failed: { tone: "bad", children: "Failed" },
};

export function JobBadge({ job }: { job: Job }): ReactNode {
  return <Badge {...STATUSES[job.status]} />;
}

const BUSY_POLL_MS = 500;
const IDLE_POLL_MS = 5000;

/** For a list of jobs: follows those under way closely, and still notices other people's. */
export function jobPollInterval({ state }: { state: { data?: Job[] } }): number {
  return state.data?.every(isFinished) === false ? BUSY_POLL_MS : IDLE_POLL_MS;
}
