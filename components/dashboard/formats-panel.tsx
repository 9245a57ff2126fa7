"use client";

import clsx from "clsx";
import { CircleDashed, CirclePause } from "lucide-react";
import type { ReactNode } from "react";
import { queuePath, recordsPath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { DownloadMenu } from "@/components/shared/downloads/download-menu";
import { DeclareEmptyButton } from "@/components/shared/receipts/file-decisions";
import { Badge } from "@/components/ui/badge";
import { Panel } from "@/components/ui/page";
import { ActionsCell, CountCell, Table, type Heading } from "@/components/ui/table";
import { recordsIn } from "@/lib/domain/counts";
import type { Dashboard, FormatStatus } from "@/lib/domain/dashboard";
import { parseSurveyKey, surveyTitle } from "@/lib/domain/survey-key";
import { formatCount, formatRate } from "@/lib/engine/rules/wording";
import { formatSchoolYear } from "@/lib/engine/school-year";
import { HOLD_PERCENT } from "@/lib/engine/state-profile";

const STATES: Record<FormatStatus["state"], ReactNode> = {
  awaited: (
    <Badge tone="plain" icon={CircleDashed}>
      Not sent
    </Badge>
  ),
  held: (
    <Badge tone="bad" icon={CirclePause}>
      Held
    </Badge>
  ),
  loaded: <Badge tone="good">Loaded</Badge>,
  "nothing-to-report": <Badge tone="plain">Nothing to report</Badge>,
};

/** The bar runs to half as much again as the line, so that the line stands inside it. */
const SCALE_PERCENT = HOLD_PERCENT * 1.5;

function AgainstTheLine({ initial }: Pick<FormatStatus, "initial">): ReactNode {
  if (!initial || initial.totals.submitted === 0) return null;
  const { submitted, accepted } = initial.totals;
  const percent = ((submitted - accepted) * 100) / submitted;
  const place = (value: number): string => `${Math.min(100, (value * 100) / SCALE_PERCENT)}%`;
  return (
    <span className="flex items-center gap-2">
      <span aria-hidden className="relative h-2 w-24 shrink-0 rounded-sm bg-wash max-sm:hidden">
        <span
          className={clsx(
            "block h-full rounded-sm",
            percent >= HOLD_PERCENT ? "bg-bad" : "bg-accent",
          )}
          style={{ width: place(percent) }}
        />
        <span className="absolute -inset-y-1 w-px bg-ink" style={{ left: place(HOLD_PERCENT) }} />
      </span>
      {formatRate(submitted - accepted, submitted)}
    </span>
  );
}

function sincePrevious({ counts, previousRecords, state }: FormatStatus): string {
  if (previousRecords === null) return "";
  if (state !== "loaded") return `had ${formatCount(previousRecords)}`;
  const rise = counts.accepted - previousRecords;
  return rise === 0 ? "same" : `${rise > 0 ? "+" : "−"}${formatCount(Math.abs(rise))}`;
}

export function FormatsPanel({ dashboard }: { dashboard: Dashboard }): ReactNode {
  const { survey, id, can } = useSurvey();
  const showsFiles = dashboard.formats.some(({ initial }) => initial);
  const previous = parseSurveyKey(dashboard.previousSurvey ?? "");
  const showsPrevious =
    previous && dashboard.formats.some(({ previousRecords }) => previousRecords !== null);
  const isOnlyAGuide =
    dashboard.cycle.mode === "district" &&
    dashboard.formats.some(({ initial }) => initial?.isExtract);
  const headings: Heading[] = [
    "Format",
    "State",
    ...(showsFiles ? [`As sent, against ${HOLD_PERCENT}%`] : []),
    { figure: "Records" },
    ...(showsPrevious ? [{ figure: `Since ${surveyTitle(previous)}` }] : []),
    ...["Rejected", "Duplicates", "Validation", "Exceptions"].map((figure) => ({ figure })),
    { hidden: "Actions" },
  ];
  return (
    <Panel
      title="Formats"
      description={
        isOnlyAGuide &&
        `The state holds a file with ${HOLD_PERCENT}% or more of its records in error. Here an extract loads whatever its errors.`
      }
    >
      <Table label="Formats" headings={headings}>
        {dashboard.formats.map((status) => {
          const { format, name, state, counts, edition } = status;
          return (
            <tr key={format}>
              <th scope="row">
                {name}
                {edition !== id.year && (
                  <span className="block text-xs font-normal text-muted">
                    {formatSchoolYear(edition)} edition
                  </span>
                )}
              </th>
              <td>{STATES[state]}</td>
              {showsFiles && (
                <td>
                  <AgainstTheLine initial={status.initial} />
                </td>
              )}
              <CountCell count={recordsIn(counts)} href={recordsPath(survey, { format })} />
              {showsPrevious && <td className="figure text-muted">{sincePrevious(status)}</td>}
              <CountCell
                count={counts.rejected}
                href={queuePath(survey, { format, kind: "reject" })}
              />
              <CountCell
                count={counts.duplicates}
                href={queuePath(survey, { format, kind: "duplicate" })}
              />
              <CountCell
                count={counts.withValidations}
                href={queuePath(survey, { format, kind: "validation" })}
              />
              <CountCell
                count={status.exceptions}
                href={queuePath(survey, { format, kind: "exception" })}
              />
              <ActionsCell>
                {state === "loaded" && <DownloadMenu format={format} name={name} />}
                {state === "awaited" && can("submit") && !status.admission.initial.refusal && (
                  <DeclareEmptyButton survey={survey} format={format} name={name} />
                )}
              </ActionsCell>
            </tr>
          );
        })}
      </Table>
    </Panel>
  );
}
