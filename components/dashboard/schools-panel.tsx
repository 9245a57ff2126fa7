"use client";

import clsx from "clsx";
import { ArrowDown, ArrowUp, CircleCheck } from "lucide-react";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import { queuePath, recordsPath } from "@/components/data/paths";
import { useOvernight, useSurvey } from "@/components/data/survey";
import { AssigneeSelect } from "@/components/shared/findings/assignee-select";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/page";
import { CountCell, Scroller } from "@/components/ui/table";
import { errorsIn, recordsIn } from "@/lib/domain/counts";
import type { Dashboard, SchoolStatus } from "@/lib/domain/dashboard";
import type { Overnight } from "@/lib/domain/extracts/overnight";
import { counted } from "@/lib/engine/rules/wording";
import { HeatCell, rateOf } from "./heat-cell";
import { MovementCells } from "./movement-cells";

const FIRST_SHOWN = 40;
/** With more formats than this, their names stand on end so that all fit a laptop's screen. */
const MOST_WIDE_FORMATS = 7;

interface Column {
  title: string;
  value: (school: SchoolStatus) => number | string;
  format?: string;
}

/** By school, since the last extract. Undefined if there was nothing to compare it with. */
type Movements = Overnight["schools"] | undefined;

function movementColumns(movements: Movements): Column[] {
  if (!movements) return [];
  return [
    { title: "New", value: ({ school }) => movements[school]?.new ?? 0 },
    { title: "Fixed", value: ({ school }) => movements[school]?.fixedByExtract ?? 0 },
  ];
}

function columnsOf({ formats }: Dashboard, movements: Movements): Column[] {
  const loaded = formats.filter(({ counts }) => recordsIn(counts) > 0);
  // When every format starts with the same word, such as Staff, the word tells nothing.
  const sharesFirstWord =
    loaded.length > 1 && new Set(loaded.map(({ name }) => name.split(" ")[0])).size === 1;
  return [
    { title: "School", value: ({ school }) => school },
    { title: "Records", value: ({ counts }) => recordsIn(counts) },
    { title: "In error", value: ({ counts }) => errorsIn(counts) },
    ...movementColumns(movements),
    { title: "Error rate", value: ({ counts }) => rateOf(counts) },
    ...loaded.map(({ format, name }): Column => ({
      format,
      title: sharesFirstWord ? name.replace(/^\S+ /, "") : name,
      value: ({ byFormat }) => rateOf(byFormat[format]),
    })),
  ];
}

function isErrorFree({ counts, aggregates }: SchoolStatus): boolean {
  return errorsIn(counts) + aggregates === 0;
}

function SchoolRow({
  status,
  formats,
  movements,
  showsAssignee,
}: {
  status: SchoolStatus;
  formats: readonly string[];
  movements: Movements;
  showsAssignee: boolean;
}): ReactNode {
  const { survey } = useSurvey();
  const { school, name, counts, byFormat, isListed, aggregates, assignee } = status;
  return (
    <tr>
      <th
        scope="row"
        className="left-0 z-1 w-full max-w-0 min-w-44 bg-white pr-1! md:sticky md:min-w-48"
      >
        <span className="flex items-center gap-2">
          <span className="w-9 shrink-0 font-normal text-muted">{school}</span>
          <span title={name} className={clsx("truncate", !isListed && "font-normal text-muted")}>
            {name}
          </span>
          {isErrorFree(status) && (
            <CircleCheck role="img" aria-label="Error-free" className="size-4 shrink-0 text-good" />
          )}
        </span>
        {aggregates > 0 && (
          <Link
            href={queuePath(survey, { school, kind: "aggregate" })}
            prefetch={false}
            className="link ml-11 text-xs font-normal"
          >
            {counted(aggregates, "aggregate error")}
          </Link>
        )}
      </th>
      {showsAssignee && (
        <td className="px-1! whitespace-nowrap max-md:hidden">
          {isListed && <AssigneeSelect subject={school} label={name} assignee={assignee} />}
        </td>
      )}
      <CountCell
        className="max-sm:hidden"
        count={recordsIn(counts)}
        href={recordsPath(survey, { school })}
      />
      <CountCell count={errorsIn(counts)} href={queuePath(survey, { school, kind: "error" })} />
      {movements && <MovementCells school={school} movement={movements[school]} />}
      <HeatCell bold counts={counts} href={queuePath(survey, { school, kind: "error" })} />
      {formats.map((format) => (
        <HeatCell
          key={format}
          narrow={formats.length > MOST_WIDE_FORMATS}
          counts={byFormat[format]}
          href={queuePath(survey, { school, format, kind: "error" })}
        />
      ))}
    </tr>
  );
}

export function SchoolsPanel({ dashboard }: { dashboard: Dashboard }): ReactNode {
  const [sort, setSort] = useState({ title: "Error rate", descending: true });
  const { can } = useSurvey();
  const [showsAll, setShowsAll] = useState(false);
  const overnight = useOvernight().data?.overnight;
  const movements = overnight?.isFirst ? undefined : overnight?.schools;
  const columns = columnsOf(dashboard, movements);
  const valueOf = columns.find(({ title }) => title === sort.title)?.value ?? (() => 0);
  const order = (a: SchoolStatus, b: SchoolStatus): number =>
    (valueOf(a) < valueOf(b) ? -1 : Number(valueOf(a) > valueOf(b))) * (sort.descending ? -1 : 1);
  // Numbers that are no school are errors in themselves, and would otherwise top every order.
  const schools = dashboard.schools.toSorted(
    (a, b) => Number(b.isListed) - Number(a.isListed) || order(a, b),
  );
  const listed = schools.filter(({ isListed }) => isListed);
  const formats = columns.flatMap(({ format }) => format ?? []);
  const isNarrow = formats.length > MOST_WIDE_FORMATS;
  const showsAssignee = can("coordinate") || schools.some(({ assignee }) => assignee);
  const Arrow = sort.descending ? ArrowDown : ArrowUp;

  const heading = ({ title, format }: Column): ReactNode => {
    const isFigure = title !== "School";
    const isOnEnd = isNarrow && format !== undefined;
    const isSorted = title === sort.title;
    return (
      <th
        key={title}
        scope="col"
        aria-sort={isSorted ? (sort.descending ? "descending" : "ascending") : undefined}
        className={clsx(
          isOnEnd ? "px-0! text-center" : isFigure ? "text-right" : "left-0 z-1 bg-white md:sticky",
          title === "Records" && "max-sm:hidden",
          format && "text-[11px] 2xl:text-xs",
          format && !isOnEnd && "px-1! 2xl:px-3!",
        )}
      >
        <button
          type="button"
          className={clsx(
            "hover:text-ink",
            isOnEnd
              ? "h-36 rotate-180 text-left align-bottom leading-[1.15] [writing-mode:vertical-rl]"
              : isFigure && "text-right",
            isSorted && "text-ink",
          )}
          onClick={() => setSort({ title, descending: isSorted ? !sort.descending : isFigure })}
        >
          {isSorted && (
            <Arrow aria-hidden className={clsx("me-0.5 inline size-3", isOnEnd && "rotate-180")} />
          )}
          {title}
        </button>
      </th>
    );
  };

  return (
    <Panel
      title="Error rates by school"
      description={`${listed.filter(isErrorFree).length} of ${counted(listed.length, "school")} error-free. Each cell is the percent of its records that are in error.${movements ? " New counts findings since the last extract, and Fixed those that it fixed." : ""}`}
    >
      <Scroller label="Error rates by school">
        <table
          className="data-table [&_.figure]:px-2! [&_tbody_:is(td,th)]:py-0.5 [&_thead_.text-right]:px-2"
          aria-label="Error rates by school"
        >
          <thead>
            <tr>
              {columns.slice(0, 1).map(heading)}
              {showsAssignee && (
                <th scope="col" className="px-2! max-md:hidden">
                  Assigned to
                </th>
              )}
              {columns.slice(1).map(heading)}
            </tr>
          </thead>
          <tbody>
            {schools.slice(0, showsAll ? undefined : FIRST_SHOWN).map((status) => (
              <SchoolRow
                key={status.school}
                status={status}
                formats={formats}
                movements={movements}
                showsAssignee={showsAssignee}
              />
            ))}
          </tbody>
        </table>
      </Scroller>
      {!showsAll && schools.length > FIRST_SHOWN && (
        <div className="border-t p-2 text-center">
          <Button variant="quiet" small onClick={() => setShowsAll(true)}>
            Show all {schools.length}
          </Button>
        </div>
      )}
    </Panel>
  );
}
