import type { ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { JobBadge, jobPollInterval } from "@/components/shared/cycle/job-badge";
import { Panel } from "@/components/ui/page";
import { JobProgress } from "@/components/ui/progress";
import { Stamp } from "@/components/ui/stamp";
import { Table } from "@/components/ui/table";
import { listJobs } from "@/lib/api/operations/surveys";
import { TASKS, type Task } from "@/lib/domain/job";
import { SUBMISSION_TYPE_NAMES } from "@/lib/domain/submission";
import { counted } from "@/lib/engine/rules/wording";

function describe(task: Task): string {
  if (task.kind !== "submit") return TASKS[task.kind].title;
  const { type, trial, files } = task.request;
  return `${type === "initial" ? "Initial load" : SUBMISSION_TYPE_NAMES[type]} of ${counted(files.length, "file")}${trial ? " (trial)" : ""}`;
}

/** Work that has left no receipt: still under way, or failed. */
export function UnfinishedJobs(): ReactNode {
  const { data = [] } = useOperation(
    listJobs,
    { survey: useSurvey().survey },
    { refetchInterval: jobPollInterval },
  );
  const jobs = data.filter(({ status }) => status !== "done");
  if (jobs.length === 0) return null;
  return (
    <Panel title="Under way or failed" description="A job that fails changes nothing.">
      <Table
        label="Jobs under way or failed"
        className="max-h-64"
        headings={["Job", "Started", "Status", "Progress or cause"]}
      >
        {jobs.map((job) => (
          <tr key={job.id}>
            <th scope="row" className="whitespace-nowrap">
              {describe(job.task)}
            </th>
            <td>
              <Stamp at={job.requestedAt} by={job.requestedBy} />
            </td>
            <td>
              <JobBadge job={job} />
            </td>
            <td className="w-full">{job.failure?.message ?? <JobProgress job={job} />}</td>
          </tr>
        ))}
      </Table>
    </Panel>
  );
}
