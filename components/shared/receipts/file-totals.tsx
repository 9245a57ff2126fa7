import clsx from "clsx";
import Link from "next/link";
import type { ReactNode } from "react";
import type { z } from "zod";
import { recordsPath, reportPath } from "@/components/data/paths";
import type { receiptSchema } from "@/lib/api/operations/submissions";
import type { LineCounts } from "@/lib/domain/extracts/extract";
import type { SubmissionType } from "@/lib/domain/submission";
import { formatCount } from "@/lib/engine/rules/wording";
import type { Totals } from "@/lib/engine/totals";

export type Receipt = z.infer<typeof receiptSchema>;

type Figure = keyof Totals | keyof LineCounts;

const LABELS: Record<Figure, string> = {
  submitted: "Read",
  accepted: "Accepted",
  rejected: "Rejected",
  duplicates: "Duplicates",
  unchanged: "Unchanged",
  added: "Added",
  changed: "Changed",
  deleted: "Deleted",
  nonFatal: "With validations",
};

const SHOWN: Record<SubmissionType, Figure[]> = {
  initial: ["submitted", "accepted", "rejected", "duplicates", "nonFatal"],
  extract: [
    "unchanged",
    "added",
    "changed",
    "deleted",
    "accepted",
    "rejected",
    "duplicates",
    "nonFatal",
  ],
  batch: ["submitted", "added", "changed", "deleted", "rejected", "nonFatal"],
};

function linksOf(
  survey: string,
  { report, format, type, status }: Receipt,
): Partial<Record<Figure, string>> {
  const refused = {
    rejected: reportPath(survey, report, "edit-listing"),
    duplicates: reportPath(survey, report, "duplicate-report"),
  };
  if (status !== "loaded") return refused;
  // A batch update has no validation report of its own.
  const nonFatal = reportPath(survey, type === "batch" ? format : report, "validation-report");
  return { ...refused, nonFatal, accepted: recordsPath(survey, { format }) };
}

interface FileTotalsProps {
  survey: string;
  type: SubmissionType;
  totals: Totals;
  /** An extract's lines against the last one's. */
  lines?: LineCounts;
  /** If absent, as after a trial, the counts have no rows to link to. */
  receipt?: Receipt;
}

export function FileTotals({ survey, type, totals, lines, receipt }: FileTotalsProps): ReactNode {
  const links = receipt ? linksOf(survey, receipt) : {};
  const figures = { unchanged: 0, ...totals, ...lines };
  return (
    <dl className="grid w-full grid-cols-4 gap-y-1 sm:flex sm:w-auto sm:flex-wrap sm:text-right">
      {SHOWN[type].map((name) => {
        const count = figures[name];
        const href = count > 0 && links[name];
        return (
          <div key={name} className="flex flex-col justify-between sm:w-20 sm:last:w-28">
            <dt className="text-xs text-muted">{LABELS[name]}</dt>
            <dd className={clsx(count === 0 ? "text-muted" : "font-medium")}>
              {href ? (
                <Link
                  href={href}
                  prefetch={false}
                  className="link"
                  aria-label={`${formatCount(count)} ${LABELS[name].toLowerCase()}`}
                >
                  {formatCount(count)}
                </Link>
              ) : (
                formatCount(count)
              )}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
