"use client";

import clsx from "clsx";
import {
  CircleCheck,
  CircleDot,
  FileInput,
  FileMinus,
  FilePen,
  Pencil,
  Reply,
  Send,
  ShieldCheck,
  TriangleAlert,
  Undo2,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import { TONES, type Tone } from "@/components/ui/notice";
import { Panel } from "@/components/ui/page";
import { STATE_EVENTS } from "@/lib/domain/state/record-at-state";
import type { TimelineEntry, TimelineEvent } from "@/lib/domain/workbench";
import { formatInstant } from "@/lib/support/eastern-time";
import { FieldChanges, UndoButton } from "./history-parts";

const LOOKS: Record<TimelineEvent, [LucideIcon, Tone]> = {
  "first-sent": [FileInput, "plain"],
  "changed-at-source": [FilePen, "plain"],
  left: [FileMinus, "plain"],
  "came-back": [FileInput, "plain"],
  "rolled-back": [Undo2, "plain"],
  corrected: [Pencil, "info"],
  "correction-kept": [ShieldCheck, "info"],
  "fixed-at-source": [CircleCheck, "good"],
  clashed: [TriangleAlert, "warn"],
  "source-kept": [CircleCheck, "info"],
  "exception-accepted": [CircleCheck, "info"],
  sent: [Send, "plain"],
  "not-received": [Send, "warn"],
  "rejected-by-state": [Reply, "bad"],
  "flagged-by-state": [Reply, "warn"],
  "held-by-state": [CircleCheck, "good"],
  other: [CircleDot, "plain"],
};

const CHANGES_NOTHING: readonly TimelineEvent[] = ["exception-accepted", ...STATE_EVENTS];

function Entry({ entry, isLatest }: { entry: TimelineEntry; isLatest: boolean }): ReactNode {
  const { event, method, summary, fields, file, note, actor, at, isUndone } = entry;
  const [Icon, tone] = LOOKS[event];
  return (
    <li className="flex gap-2 px-4 py-2">
      <Icon aria-hidden className={clsx("mt-0.5 size-4 shrink-0", TONES[tone].text)} />
      <div className="min-w-0 flex-1">
        <div className="flex flex-wrap items-center justify-between gap-x-2 [&>button]:-my-1">
          {/* A save's summary only names the fields that are listed below. */}
          <p className="font-medium">
            {method === "online" && fields.length > 0 ? "Corrected" : summary}
          </p>
          {(isLatest || isUndone) && <UndoButton entry={entry} />}
        </div>
        <FieldChanges fields={fields} />
        {note && <p className="break-words">“{note}”</p>}
        {file && (
          <p className="text-xs wrap-anywhere text-muted">
            {file.line !== null && `Line ${file.line} of `}
            {file.name}
          </p>
        )}
        <p className="text-xs text-muted">
          {actor}, {formatInstant(at)}
        </p>
      </div>
    </li>
  );
}

/** What the source, the people here and the state have done to one record, newest first. */
export function Timeline({ entries }: { entries: readonly TimelineEntry[] }): ReactNode {
  const latestSave = entries.find(({ event }) => !CHANGES_NOTHING.includes(event));
  return (
    <Panel title="History">
      <ol aria-label="History" className="divide-y text-[13px]">
        {entries.map((entry, index) => (
          <Entry key={index} entry={entry} isLatest={entry === latestSave} />
        ))}
      </ol>
    </Panel>
  );
}
