"use client";

import { Trash2 } from "lucide-react";
import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import { useOperation } from "@/components/data/use-operation";
import { CARD, EmptyState, Page } from "@/components/ui/page";
import { listSurveys } from "@/lib/api/operations/surveys";
import { STILL_ON_DISK } from "@/lib/domain/retention";
import { surveyTitle } from "@/lib/domain/survey-key";
import { formatInstant } from "@/lib/support/eastern-time";

/** Stands in for every page of a destroyed survey, each of which would say that nothing was sent. */
export function UnlessDestroyed({ children }: { children: ReactNode }): ReactNode {
  const { survey } = useParams<{ survey: string }>();
  // The shell already has this list, and keeps it current.
  const { data } = useOperation(listSurveys, {}, { refetchOnMount: false });
  const summary = data?.find(({ key }) => key === survey);
  if (!summary?.destruction) return children;
  const { by, at, isFinished } = summary.destruction;
  const outcome = isFinished
    ? "Its records, reports and files are gone. The audit log keeps who did what."
    : STILL_ON_DISK;
  return (
    <Page title={surveyTitle(summary)} description={summary.districtName}>
      <div className={CARD}>
        <EmptyState
          icon={Trash2}
          title={isFinished ? "This survey has been destroyed" : "This survey is being destroyed"}
          description={`${by} confirmed it on ${formatInstant(at)}. ${outcome}`}
        />
      </div>
    </Page>
  );
}
