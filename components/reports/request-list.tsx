import { Inbox } from "lucide-react";
import type { ReactNode } from "react";
import { useReportKinds } from "@/components/data/report-kinds";
import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { JobBadge, jobPollInterval } from "@/components/shared/cycle/job-badge";
import { DataSetList } from "@/components/shared/downloads/data-set-list";
import { Loaded } from "@/components/ui/loaded";
import { EmptyState, Panel } from "@/components/ui/page";
import { JobProgress } from "@/components/ui/progress";
import { Scroller } from "@/components/ui/table";
import { listReportRequests, listReports } from "@/lib/api/operations/reports";
import type { FormatStatus } from "@/lib/domain/dashboard";
import { FTE_OPTION_NAMES } from "@/lib/domain/fte-option";
import type { Job, ReportRequest } from "@/lib/domain/job";
import type { ReportKindDescription } from "@/lib/domain/report-kind";
import { listOf } from "@/lib/engine/rules/wording";
import { formatInstant } from "@/lib/support/eastern-time";
import { REPORT_TYPE_NAMES } from "./report-types";

function describe(
  { type, formats, school, listing, fte = "A" }: ReportRequest,
  known: readonly FormatStatus[],
  kinds: readonly ReportKindDescription[],
): string {
  const where = school ? `, school ${school}` : "";
  const title = kinds.find(({ id }) => id === listing)?.title ?? "Listing";
  if (listing) return `${title} of ${FTE_OPTION_NAMES[fte].toLowerCase()}${where}`;
  const names = formats?.map((id) => known.find(({ format }) => format === id)?.name ?? id);
  return `${REPORT_TYPE_NAMES[type]} for ${names ? listOf(names, "and") : "all formats"}${where}`;
}

function Results({ ids, isOpen }: { ids: readonly number[]; isOpen: boolean }): ReactNode {
  const reports = useOperation(listReports, { survey: useSurvey().survey }).data ?? [];
  return (
    <details open={isOpen}>
      <summary className="w-fit text-[13px] text-accent">Results</summary>
      {ids
        .flatMap((id) => reports.find((report) => report.id === id) ?? [])
        .map((report) => (
          <div key={report.id} className="mt-2 flex flex-col gap-1">
            <h3 className="text-[13px] font-medium">{report.formatName}</h3>
            <DataSetList report={report} />
          </div>
        ))}
    </details>
  );
}

function Request({
  job,
  formats,
  isLatest,
}: {
  job: Job<"report">;
  formats: readonly FormatStatus[];
  isLatest: boolean;
}): ReactNode {
  const kinds = useReportKinds().data ?? [];
  return (
    <li className="flex flex-col gap-1.5 px-4 py-2.5">
      <div className="flex items-start justify-between gap-3">
        <div>
          <p className="font-medium">{describe(job.task.request, formats, kinds)}</p>
          <p className="text-xs text-muted">
            {job.requestedBy}, {formatInstant(job.requestedAt)}
          </p>
        </div>
        <span role={isLatest ? "status" : undefined}>
          <JobBadge job={job} />
        </span>
      </div>
      {job.status === "running" && <JobProgress job={job} />}
      {job.failure && <p className="text-[13px]">{job.failure.message}</p>}
      {job.result && <Results ids={job.result.reports} isOpen={isLatest} />}
    </li>
  );
}

export function RequestList({ formats }: { formats: readonly FormatStatus[] }): ReactNode {
  const requests = useOperation(
    listReportRequests,
    { survey: useSurvey().survey },
    { refetchInterval: jobPollInterval },
  );
  return (
    <Panel title="Requests">
      <Loaded query={requests} rows={3}>
        {(jobs) =>
          jobs.length === 0 ? (
            <EmptyState icon={Inbox} title="No requests yet" />
          ) : (
            <Scroller label="Requests" className="max-h-72">
              <ul className="divide-y">
                {jobs.map((job, index) => (
                  <Request key={job.id} job={job} formats={formats} isLatest={index === 0} />
                ))}
              </ul>
            </Scroller>
          )
        }
      </Loaded>
    </Panel>
  );
}
