import { useState, type ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { BrakeNotice } from "@/components/shared/receipts/brake-notice";
import { MergedCorrections, RepeatBadge } from "@/components/shared/receipts/extract-remarks";
import { FileTotals } from "@/components/shared/receipts/file-totals";
import { Badge } from "@/components/ui/badge";
import { Button, ButtonLink } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Panel } from "@/components/ui/page";
import { isBraked, sumDifferences } from "@/lib/domain/extracts/extract-outcome";
import { counted } from "@/lib/engine/rules/wording";
import { sumTotals } from "@/lib/engine/totals";
import { formatInstant } from "@/lib/support/eastern-time";
import type { Extract } from "./extracts";
import { ReceiptRow, StatusBadge } from "./receipt-row";
import { TakeBackButton } from "./take-back-button";

const TWO_WEEKS = 14;

function ExtractRow({ extract, isInForce }: { extract: Extract; isInForce: boolean }): ReactNode {
  const { survey } = useSurvey();
  const { status, submittedAt, submittedBy, receipts } = extract;
  const isBrakeOn = status === "held" && isBraked(receipts);
  // A file that the 20 percent rule holds has its decision on its own receipt.
  const [isOpen, setOpen] = useState(status === "held" && !isBrakeOn);
  const differences = sumDifferences(receipts);
  const warnings = receipts.flatMap((receipt) => receipt.warnings).length;
  const when = formatInstant(submittedAt);
  return (
    <li aria-label={`Extract of ${when}`}>
      <div className="flex flex-col gap-2 px-4 py-2.5">
        <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
          <div className="min-w-0 flex-1 basis-72">
            <div className="flex flex-wrap items-center gap-2">
              <Disclosure isOpen={isOpen} onChange={setOpen}>
                {when}
              </Disclosure>
              <StatusBadge status={status} />
              <RepeatBadge differences={differences} />
              {warnings > 0 && <Badge tone="warn">{counted(warnings, "warning")}</Badge>}
              {isInForce && <TakeBackButton extract={extract} />}
            </div>
            <div className="pl-5">
              <p className="text-xs text-muted">
                {counted(receipts.length, "format")}, sent by {submittedBy}
              </p>
              {status === "loaded" && (
                <MergedCorrections
                  survey={survey}
                  corrections={differences.corrections}
                  isInForce={isInForce}
                />
              )}
            </div>
          </div>
          <FileTotals
            survey={survey}
            type="extract"
            totals={sumTotals(receipts.map(({ totals }) => totals))}
            lines={differences.lines}
          />
        </div>
        {isBrakeOn && (
          <BrakeNotice survey={survey} files={receipts} submission={receipts[0]?.id ?? null}>
            <ButtonLink small href="/upload">
              Send it again
            </ButtonLink>
          </BrakeNotice>
        )}
      </div>
      {isOpen && (
        <ul aria-label={`Formats of ${when}`} className="ml-5 divide-y border-t">
          {receipts.map((receipt) => (
            <ReceiptRow key={receipt.id} receipt={receipt} isBraked={isBrakeOn} />
          ))}
        </ul>
      )}
    </li>
  );
}

export function ExtractList({ extracts }: { extracts: readonly Extract[] }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  if (extracts.length === 0) return null;
  const inForce = extracts.find(({ status }) => status === "loaded");
  const shown = extracts.filter(
    (extract, index) =>
      showsAll || index < TWO_WEEKS || extract === inForce || extract.status === "held",
  );
  return (
    <Panel
      title="Extracts"
      description="Newest first, each against the one before. Open one for its formats."
    >
      <ul aria-label="Extracts" className="divide-y">
        {shown.map((extract) => (
          <ExtractRow
            key={`${extract.change} ${extract.status}`}
            extract={extract}
            isInForce={extract === inForce}
          />
        ))}
      </ul>
      {shown.length < extracts.length && (
        <div className="border-t p-2 text-center">
          <Button small variant="quiet" onClick={() => setShowsAll(true)}>
            Show {counted(extracts.length - shown.length, "earlier extract")}
          </Button>
        </div>
      )}
    </Panel>
  );
}
