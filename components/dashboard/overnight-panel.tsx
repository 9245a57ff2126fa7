"use client";

import Link from "next/link";
import { useState, type ReactNode } from "react";
import { queuePath } from "@/components/data/paths";
import { useOvernight, useSurvey } from "@/components/data/survey";
import { Awaiting } from "@/components/ui/loaded";
import { Panel } from "@/components/ui/page";
import type { Fixer, Overnight } from "@/lib/domain/extracts/overnight";
import { counted, formatCount } from "@/lib/engine/rules/wording";
import { formatInstant } from "@/lib/support/eastern-time";
import { FIXED_TITLES, FixedDialog } from "./fixed-dialog";

const TILE = "flex h-full w-full flex-col px-4 py-3 text-left -outline-offset-2";

function describeExtract({ extractedAt, isFirst, files }: Overnight): string {
  const came = `It came on ${formatInstant(extractedAt)}`;
  if (!files) return `${came}.`;
  const { added, changed, deleted } = files.lines;
  const formats = counted(files.formats, "format");
  if (isFirst) return `${came}, with ${counted(added, "line")} in ${formats}.`;
  const lines =
    added + changed + deleted === 0
      ? `no line changed in ${formats}`
      : `${counted(added, "line")} added, ${formatCount(changed)} changed and ${formatCount(deleted)} deleted in ${formats}`;
  const retired =
    files.fixedAtSource > 0
      ? ` It retired ${counted(files.fixedAtSource, "correction")} as fixed at the source.`
      : "";
  return `${came}, with ${lines}.${retired}`;
}

interface TileProps {
  label: string;
  count: number;
  note: string;
  /** The address of its rows, or a way to show them. */
  opens: string | (() => void);
}

function Tile({ label, count, note, opens }: TileProps): ReactNode {
  const content = (
    <>
      <span className="text-[13px] font-medium">{label}</span>{" "}
      <strong className="block text-xl font-semibold tracking-tight">{formatCount(count)}</strong>{" "}
      <span className="text-xs text-muted">{note}</span>
    </>
  );
  const className = `${TILE} hover:bg-canvas`;
  return (
    <li className="lg:not-first:border-l">
      {count === 0 ? (
        <div className={TILE}>{content}</div>
      ) : typeof opens === "string" ? (
        <Link href={opens} prefetch={false} className={className}>
          {content}
        </Link>
      ) : (
        <button type="button" aria-haspopup="dialog" className={className} onClick={opens}>
          {content}
        </button>
      )}
    </li>
  );
}

export function OvernightPanel(): ReactNode {
  const { survey } = useSurvey();
  const query = useOvernight();
  const [listed, setListed] = useState<Fixer>();
  const overnight = query.data?.overnight;
  // It keeps its place while it loads, so that the panels below do not jump from under the pointer.
  if (!query.data)
    return (
      <Panel title="Since the last extract">
        <Awaiting query={query} rows={3} />
      </Panel>
    );
  if (!overnight) return null;
  const { isFirst, findings } = overnight;
  return (
    <Panel
      title={isFirst ? "Since the first extract" : "Since the last extract"}
      description={describeExtract(overnight)}
    >
      <ul aria-label="Findings since the extract" className="grid grid-cols-2 lg:grid-cols-4">
        {isFirst ? (
          <li className="self-center px-4 py-3 text-muted lg:col-span-3">
            This is the first extract, so there is nothing to compare it with. From the next one on,
            this shows what is new, fixed and back again.
          </li>
        ) : (
          <>
            <Tile
              label="New"
              count={findings.new}
              note="Findings not seen before"
              opens={queuePath(survey, { age: "new" })}
            />
            <Tile
              label="Back again"
              count={findings.back}
              note="Fixed once, and open again"
              opens={queuePath(survey, { age: "back" })}
            />
            <Tile
              label={FIXED_TITLES.extract}
              count={findings.fixedByExtract}
              note="Put right, or no longer sent"
              opens={() => setListed("extract")}
            />
          </>
        )}
        <Tile
          label={FIXED_TITLES.corrections}
          count={findings.fixedByCorrections}
          note="By saves and bulk fixes"
          opens={() => setListed("corrections")}
        />
      </ul>
      {listed && <FixedDialog filter={{ by: listed }} onClose={() => setListed(undefined)} />}
    </Panel>
  );
}
