"use client";

import { Download } from "lucide-react";
import Link from "next/link";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useJob } from "@/components/data/use-job";
import { downloadUrl, useOperation } from "@/components/data/use-operation";
import { fteReportPath } from "@/components/shared/funding/paths";
import { Button } from "@/components/ui/button";
import { Loaded } from "@/components/ui/loaded";
import { Menu, MenuItem } from "@/components/ui/menu";
import { ErrorNotice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/page";
import { JobProgress } from "@/components/ui/progress";
import { compareSnapshots, listSnapshots } from "@/lib/api/operations/amendments";
import { downloadReport } from "@/lib/api/operations/reports";
import { WHOLE_SURVEY } from "@/lib/domain/report-kind";
import { comparisonTitle, SIDE_NAMES, type Snapshots } from "@/lib/domain/state/snapshot";
import { formatInstant } from "@/lib/support/eastern-time";

const ROW = "flex min-h-10 flex-wrap items-center gap-x-3 gap-y-1 px-4 py-1.5 text-[13px]";

function SnapshotRow({
  snapshot,
  description,
  formats,
}: Snapshots["snapshots"][number]): ReactNode {
  const { survey, can } = useSurvey();
  const name = SIDE_NAMES[snapshot];
  return (
    <li className={ROW}>
      <span className="w-56 font-medium">{name}</span>
      <p className="min-w-0 flex-1 basis-64 text-muted">{description}</p>
      {can("download-files") && formats.length > 0 && (
        <Menu small icon={Download} label="Download" name={`Download a file ${name.toLowerCase()}`}>
          {formats.map(({ format, formatName }) => (
            <MenuItem
              key={format}
              download
              href={downloadUrl(downloadReport, { survey, report: format, role: snapshot })}
            >
              {formatName}
            </MenuItem>
          ))}
        </Menu>
      )}
    </li>
  );
}

function ComparisonRow({ comparison, madeAt }: Snapshots["comparisons"][number]): ReactNode {
  const { survey, can } = useSurvey();
  const router = useRouter();
  const comparing = useJob(compareSnapshots);
  const [title, path] = [
    comparisonTitle(comparison),
    fteReportPath(survey, WHOLE_SURVEY, comparison),
  ];
  const verb = madeAt ? "Compare again" : "Compare";
  const standing = madeAt ? (
    <Link href={path} prefetch={false} className="link">
      Open the comparison of {formatInstant(madeAt)}
    </Link>
  ) : (
    <span className="text-muted">Not compared yet.</span>
  );
  return (
    <li className={ROW}>
      <span className="w-56 font-medium">{title}</span>
      <div className="min-w-0 flex-1 basis-64">
        {comparing.isPending ? <JobProgress job={comparing.job} /> : standing}
        <ErrorNotice error={comparing.error} />
      </div>
      {can("submit") && (
        <Button
          small
          aria-label={`${verb}: ${title}`}
          busy={comparing.isPending}
          onClick={() =>
            comparing.mutate({ survey, comparison }, { onSuccess: () => router.push(path) })
          }
        >
          {verb}
        </Button>
      )}
    </li>
  );
}

export function SnapshotsPanel(): ReactNode {
  const query = useOperation(listSnapshots, { survey: useSurvey().survey });
  return (
    <Panel
      title="Snapshots"
      description="The survey at two moments, to compare with each other and with today's records."
    >
      <Loaded query={query} rows={2}>
        {({ snapshots, comparisons }) => (
          <ul className="divide-y">
            {snapshots.map((each) => (
              <SnapshotRow key={each.snapshot} {...each} />
            ))}
            {comparisons.map((each) => (
              <ComparisonRow key={each.comparison} {...each} />
            ))}
          </ul>
        )}
      </Loaded>
    </Panel>
  );
}
