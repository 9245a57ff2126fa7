import { Archive, Undo2 } from "lucide-react";
import { useState, type ComponentProps, type ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { downloadUrl, useOperation } from "@/components/data/use-operation";
import { DataSetList, type StoredReport } from "@/components/shared/downloads/data-set-list";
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
import { ButtonLink } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { listReports } from "@/lib/api/operations/reports";
import { downloadOriginal } from "@/lib/api/operations/submissions";
import { SUBMISSION_TYPE_NAMES } from "@/lib/domain/submission";
import { counted } from "@/lib/engine/rules/wording";
import { formatInstant } from "@/lib/support/eastern-time";

const STATUSES: Record<Receipt["status"], ComponentProps<typeof Badge>> = {
  loaded: { tone: "good", children: "Loaded" },
  held: { tone: "warn", children: "Held" },
  "rolled-back": { tone: "plain", icon: Undo2, children: "Taken back" },
  superseded: { tone: "plain", icon: Archive, children: "Held, then superseded" },
};

export function StatusBadge({ status }: Pick<Receipt, "status">): ReactNode {
  return <Badge {...STATUSES[status]} />;
}

/** An extract says once, for all of its formats, who sent it and when. */
function describeOrigin({ id, type, submittedBy, submittedAt, packVersion }: Receipt): string {
  const rules = `version ${packVersion} of the rules`;
  if (type === "extract") return `Receipt ${id}. Judged by ${rules}`;
  return `Receipt ${id}. ${SUBMISSION_TYPE_NAMES[type]} sent by ${submittedBy} on ${formatInstant(submittedAt)}, and judged by ${rules}`;
}

interface ReceiptProps {
  receipt: Receipt;
  report: StoredReport | undefined;
}

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="flex flex-col gap-1">
      <h3 className="text-xs font-semibold">{title}</h3>
      {children}
    </div>
  );
}

function ReceiptDetails({ receipt, report }: ReceiptProps): ReactNode {
  const { survey } = useSurvey();
  const { id, type, totals, parts, notes, warnings, corrections, status } = receipt;
  return (
    <div className="flex flex-col gap-3 pb-1 pl-5">
      <FileWarnings warnings={warnings} />
      {type === "extract" && status === "loaded" && <StateWouldHold totals={totals} />}
      <CorrectionClashes
        clashes={corrections}
        applied={status === "loaded"}
        isExtract={type === "extract"}
      />
      {report && (
        <Part title={`Data sets, made ${formatInstant(report.createdAt)}`}>
          <DataSetList report={report} />
        </Part>
      )}
      <Part title="As it was sent">
        {parts.map(({ name, bytes, sha256, kept }, part) => (
          <p key={part} className="text-[13px]">
            {kept ? (
              <a
                download
                href={downloadUrl(downloadOriginal, { survey, submission: id, part })}
                className="link"
              >
                {name}
              </a>
            ) : (
              name
            )}
            , {counted(bytes, "byte")}
            {!kept && ". It is no longer kept, since newer extracts have come"}
            <span className="block font-mono text-xs break-all text-muted">SHA-256 {sha256}</span>
          </p>
        ))}
      </Part>
      {notes.length > 0 && (
        <Part title="How it was read">
          <FileNotes notes={notes} />
        </Part>
      )}
    </div>
  );
}

interface ReceiptRowProps {
  receipt: Receipt;
  startsOpen?: boolean;
  /** The brake holds the extract that it is part of, which is said once for all the formats. */
  isBraked?: boolean;
}

export function ReceiptRow({ receipt, startsOpen = false, isBraked }: ReceiptRowProps): ReactNode {
  const { survey } = useSurvey();
  const [isOpen, setOpen] = useState(startsOpen);
  const { id, formatName, type, status, totals, warnings, corrections, differences } = receipt;
  // Only the last few extracts keep their reports.
  const report = useOperation(listReports, { survey }).data?.find(
    (each) => each.id === receipt.report,
  );
  return (
    <li aria-label={`Receipt ${id}: ${formatName}`} className="flex flex-col gap-2 px-4 py-2.5">
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <div className="min-w-0 flex-1 basis-72">
          <div className="flex flex-wrap items-center gap-2">
            <Disclosure isOpen={isOpen} onChange={setOpen}>
              {formatName}
            </Disclosure>
            {!differences && <StatusBadge status={status} />}
            <RepeatBadge differences={differences} />
            {warnings.length > 0 && (
              <Badge tone="warn">{counted(warnings.length, "warning")}</Badge>
            )}
            {corrections.count > 0 && status === "loaded" && !differences && (
              <Badge tone={corrections.kept ? "info" : "warn"}>
                {counted(corrections.count, "correction")} {corrections.kept ? "kept" : "undone"}
              </Badge>
            )}
          </div>
          <div className="pl-5">
            <p className="text-xs text-muted">{describeOrigin(receipt)}</p>
            {differences && status === "loaded" && (
              <MergedCorrections survey={survey} corrections={differences.corrections} isInForce />
            )}
          </div>
        </div>
        <FileTotals
          survey={survey}
          type={type}
          totals={totals}
          lines={differences?.lines}
          receipt={report && receipt}
        />
      </div>
      {status === "held" && !isBraked && (
        <HeldNotice totals={totals}>
          <LoadHeldButton survey={survey} submission={id} name={formatName} totals={totals} />
          <ButtonLink small href="/upload">
            Send it again
          </ButtonLink>
        </HeldNotice>
      )}
      {isOpen && <ReceiptDetails receipt={receipt} report={report} />}
    </li>
  );
}
