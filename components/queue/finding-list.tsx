"use client";

import { useWindowVirtualizer } from "@tanstack/react-virtual";
import clsx from "clsx";
import { CornerDownRight } from "lucide-react";
import Link from "next/link";
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from "react";
import { recordPath, recordsPath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { usePages } from "@/components/data/use-operation";
import { placeOf } from "@/components/shared/findings/use-queue-filter";
import { Age } from "@/components/ui/age";
import { KindBadge, StateTooBadge } from "@/components/ui/badge";
import { Loaded } from "@/components/ui/loaded";
import { listFindings } from "@/lib/api/operations/records";
import type { FindingFilter, QueueItem } from "@/lib/domain/workbench";
import { ruleHeading } from "@/lib/engine/rules/returned-rule";
import { Stake } from "./queue-cost";

const PAGE_SIZE = 100;
const ROW_HEIGHT = 57;
const STEPS: Record<string, number> = { ArrowDown: 1, j: 1, ArrowUp: -1, k: -1 };

function FindingRow({ item, continues }: { item: QueueItem; continues: boolean }): ReactNode {
  const { name, record, school, schoolName, formatName, key, kind, title, rule, message, cause } =
    item;
  return (
    <>
      <span className={clsx("min-w-0", continues && "opacity-0")}>
        <span className="block truncate font-medium">
          {name ??
            (record === null ? `The whole ${school ? "school" : "district"}` : "Name not known")}
        </span>{" "}
        <span className="block truncate text-xs text-muted">
          {school && `${school} ${schoolName}`}
        </span>
      </span>{" "}
      <span className={clsx("hidden min-w-0 lg:block", continues && "opacity-0")}>
        <span className="block truncate">{formatName}</span>{" "}
        <span className="block truncate font-mono text-xs text-muted">{key}</span>
      </span>{" "}
      <span className="min-w-0">
        <span className="flex items-center gap-2">
          <KindBadge kind={kind} /> <span className="truncate font-medium">{title}</span>{" "}
          <span className="text-xs whitespace-nowrap text-muted">{ruleHeading(rule)}</span>
          {item.isAlsoReturned && <StateTooBadge />}
          {!continues && <Stake stake={item.stake} />}
        </span>{" "}
        <span className="flex items-center justify-between gap-3">
          <span className="truncate text-muted" title={message}>
            {cause && <CornerDownRight aria-hidden className="mr-1 inline size-3.5" />}
            {cause
              ? `Follows from a rejected ${cause.formatName} record. Correct that one first.`
              : message}
          </span>{" "}
          <Age age={item.age} />
        </span>
      </span>
    </>
  );
}

function moveFocus(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  if (!step || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const row = document.activeElement?.closest("li");
  (step > 0 ? row?.nextElementSibling : row?.previousElementSibling)?.querySelector("a")?.focus();
}

interface ListProps {
  filter: FindingFilter;
  total: number;
}

function Rows({
  items,
  total,
  filter,
  onNearEnd,
}: ListProps & { items: QueueItem[]; onNearEnd: () => void }): ReactNode {
  const { survey } = useSurvey();
  const list = useRef<HTMLOListElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- nothing that it gives is memoized.
  const virtualizer = useWindowVirtualizer({
    count: items.length,
    estimateSize: () => ROW_HEIGHT,
    overscan: 15,
  });
  const rows = virtualizer.getVirtualItems();
  const isNearEnd = (rows.at(-1)?.index ?? 0) >= items.length - PAGE_SIZE / 2;
  const hasRows = rows.length > 0;

  useEffect(() => {
    if (isNearEnd) onNearEnd();
  }, [isNearEnd, onNearEnd]);
  useEffect(() => {
    // On arrival, the first error is one Enter away. A filter in use keeps the focus.
    if (hasRows && !document.activeElement?.matches("select, input, button"))
      list.current?.querySelector("a")?.focus({ preventScroll: true });
  }, [hasRows]);

  const hrefOf = ({ record, format, school, cursor }: QueueItem): string =>
    record === null
      ? recordsPath(survey, school ? { format, school } : { format })
      : recordPath(survey, record, { ...filter, at: placeOf(cursor) });
  return (
    <ol
      ref={list}
      aria-label="Findings"
      className="relative"
      style={{ height: virtualizer.getTotalSize() }}
      onKeyDown={moveFocus}
    >
      {rows.map(({ index, start }) => {
        const item = items[index];
        if (!item) return null;
        const continues = item.record !== null && items[index - 1]?.record === item.record;
        return (
          <li
            key={item.cursor}
            aria-posinset={index + 1}
            aria-setsize={total}
            className={clsx("absolute inset-x-0", index > 0 && !continues && "border-t")}
            style={{ top: start, height: ROW_HEIGHT }}
          >
            <Link
              href={hrefOf(item)}
              prefetch={false}
              className="grid h-full scroll-my-16 grid-cols-[2fr_3fr] items-center gap-4 px-4 text-[13px] -outline-offset-2 hover:bg-canvas focus-visible:bg-accent-wash lg:grid-cols-[14rem_13rem_1fr] 2xl:grid-cols-[18rem_20rem_1fr]"
            >
              <FindingRow item={item} continues={continues} />
            </Link>
          </li>
        );
      })}
    </ol>
  );
}

export function FindingList({ filter, total }: ListProps): ReactNode {
  const { survey } = useSurvey();
  const query = usePages(listFindings, { survey, ...filter, limit: PAGE_SIZE }, (page) =>
    page.length === PAGE_SIZE ? { after: page.at(-1)?.cursor } : undefined,
  );
  const loadMore = (): void => {
    if (query.hasNextPage && !query.isFetching && !query.isError) void query.fetchNextPage();
  };
  return (
    <Loaded query={query} rows={10}>
      {(pages) => <Rows items={pages.flat()} total={total} filter={filter} onNearEnd={loadMore} />}
    </Loaded>
  );
}
