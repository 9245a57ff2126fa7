import { Download, FileText } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import type { z } from "zod";
import { reportPath, surveyPath, withQuery } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { useFailureToast } from "@/components/ui/toast";
import { downloadReport, type reportSchema } from "@/lib/api/operations/reports";
import { fteReportPath } from "../funding/paths";
import { downloadRecords } from "./download-records";

export type StoredReport = z.infer<typeof reportSchema>;

type DataSet = StoredReport["dataSets"][number];

function screenOf(
  survey: string,
  report: number,
  { role: kind, screen }: DataSet,
): string | undefined {
  if (screen === "summary")
    return withQuery(surveyPath(survey, "summary"), { report: String(report) });
  if (screen === "table") return fteReportPath(survey, report, kind);
  return screen && reportPath(survey, report, kind);
}

/** One version's data sets, under the state's names. A report opens on screen; a file downloads. */
export function DataSetList({ report }: { report: StoredReport }): ReactNode {
  const { survey } = useSurvey();
  const { onError } = useFailureToast();
  const download = (role: string): void => {
    downloadRecords(downloadReport, { survey, report: String(report.id), role }).catch(onError);
  };
  return (
    <ul className="grid grid-cols-[repeat(auto-fill,minmax(12.5rem,1fr))] gap-x-4 gap-y-1.5 text-[13px]">
      {report.dataSets.map((dataSet) => {
        const { role: kind, name, title } = dataSet;
        const screen = screenOf(survey, report.id, dataSet);
        const Icon = screen ? FileText : Download;
        return (
          <li key={kind} className="flex gap-1.5">
            <Icon aria-hidden className="mt-0.5 size-3.5 shrink-0 text-edge" />
            <div className="min-w-0">
              {screen ? (
                <Link href={screen} prefetch={false} className="link">
                  {title}
                </Link>
              ) : (
                <button type="button" className="link text-left" onClick={() => download(kind)}>
                  {title}
                </button>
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
