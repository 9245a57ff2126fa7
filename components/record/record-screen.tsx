"use client";

import type { ReactNode } from "react";
import { useEdition, useSurvey } from "@/components/data/survey";
import { useRecordInAddress } from "@/components/data/use-record";
import { Awaiting } from "@/components/ui/loaded";
import { Page } from "@/components/ui/page";
import { ApiError } from "@/lib/api/client";
import { RecordEditor } from "./record-editor";
import { RemovedRecordScreen } from "./removed-record-screen";

export function RecordScreen(): ReactNode {
  const record = useRecordInAddress();
  const edition = useEdition(record.data?.format, useSurvey().id.year);
  if (record.data && edition.data)
    return <RecordEditor key={record.data.id} record={record.data} loaded={edition.data} />;
  if (!record.data && record.error instanceof ApiError && record.error.failure.code === "not-found")
    return <RemovedRecordScreen lookup={record} />;
  return (
    <Page title="Record">
      <Awaiting query={record.data ? edition : record} rows={10} />
    </Page>
  );
}
