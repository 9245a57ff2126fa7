"use client";

import { useEffect, useRef, useState, type ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Loaded } from "@/components/ui/loaded";
import { Panel } from "@/components/ui/page";
import { useSearchValues } from "@/components/ui/use-search-values";
import { listStateFiles } from "@/lib/api/operations/state";
import { isSent, isWaiting, type StateFileReceipt } from "@/lib/domain/state/state-file";
import { describeExchange } from "@/lib/domain/state/state-wording";
import { appendTo } from "@/lib/engine/rules/related-records";
import { formatCount } from "@/lib/engine/rules/wording";
import { formatInstant } from "@/lib/support/eastern-time";
import { RetryButton } from "./deliveries";
import { FateBadges, FileTable, TransmissionDownloads } from "./file-table";
import { MarkButton } from "./mark-button";
import { ReturnFiles } from "./return-files";

const SHOWN = 5;

interface ExchangeProps {
  /** They went, or came, together. */
  files: readonly StateFileReceipt[];
  /** A link has asked for it. */
  isWanted: boolean;
}

function sentOrWritten(files: readonly StateFileReceipt[]): string {
  return files.every(isWaiting) ? "Written" : "Sent";
}

function Exchange({ files, isWanted }: ExchangeProps): ReactNode {
  const [isOpen, setOpen] = useState(isWanted);
  const item = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (isWanted) item.current?.scrollIntoView({ block: "center" });
  }, [isWanted]);
  const [first] = files;
  if (!first) return null;
  const { change, at, by } = first;
  const markOne = (file: StateFileReceipt): ReactNode => (
    <MarkButton files={[file]} aria-label={`Mark ${file.formatName}`}>
      Mark…
    </MarkButton>
  );
  return (
    <li ref={item}>
      <div className="flex min-h-10 flex-wrap items-center gap-x-3 gap-y-1 py-1.5 pr-4 pl-3 text-[13px]">
        <Disclosure isOpen={isOpen} onChange={setOpen}>
          <span className="w-16 text-left">
            {isSent(first) ? sentOrWritten(files) : "Returned"}
          </span>
          <time dateTime={at}>{formatInstant(at)}</time>
        </Disclosure>
        <p className="min-w-0 flex-1 basis-64">
          {describeExchange(files)} <span className="text-muted">· {by}</span>{" "}
          <FateBadges files={files} />
        </p>
        {isSent(first) && (
          <div className="flex flex-wrap gap-1">
            <RetryButton files={files} />
            <TransmissionDownloads change={change} />
            <MarkButton files={files} aria-label={`Mark the transmission of ${formatInstant(at)}`}>
              Mark…
            </MarkButton>
          </div>
        )}
      </div>
      {isOpen && (
        <div className="border-t bg-canvas">
          <FileTable
            files={files}
            actionsOf={isSent(first) && files.length > 1 ? markOne : undefined}
          />
        </div>
      )}
    </li>
  );
}

function Exchanges({ newestFirst }: { newestFirst: readonly StateFileReceipt[] }): ReactNode {
  const [{ change: wanted }] = useSearchValues();
  const [isWhole, setWhole] = useState(wanted !== undefined);
  const byChange = new Map<number, StateFileReceipt[]>();
  for (const file of newestFirst) appendTo(byChange, file.change, file);
  if (byChange.size === 0)
    return <p className="px-4 pb-3 text-muted">Nothing has been sent or returned yet.</p>;
  return (
    <>
      <ul aria-label="Sent and returned" className="divide-y border-t">
        {[...byChange].slice(0, isWhole ? undefined : SHOWN).map(([change, files]) => (
          <Exchange key={change} files={files.toReversed()} isWanted={String(change) === wanted} />
        ))}
      </ul>
      {byChange.size > SHOWN && (
        <div className="border-t px-2 py-1">
          <Button small variant="quiet" aria-expanded={isWhole} onClick={() => setWhole(!isWhole)}>
            {isWhole ? "Show fewer" : `Show all ${formatCount(byChange.size)}`}
          </Button>
        </div>
      )}
    </>
  );
}

export function ExchangesPanel(): ReactNode {
  const query = useOperation(listStateFiles, { survey: useSurvey().survey });
  return (
    <Panel
      title="Sent and returned"
      description="Newest first, in Eastern time. Each file that was sent can be fetched again, byte for byte."
    >
      <ReturnFiles />
      <Loaded query={query} rows={2}>
        {(files) => <Exchanges newestFirst={files} />}
      </Loaded>
    </Panel>
  );
}
