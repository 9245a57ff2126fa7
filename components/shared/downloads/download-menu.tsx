"use client";

import { Download } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Header, MenuSection } from "react-aria-components";
import { reportPath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { downloadUrl } from "@/components/data/use-operation";
import { Menu, MenuItem } from "@/components/ui/menu";
import { useFailureToast } from "@/components/ui/toast";
import { downloadReport } from "@/lib/api/operations/reports";
import { LISTING_TITLES } from "@/lib/reports/listings";
import { downloadRecords } from "./download-records";
import { FORM_NAMES } from "./forms";

const LISTINGS = ["edit-listing", "duplicate-report", "validation-report"] as const;
const FORMS = ["txt", "pdf", "xlsx"] as const;

/** One line to a report, with its forms side by side, which keeps the menu short. */
function Line({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <MenuSection className="flex items-baseline text-accent">
      <Header className="w-34 px-2 text-[13px] font-medium text-ink">{title}</Header>
      {children}
    </MenuSection>
  );
}

/** The reports on a format's records as they stand now. */
export function DownloadMenu({ format, name }: { format: string; name: string }): ReactNode {
  const router = useRouter();
  const { survey, can } = useSurvey();
  const { onError } = useFailureToast();
  const errorFile = { survey, report: format, role: "error-file" };
  return (
    <Menu
      small
      variant="quiet"
      icon={Download}
      label={<span className="hidden 2xl:inline">Download</span>}
      name={`Download ${name}`}
    >
      {LISTINGS.map((listing) => (
        <Line key={listing} title={LISTING_TITLES[listing]}>
          <MenuItem
            aria-label={`Read the ${LISTING_TITLES[listing].toLowerCase()}`}
            onAction={() => router.push(reportPath(survey, format, listing))}
          >
            Read
          </MenuItem>
          {FORMS.map((form) => (
            <MenuItem
              key={form}
              aria-label={`${LISTING_TITLES[listing]} as ${FORM_NAMES[form]}`}
              download
              href={downloadUrl(downloadReport, { survey, report: format, role: listing, form })}
            >
              {FORM_NAMES[form]}
            </MenuItem>
          ))}
        </Line>
      ))}
      {can("download-files") && (
        <Line title="Error file">
          <MenuItem
            aria-label="Error file in the submitted layout"
            onAction={() => void downloadRecords(downloadReport, errorFile).catch(onError)}
          >
            In the submitted layout
          </MenuItem>
        </Line>
      )}
    </Menu>
  );
}
