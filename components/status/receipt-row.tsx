import { Archive, ChevronDown, ChevronRight } from "lucide-react";
import { useState, type ComponentProps, type ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { downloadUrl } from "@/components/data/use-operation";
import { DataSetList, type StoredReport } from "@/components/reports/data-set-list";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { CorrectionClashes } from "@/components/upload/correction-clashes";
import { LoadHeldButton } from "@/components/upload/file-decisions";
import { FileNotes, FileWarnings } from "@/components/upload/file-remarks";
import { FileTotals, type Receipt } from "@/components/upload/file-totals";
import { HeldNotice } from "@/components/upload/held-notice";
import { downloadOriginal } from "@/lib/api/operations/submissions";
import { counted } from "@/lib/engine/wording";
import { formatInstant } from "@/lib/support/eastern-time";

const STATUSES: Record<Receipt["status"], ComponentProps<typeof Badge>> = {
  loaded: { tone: "good", children: "Loaded" },
  held: { tone: "warn", children: "Held" },
  "rolled-back": { tone: "plain", children: "Taken back" },
  superseded: { tone: "plain", icon: Archive, children: "Held, then superseded" },
};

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
  const { id, parts, notes, warnings, corrections, status } = receipt;
  return (
    <div className="flex flex-col gap-3 pb-1 pl-5">
      <FileWarnings warnings={warnings} />
      <CorrectionClashes clashes={corrections} applied={status === "loaded"} />
      {report && (
        <Part title={`Data sets, made ${formatInstant(report.createdAt)}`}>
          <DataSetList report={report} />
        </Part>
      )}
      <Part title="As it was sent">
        {parts.map(({ name, bytes, sha256 }, part) => (
          <p key={part} className="text-[13px]">
            <a
              download
              href={downloadUrl(downloadOriginal, { survey, submission: id, part })}
              className="link"
            >
              {name}
            </a>
            , {counted(bytes, "byte")}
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

export function ReceiptRow({
  receipt,
  report,
  startsOpen,
}: ReceiptProps & { startsOpen: boolean }): ReactNode {
  const { survey } = useSurvey();
  const [isOpen, setOpen] = useState(startsOpen);
  const { id, formatName, type, status, totals, warnings, corrections, submittedBy, submittedAt } =
    receipt;
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  return (
    <li aria-label={`Receipt ${id}: ${formatName}`} className="flex flex-col gap-2 px-4 py-2.5">
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <div className="min-w-0 flex-1 basis-72">
          <div className="flex flex-wrap items-center gap-2">
            <button
              type="button"
              aria-expanded={isOpen}
              className="flex items-center gap-1 font-medium hover:text-accent"
              onClick={() => setOpen(!isOpen)}
            >
              <Chevron aria-hidden className="size-4" />
              {formatName}
            </button>
            <Badge {...STATUSES[status]} />
            {warnings.length > 0 && (
              <Badge tone="warn">{counted(warnings.length, "warning")}</Badge>
            )}
            {corrections.count > 0 && status === "loaded" && (
              <Badge tone={corrections.kept ? "info" : "warn"}>
                {counted(corrections.count, "correction")} {corrections.kept ? "kept" : "undone"}
              </Badge>
            )}
          </div>
          <p className="pl-5 text-xs text-muted">
            Receipt {id}. {type === "batch" ? "Batch update" : "Initial file"} sent by {submittedBy}{" "}
            on {formatInstant(submittedAt)}, and judged by version {receipt.packVersion} of the
            rules
          </p>
        </div>
        <FileTotals survey={survey} type={type} totals={totals} receipt={receipt} />
      </div>
      {status === "held" && (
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
