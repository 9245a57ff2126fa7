import { useState, type ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { downloadUrl } from "@/components/data/use-operation";
import { FORM_NAMES } from "@/components/shared/downloads/forms";
import { DownloadLink } from "@/components/ui/button";
import { Tick } from "@/components/ui/fields";
import { downloadReport } from "@/lib/api/operations/reports";
import { LISTING_FORMS } from "@/lib/reports/report";
import type { ShownReport } from "./shown-report";

export function ReportDownloads({
  shown,
  canSplit,
  canUnmask,
}: {
  shown: ShownReport;
  canSplit: boolean;
  canUnmask: boolean;
}): ReactNode {
  const { can } = useSurvey();
  const [split, setSplit] = useState(false);
  const [unmasked, setUnmasked] = useState(false);
  const isOneSchool = shown.school !== undefined;
  return (
    <div
      role="group"
      aria-label="Download"
      className="flex flex-wrap items-center gap-x-4 gap-y-2 text-[13px]"
    >
      {canSplit && !isOneSchool && (
        <Tick
          label="Split by school, in a zip"
          checked={split}
          onChange={({ target }) => setSplit(target.checked)}
        />
      )}
      {canUnmask && can("download-files") && (
        <Tick
          label="With whole SSNs"
          checked={unmasked}
          onChange={({ target }) => setUnmasked(target.checked)}
        />
      )}
      <div className="flex flex-wrap gap-1.5">
        {LISTING_FORMS.map((form) => (
          <DownloadLink
            key={form}
            variant="secondary"
            href={downloadUrl(downloadReport, {
              ...shown,
              form,
              unmasked,
              split: split && !isOneSchool,
            })}
          >
            {FORM_NAMES[form]}
          </DownloadLink>
        ))}
      </div>
    </div>
  );
}
