"use client";

import { CalendarRange, UsersRound } from "lucide-react";
import type { ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { ButtonLink } from "@/components/ui/button";
import { Panel } from "@/components/ui/page";
import { getRecordFunding } from "@/lib/api/operations/fte";
import { formatDollars, formatFte, type Risk } from "@/lib/domain/fte";
import { counted } from "@/lib/engine/rules/wording";
import { CauseLink, RiskBadge } from "./figures";
import { rosterPath, schedulePath } from "./paths";

export function ScheduleLink({ record, small }: { record: number; small?: boolean }): ReactNode {
  const { survey } = useSurvey();
  const funding = useOperation(getRecordFunding, { survey, record }).data;
  if (!funding?.hasSchedule) return null;
  return (
    <ButtonLink
      small={small}
      icon={CalendarRange}
      prefetch={false}
      href={schedulePath(survey, record)}
    >
      Schedule
    </ButtonLink>
  );
}

function outlook({ standing }: Risk, isClosed: boolean): string {
  if (standing === "rejected") return "It is not funded until the record is accepted.";
  return isClosed
    ? "It was nulled at the close. A batch update that corrects the error restores it."
    : "It will be nulled at the close, unless the error is corrected.";
}

/** For the side of a record's page. Nothing, unless the record has to do with classes or FTE. */
export function RecordFunding({ record }: { record: number }): ReactNode {
  const { survey } = useSurvey();
  const funding = useOperation(getRecordFunding, { survey, record }).data;
  if (!funding || !(funding.hasSchedule || funding.hasRoster || funding.stake)) return null;
  const { risk, stake, isClosed, hasRoster } = funding;
  const reachesOthers = stake && stake.records > (risk?.cause.record === record ? 1 : 0);
  return (
    <Panel title={(risk ?? stake) ? "Classes and FTE" : "Classes"}>
      <div className="flex flex-col gap-2 px-4 py-3 text-[13px]">
        {risk && (
          <>
            <p className="flex items-center justify-between gap-2">
              <RiskBadge risk={risk} isClosed={isClosed} />{" "}
              <strong className="font-semibold">{formatFte(risk.fte)}</strong>
            </p>
            <p>{outlook(risk, isClosed)}</p>
            {risk.cause.record !== record && (
              <p>
                The error is on another record: <CauseLink risk={risk} />
              </p>
            )}
          </>
        )}
        {reachesOthers && (
          <p>
            {formatFte(stake.fte)} FTE on {counted(stake.records, "record")} waits on this one
            {stake.dollars !== null && `, worth about ${formatDollars(stake.dollars)}`}.
          </p>
        )}
        <div className="flex flex-wrap gap-2">
          <ScheduleLink small record={record} />
          {hasRoster && (
            <ButtonLink small icon={UsersRound} prefetch={false} href={rosterPath(survey, record)}>
              Class roster
            </ButtonLink>
          )}
        </div>
      </div>
    </Panel>
  );
}
