"use client";

import clsx from "clsx";
import { Lock } from "lucide-react";
import { notFound, useParams } from "next/navigation";
import type { ReactNode } from "react";
import { reportPath, surveyPath } from "@/components/data/paths";
import { schoolChoices } from "@/components/data/school-choices";
import { useEdition, useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { SelectField } from "@/components/ui/fields";
import { Awaiting, Loaded } from "@/components/ui/loaded";
import { Page } from "@/components/ui/page";
import { useSearchValues } from "@/components/ui/use-search-values";
import { getReportOutline } from "@/lib/api/operations/reports";
import { hasSchools } from "@/lib/domain/dashboard";
import { SUBMISSION_TYPE_NAMES } from "@/lib/domain/submission";
import { isConcealed } from "@/lib/engine/records/masking";
import { formatSchoolYear } from "@/lib/engine/school-year";
import { LISTING_TITLES } from "@/lib/reports/listings";
import { LISTINGS } from "@/lib/reports/report";
import { formatInstant } from "@/lib/support/eastern-time";
import { ReportDownloads } from "./report-downloads";
import { ReportEntries } from "./report-entries";
import { ReportLegend } from "./report-legend";
import { ReportSchools } from "./report-schools";
import { isCurrent, type Outline, type ShownReport } from "./shown-report";

function originOf(shown: ShownReport, outline: Outline): string {
  const { file, createdAt } = outline;
  if (isCurrent(shown, outline)) return "The records as they stand now";
  if (!file) return `The records as they stood on ${formatInstant(createdAt)}`;
  return `The ${SUBMISSION_TYPE_NAMES[file.type].toLowerCase()} ${file.name}, as edited on ${formatInstant(createdAt)}`;
}

export function ReportScreen(): ReactNode {
  const { survey } = useSurvey();
  const params = useParams<{ report: string; role: string }>();
  const [{ school }, setSearch] = useSearchValues();
  const listing = LISTINGS.find((each) => each === params.role) ?? notFound();
  const shown: ShownReport = { survey, report: params.report, role: listing, school };
  // With no school chosen these are one query. The first supplies the schools to choose from.
  const whole = useOperation(getReportOutline, { ...shown, school: undefined });
  const narrowed = useOperation(getReportOutline, shown);
  const layout = useEdition(whole.data?.format, whole.data?.edition ?? "", whole.data?.packVersion)
    .data?.edition;
  const allReports = (
    <ButtonLink href={surveyPath(survey, "reports")} variant="quiet">
      All reports
    </ButtonLink>
  );
  if (!whole.data)
    return (
      <Page title={LISTING_TITLES[listing]} actions={allReports}>
        <Awaiting query={whole} />
      </Page>
    );

  const { title, format, formatName, dataSet, edition, packVersion, final, file, schools } =
    whole.data;
  const { covers } = narrowed.data ?? whole.data;
  const isBySchool = hasSchools({ schools });
  const isOneSchool = whole.data.covers !== undefined && schools.length === 1;
  return (
    <Page
      title={
        <>
          {title}: {formatName}{" "}
          {final && (
            <Badge tone="plain" icon={Lock}>
              Final
            </Badge>
          )}
          {covers && <Badge tone="plain">{covers}</Badge>}{" "}
          {file?.held && <Badge tone="warn">File held</Badge>}
        </>
      }
      description={
        <>
          <span className="font-mono text-[13px]">{dataSet}</span>. {originOf(shown, whole.data)},
          under the {formatSchoolYear(edition)} edition, in version {packVersion} of the rules.
        </>
      }
      actions={
        <>
          {!isCurrent(shown, whole.data) && !file?.held && (
            <ButtonLink href={reportPath(survey, format, listing)} variant="quiet">
              As it stands now
            </ButtonLink>
          )}
          {allReports}
        </>
      }
    >
      <div className="flex flex-wrap items-center justify-between gap-3">
        {isBySchool && !isOneSchool && (
          <SelectField
            label="School"
            hideLabel
            className="w-80"
            choices={schoolChoices(schools)}
            value={school ?? ""}
            onChange={({ target }) => setSearch({ school: target.value })}
          />
        )}
        <ReportDownloads
          shown={shown}
          canSplit={isBySchool && !isOneSchool}
          canUnmask={layout?.fields.some(isConcealed) ?? false}
        />
      </div>
      <Loaded query={narrowed}>
        {(outline) => (
          <>
            <div className={clsx("grid items-start gap-4", isBySchool && "lg:grid-cols-[4fr_3fr]")}>
              <ReportLegend shown={shown} outline={outline} />
              {isBySchool && <ReportSchools shown={shown} outline={outline} />}
            </div>
            <ReportEntries shown={shown} outline={outline} isBySchool={isBySchool} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
