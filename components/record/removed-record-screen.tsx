"use client";

import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { useIdInAddress } from "@/components/data/use-record";
import { Timeline } from "@/components/shared/changes/timeline";
import { RecordClashes } from "@/components/shared/clashes/record-clashes";
import { Badge } from "@/components/ui/badge";
import { Awaiting } from "@/components/ui/loaded";
import { Notice } from "@/components/ui/notice";
import { Page } from "@/components/ui/page";
import { getRemovedRecord } from "@/lib/api/operations/records";

/** Where a link to a record leads once it has gone. `lookup` is the request that did not find it. */
export function RemovedRecordScreen({ lookup }: { lookup: UseQueryResult }): ReactNode {
  const input = { survey: useSurvey().survey, record: useIdInAddress() };
  const removed = useOperation(getRemovedRecord, input, { gcTime: 0 });
  if (!removed.data) {
    return (
      <Page title="Record">
        <Awaiting query={removed.error ? lookup : removed} rows={10} />
      </Page>
    );
  }
  const { name, formatName, key, school, schoolName, explanation, clashes, timeline } =
    removed.data;
  return (
    <Page
      title={
        <>
          {name ?? formatName} <Badge tone="plain">Removed</Badge>
        </>
      }
      description={[formatName, key, school && `${school} ${schoolName}`]
        .filter(Boolean)
        .join(" · ")}
    >
      <div className="flex max-w-4xl flex-col gap-4">
        <Notice tone="plain">This record is no longer in the survey. {explanation}</Notice>
        <RecordClashes clashes={clashes} />
        <Timeline entries={timeline} />
      </div>
    </Page>
  );
}
