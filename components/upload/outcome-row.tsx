import type { ReactNode } from "react";
import { queuePath, reportPath } from "@/components/data/paths";
import { CorrectionClashes } from "@/components/shared/receipts/correction-clashes";
import {
  MergedCorrections,
  RepeatBadge,
  StateWouldHold,
} from "@/components/shared/receipts/extract-remarks";
import { LoadHeldButton } from "@/components/shared/receipts/file-decisions";
import { FileNotes, FileWarnings } from "@/components/shared/receipts/file-remarks";
import { FileTotals, type Receipt } from "@/components/shared/receipts/file-totals";
import { HeldNotice } from "@/components/shared/receipts/held-notice";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { CountCell, Table } from "@/components/ui/table";
import type { FileOutcome, SubmissionType } from "@/lib/domain/submission";
import { counted } from "@/lib/engine/rules/wording";

interface OutcomeRowProps {
  survey: string;
  type: SubmissionType;
  outcome: FileOutcome;
  receipt: Receipt | undefined;
  isAlone: boolean;
  /** The brake holds the extract that it is part of, which is said once for all the formats. */
  isBraked: boolean;
  onLoaded: (outcomes: FileOutcome[]) => void;
  onSendAgain: () => void;
}

function OutcomeBadge({
  outcome: { held, submission, totals },
}: {
  outcome: FileOutcome;
}): ReactNode {
  const isTrial = submission === null;
  if (held) return <Badge tone="warn">{isTrial ? "Would be held" : "Held"}</Badge>;
  if (totals.accepted === 0) return <Badge tone="bad">Nothing accepted</Badge>;
  return <Badge tone={isTrial ? "info" : "good"}>{isTrial ? "Would load" : "Loaded"}</Badge>;
}

export function OutcomeRow({
  survey,
  type,
  outcome,
  receipt,
  isAlone,
  isBraked,
  onLoaded,
  onSendAgain,
}: OutcomeRowProps): ReactNode {
  const { submission, format, formatName, held, totals, rules, replaced, notes, differences } =
    outcome;
  const isApplied = submission !== null && !held;
  // Only the rejects of a loaded whole file are sure to be in the work queue.
  const rowsOf = (rule: string): string | undefined =>
    isApplied && type !== "batch"
      ? queuePath(survey, { format, rule })
      : receipt && reportPath(survey, receipt.report, "edit-listing");

  return (
    <li aria-label={formatName} className="flex flex-col gap-2 px-4 py-3">
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <div className="min-w-0">
          <h3 className="flex flex-wrap items-center gap-2 font-medium">
            {formatName} <OutcomeBadge outcome={outcome} />{" "}
            <RepeatBadge differences={differences} />
          </h3>
          <p className="font-mono text-xs break-all text-muted">{outcome.name}</p>
        </div>
        <FileTotals
          survey={survey}
          type={type}
          totals={totals}
          lines={differences?.lines}
          receipt={receipt}
        />
      </div>
      <FileWarnings warnings={outcome.warnings} />
      {held && !isBraked && (
        <HeldNotice totals={totals}>
          {submission !== null && (
            <>
              <LoadHeldButton
                survey={survey}
                submission={submission}
                name={formatName}
                totals={totals}
                onLoaded={onLoaded}
              />
              <Button small onClick={onSendAgain}>
                Send it again
              </Button>
            </>
          )}
        </HeldNotice>
      )}
      {differences && !held && (
        <>
          <StateWouldHold totals={totals} />
          <MergedCorrections
            survey={survey}
            corrections={differences.corrections}
            isInForce={isApplied}
          />
        </>
      )}
      {replaced > 0 && !differences && (
        <p>
          The file {isApplied ? "took" : "would take"} the place of{" "}
          {counted(replaced, "stored record")}.
        </p>
      )}
      <CorrectionClashes
        clashes={outcome.corrections}
        applied={isApplied}
        isExtract={type === "extract"}
      />
      {rules.length + notes.length > 0 && (
        <details open={(isAlone || held) && !isBraked}>
          <summary className="w-fit text-[13px] text-accent">
            {rules.length > 0
              ? "Commonest rules, and how the file was read"
              : "How the file was read"}
          </summary>
          <div className="mt-2 flex flex-col gap-2">
            {rules.length > 0 && (
              <Table
                label={`Commonest rules in ${formatName}`}
                className="rounded-md border"
                headings={["Rule", "Title", "For example", { figure: "Records" }]}
              >
                {rules.map(({ rule, title, example, count }) => (
                  <tr key={rule} className="align-top">
                    <th scope="row" className="w-14">
                      {rule}
                    </th>
                    <td className="w-1/4">{title}</td>
                    <td className="text-muted">{example}</td>
                    <CountCell count={count} href={rowsOf(rule)} />
                  </tr>
                ))}
              </Table>
            )}
            <FileNotes notes={notes} />
          </div>
        </details>
      )}
    </li>
  );
}
