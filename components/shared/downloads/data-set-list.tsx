import { Download, FileText } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import type { z } from "zod";
import { reportPath, surveyPath, withQuery } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { downloadUrl } from "@/components/data/use-operation";
import { downloadReport, type reportSchema } from "@/lib/api/operations/reports";
import { isTabular } from "@/lib/engine/fte-reports";
import { LISTINGS, SUMMARY_ROLE, type ReportRole } from "@/lib/reports/report";
import { fteReportPath } from "../funding/paths";

export type StoredReport = z.infer<typeof reportSchema>;

/** Undefined for a file of records. */
function screenOf(survey: string, report: number, role: ReportRole): string | undefined {
  if (role === SUMMARY_ROLE)
    return withQuery(surveyPath(survey, "summary"), { report: String(report) });
  if (isTabular(role)) return fteReportPath(survey, report, role);
  return LISTINGS.some((listing) => listing === role)
    ? reportPath(survey, report, role)
    : undefined;
}

/** One version's data sets, under the state's names. A report opens on screen; a file downloads. */
export function DataSetList({ report }: { report: StoredReport }): ReactNode {
  const { survey } = useSurvey();
  return (
    <ul className="grid grid-cols-[repeat(auto-fill,minmax(12.5rem,1fr))] gap-x-4 gap-y-1.5 text-[13px]">
      {report.dataSets.map(({ role, name, title }) => {
        const screen = screenOf(survey, report.id, role);
        const Icon = screen ? FileText : Download;
        return (
          <li key={role} className="flex gap-1.5">
            <Icon aria-hidden className="mt-0.5 size-3.5 shrink-0 text-edge" />
            <div className="min-w-0">
              {screen ? (
                <Link href={screen} prefetch={false} className="link">
                  {title}
                </Link>
              ) : (
                <a
                  download
                  href={downloadUrl(downloadReport, { survey, report: String(report.id), role })}
                  className="link"
                >
                  {title}
                </a>
              )}
              <p title={name} className="truncate font-mono text-xs text-muted">
                {name}
              </p>
            </div>
          </li>
        );
      })}
    </ul>
  );
}
