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
  const { data, error } = record;
  const gone =
    error instanceof ApiError && error.failure.code === "not-found"
      ? { reason: error.message, screen: <RemovedRecordScreen lookup={record} /> }
      : undefined;
  if (data && edition.data)
    return <RecordEditor key={data.id} record={data} loaded={edition.data} gone={gone} />;
  if (gone) return gone.screen;
  return (
    <Page title="Record">
      <Awaiting query={record.data ? edition : record} rows={10} />
    </Page>
  );
}
