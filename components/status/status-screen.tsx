"use client";

import { Upload } from "lucide-react";
import type { ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { NothingLoaded } from "@/components/shared/downloads/nothing-loaded";
import type { Receipt } from "@/components/shared/receipts/file-totals";
import { ButtonLink } from "@/components/ui/button";
import { Loaded } from "@/components/ui/loaded";
import { Page, Panel } from "@/components/ui/page";
import { listSubmissions } from "@/lib/api/operations/submissions";
import { ExtractList } from "./extract-list";
import { extractsIn } from "./extracts";
import { ReceiptRow } from "./receipt-row";
import { UnfinishedJobs } from "./unfinished-jobs";

function Receipts({
  title,
  description,
  receipts,
}: {
  title: string;
  description?: string;
  receipts: readonly Receipt[];
}): ReactNode {
  if (receipts.length === 0) return null;
  return (
    <Panel title={title} description={description}>
      <ul aria-label={title} className="divide-y">
        {receipts.map((receipt, index) => (
          <ReceiptRow key={receipt.id} receipt={receipt} startsOpen={index === 0} />
        ))}
      </ul>
    </Panel>
  );
}

export function StatusScreen(): ReactNode {
  const query = useOperation(listSubmissions, { survey: useSurvey().survey });
  return (
    <Page
      title="Edit status"
      description="Every file sent for this survey, with its totals at the time and its data sets."
      actions={
        <ButtonLink href="/upload" icon={Upload}>
          Upload
        </ButtonLink>
      }
    >
      <UnfinishedJobs />
      <Loaded query={query}>
        {(receipts) =>
          receipts.length === 0 ? (
            <NothingLoaded description="Each file that is submitted gets a receipt here." />
          ) : (
            <>
              <Receipts
                title="Held for your decision"
                receipts={receipts.filter(
                  ({ type, status }) => type !== "extract" && status === "held",
                )}
              />
              <ExtractList extracts={extractsIn(receipts)} />
              <Receipts
                title="Receipts"
                description="Newest first. Open one for its data sets and the original file."
                receipts={receipts.filter(
                  ({ type, status }) => type !== "extract" && status !== "held",
                )}
              />
            </>
          )
        }
      </Loaded>
    </Page>
  );
}
