import { useEffect, useRef, useState, type ReactNode } from "react";
import { surveyPath } from "@/components/data/paths";
import { useOperation } from "@/components/data/use-operation";
import { BrakeNotice } from "@/components/shared/receipts/brake-notice";
import { Button, ButtonLink } from "@/components/ui/button";
import { Panel } from "@/components/ui/page";
import { listSubmissions } from "@/lib/api/operations/submissions";
import { isBraked, sumDifferences } from "@/lib/domain/extracts/extract-outcome";
import { describeCorrections, describeLines } from "@/lib/domain/extracts/extract-wording";
import type { FileOutcome, SubmissionType } from "@/lib/domain/submission";
import { counted, formatCount } from "@/lib/engine/rules/wording";
import { sumTotals } from "@/lib/engine/totals";
import { OutcomeRow } from "./outcome-row";

interface ResultsPanelProps {
  survey: string;
  type: SubmissionType;
  trial: boolean;
  outcomes: FileOutcome[];
  onSendAgain: () => void;
}

function summaryOf(outcomes: readonly FileOutcome[]): string {
  const { submitted, accepted, rejected, duplicates } = sumTotals(
    outcomes.map(({ totals }) => totals),
  );
  const held = outcomes.filter((outcome) => outcome.held).length;
  const counts = `${counted(submitted, "record")} read: ${formatCount(accepted)} accepted, ${formatCount(rejected)} rejected, ${counted(duplicates, "duplicate")}.`;
  return held > 0 ? `${counts} ${counted(held, "file")} held.` : counts;
}

function extractSummaryOf(outcomes: readonly FileOutcome[], isApplied: boolean): string {
  const { lines, corrections, isRepeat } = sumDifferences(outcomes);
  return [
    isRepeat
      ? "Nothing differs: these are the files of the last extract"
      : `${isApplied ? "" : "If it were loaded: "}${describeLines(lines)}`,
    describeCorrections(corrections),
  ]
    .flatMap((sentence) => (sentence ? `${sentence}.` : []))
    .join(" ");
}

export function ResultsPanel({
  survey,
  type,
  trial,
  onSendAgain,
  ...first
}: ResultsPanelProps): ReactNode {
  const [loadedSince, setLoadedSince] = useState<FileOutcome[]>([]);
  const outcomes = first.outcomes.map(
    (outcome) => loadedSince.find(({ format }) => format === outcome.format) ?? outcome,
  );
  const receipts = useOperation(listSubmissions, { survey }, { enabled: !trial }).data;
  const held = outcomes.filter((outcome) => outcome.held);
  const isBrakeOn = isBraked(held);
  const onLoaded = (loaded: FileOutcome[]): void =>
    setLoadedSince((earlier) => [...loaded, ...earlier]);
  const region = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Focus alone would show the middle of a whole survey's results, and not their summary.
    region.current?.focus({ preventScroll: true });
    region.current?.scrollIntoView({ block: "start" });
  }, []);

  const onward = (
    <>
      <ButtonLink href={surveyPath(survey, "status")} variant="quiet">
        Receipts
      </ButtonLink>
      <ButtonLink href={surveyPath(survey)} variant="primary">
        Open the dashboard
      </ButtonLink>
    </>
  );
  return (
    <div
      ref={region}
      role="region"
      aria-label="Results"
      tabIndex={-1}
      className="scroll-mt-16 outline-none"
    >
      <Panel
        title={
          trial
            ? "Trial: nothing has been changed"
            : isBrakeOn
              ? "Held: nothing has been changed"
              : "Submitted"
        }
        description={
          type === "extract"
            ? extractSummaryOf(outcomes, !trial && !isBrakeOn)
            : summaryOf(outcomes)
        }
        actions={!trial && onward}
      >
        {isBrakeOn && (
          <div className="border-b px-4 py-3">
            <BrakeNotice
              survey={survey}
              files={held}
              submission={held[0]?.submission ?? null}
              onLoaded={onLoaded}
            >
              <Button small onClick={onSendAgain}>
                Send it again
              </Button>
            </BrakeNotice>
          </div>
        )}
        <ul className="divide-y">
          {outcomes.map((outcome) => (
            <OutcomeRow
              key={outcome.format}
              survey={survey}
              type={type}
              outcome={outcome}
              onSendAgain={onSendAgain}
              receipt={receipts?.find(({ id }) => id === outcome.submission)}
              isAlone={outcomes.length === 1}
              isBraked={isBrakeOn}
              onLoaded={onLoaded}
            />
          ))}
        </ul>
      </Panel>
    </div>
  );
}
