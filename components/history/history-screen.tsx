"use client";

import { History } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { exchangePath, recordPath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { downloadUrl, usePages } from "@/components/data/use-operation";
import { FieldChanges, UndoButton } from "@/components/shared/changes/history-parts";
import { DownloadLink } from "@/components/ui/button";
import { Loaded } from "@/components/ui/loaded";
import { MoreButton } from "@/components/ui/more-button";
import { CARD, EmptyState, Page } from "@/components/ui/page";
import { Stamp } from "@/components/ui/stamp";
import { ActionsCell, Table } from "@/components/ui/table";
import { downloadCorrections, listChanges } from "@/lib/api/operations/records";
import { SUBMISSION_TYPE_NAMES } from "@/lib/domain/submission";
import type { HistoryEntry } from "@/lib/domain/workbench";
import { counted } from "@/lib/engine/rules/wording";

const PAGE_SIZE = 50;
const HEADINGS = ["When and who", "How", "What", "Before and after", { hidden: "Undo" }];

const METHODS: Partial<Record<string, string>> = {
  ...SUBMISSION_TYPE_NAMES,
  rollback: "Rollback",
  online: "On-line",
  bulk: "Bulk fix",
  undo: "Undo",
  review: "Review",
  transmit: "Transmission",
  answer: "State's answer",
  system: "Automatic",
};

function EntryRow({ entry }: { entry: HistoryEntry }): ReactNode {
  const { survey, can } = useSurvey();
  const { change, at, actor, method, summary, record, name, records, fields } = entry;
  const isWholeFile = method === "extract" || method === "rollback";
  return (
    <tr className="align-top">
      <td className="w-44">
        <Stamp at={at} by={actor} />
      </td>
      <td className="w-28 whitespace-nowrap">{METHODS[method] ?? method}</td>
      <td className="w-2/5">
        {summary}
        {isWholeFile && (
          <span className="block text-xs text-muted">
            {records === 0
              ? "No record changed"
              : `${counted(records, "record")} added, changed or removed`}
          </span>
        )}
        {(method === "transmit" || method === "answer") && can("submit") && (
          <Link
            href={exchangePath(survey, change)}
            prefetch={false}
            className="link block w-fit text-xs"
          >
            {method === "answer" ? "See the files" : "See what was sent"}
          </Link>
        )}
        {record !== null && !isWholeFile && (
          <Link
            href={recordPath(survey, record)}
            prefetch={false}
            className="link block w-fit text-xs"
          >
            {name ?? "Open the record"}
            {records > 1 && `, the first of ${counted(records, "record")}`}
          </Link>
        )}
      </td>
      <td>
        <FieldChanges fields={fields} />
      </td>
      <ActionsCell>
        <UndoButton entry={entry} />
      </ActionsCell>
    </tr>
  );
}

export function HistoryScreen(): ReactNode {
  const { survey, can } = useSurvey();
  const query = usePages(listChanges, { survey, limit: PAGE_SIZE }, (page) =>
    page.length === PAGE_SIZE ? { before: page.at(-1)?.change } : undefined,
  );
  const entries = query.data?.flat() ?? [];
  return (
    <Page
      title="History"
      description="Every change to this survey, the newest first. Times are Eastern."
      actions={
        can("download-files") &&
        entries.length > 0 && (
          <DownloadLink
            variant="secondary"
            small={false}
            href={downloadUrl(downloadCorrections, { survey })}
            title="The on-line corrections, to carry back into the district's own system"
          >
            Download corrections (CSV)
          </DownloadLink>
        )
      }
    >
      <div className={CARD}>
        <Loaded query={query} rows={10}>
          {() =>
            entries.length === 0 ? (
              <EmptyState
                icon={History}
                title="Nothing has changed yet"
                description="Uploads, corrections and bulk fixes will be listed here, with who made them."
              />
            ) : (
              <Table label="Changes" headings={HEADINGS}>
                {entries.map((entry) => (
                  <EntryRow key={entry.change} entry={entry} />
                ))}
              </Table>
            )
          }
        </Loaded>
        <MoreButton query={query} />
      </div>
    </Page>
  );
}
