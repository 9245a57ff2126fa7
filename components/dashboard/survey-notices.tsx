"use client";

import type { ReactNode } from "react";
import { surveyPath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { ClashesNotice } from "@/components/shared/clashes/clashes-notice";
import { SavedFixesNotice } from "@/components/shared/findings/saved-fixes-notice";
import {
  LateExtractNotice,
  WatchedFolderNotice,
} from "@/components/shared/receipts/extract-notices";
import { LoadHeldButton } from "@/components/shared/receipts/file-decisions";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import type { Dashboard, FormatStatus } from "@/lib/domain/dashboard";
import { LOCAL_LAYOUT_NOTE } from "@/lib/engine/edition";
import { counted, formatRate, listOf } from "@/lib/engine/rules/wording";
import { HOLD_PERCENT } from "@/lib/engine/state-profile";
import { formatInstant } from "@/lib/support/eastern-time";

function HeldNotice({ status: { name, initial } }: { status: FormatStatus }): ReactNode {
  const { survey, can } = useSurvey();
  if (!initial?.held) return null;
  const { submission, totals } = initial;
  const decision = (
    <div className="flex flex-wrap gap-2">
      <ButtonLink small href={surveyPath(survey, "status")}>
        See its errors
      </ButtonLink>
      <ButtonLink small href="/upload">
        Send it again
      </ButtonLink>
      <LoadHeldButton survey={survey} submission={submission} name={name} totals={totals} />
    </div>
  );
  return (
    <Notice tone="warn" action={can("submit") && decision}>
      <strong className="font-semibold">{name} is held.</strong>{" "}
      {formatRate(totals.submitted - totals.accepted, totals.submitted)} of its records are in
      error, and a file is held at {HOLD_PERCENT}%. None of it has been loaded.
    </Notice>
  );
}

function HeldExtractNotice({ heldExtract }: Pick<Dashboard, "heldExtract">): ReactNode {
  const { survey, can } = useSurvey();
  if (!heldExtract) return null;
  const decision = (
    <ButtonLink small href={surveyPath(survey, "status")}>
      See what would go
    </ButtonLink>
  );
  return (
    <Notice tone="warn" action={can("submit") && decision}>
      <strong className="font-semibold">
        The extract of {formatInstant(heldExtract.submittedAt)} is held.
      </strong>{" "}
      It lacks many records of {listOf(heldExtract.formatNames, "and")}. None of it has been loaded,
      so these figures do not include it.
    </Notice>
  );
}

/** What needs a decision, or explains why something cannot be done. */
export function SurveyNotices({
  dashboard: { cycle, formats, heldExtract, lateExtract, signOff },
}: {
  dashboard: Dashboard;
}): ReactNode {
  const { can } = useSurvey();
  return (
    <>
      {cycle.onlineRefusal && (
        <Notice
          tone="plain"
          action={
            can("configure") && (
              <ButtonLink small href="/admin/calendar">
                Open the calendar
              </ButtonLink>
            )
          }
        >
          {cycle.onlineRefusal}
        </Notice>
      )}
      <LateExtractNotice late={lateExtract} />
      <WatchedFolderNotice />
      {formats.some(({ localLayout }) => localLayout) && (
        <Notice tone="plain">{LOCAL_LAYOUT_NOTE}</Notice>
      )}
      <HeldExtractNotice heldExtract={heldExtract} />
      {formats.map((status) => (
        <HeldNotice key={status.format} status={status} />
      ))}
      {signOff && (
        <Notice tone={signOff.changedSince ? "warn" : "good"}>
          Signed off by {signOff.signedBy} on {formatInstant(signOff.signedAt)}, with{" "}
          {counted(signOff.errorsOpen, "record")} in error.
          {signOff.note && ` “${signOff.note}”`}
          {signOff.changedSince && " The data has changed since."}
        </Notice>
      )}
      <ClashesNotice />
      <SavedFixesNotice />
    </>
  );
}
