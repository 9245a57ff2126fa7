"use client";

import Link from "next/link";
import { useRouter } from "next/navigation";
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from "react";
import { recordPath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { Candidates, canUseOurs, ClashButtons } from "@/components/shared/clashes/clash-choices";
import { ClashStory } from "@/components/shared/clashes/clash-story";
import { ClashValues } from "@/components/shared/clashes/clash-values";
import { useSettle } from "@/components/shared/clashes/use-settle";
import type { OpenClash } from "@/lib/domain/extracts/clash";

const STEPS: Record<string, number> = { arrowdown: 1, j: 1, arrowup: -1, k: -1 };

function focus(row: Element | null | undefined): void {
  if (row instanceof HTMLElement) row.focus();
}

function ClashRow({ clash }: { clash: OpenClash }): ReactNode {
  const { name, record, school, schoolName, formatName, key, candidates } = clash;
  const href = recordPath(useSurvey().survey, record);
  const router = useRouter();
  const row = useRef<HTMLLIElement>(null);
  const settling = useSettle(clash, () => {
    if (row.current?.contains(document.activeElement))
      focus(row.current.nextElementSibling ?? row.current.previousElementSibling);
  });

  const onKeyDown = (event: KeyboardEvent<HTMLLIElement>): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const { currentTarget, target, repeat } = event;
    const pressed = event.key.toLowerCase();
    const step = STEPS[pressed];
    const candidate = candidates[Number(pressed) - 1];
    if (step) focus(currentTarget[step > 0 ? "nextElementSibling" : "previousElementSibling"]);
    // A key held down must not settle one clash after another.
    else if (repeat) return;
    else if (pressed === "s") settling?.keep();
    else if (pressed === "o" && canUseOurs(clash)) settling?.restore();
    else if (candidate) settling?.restore(candidate);
    else if (pressed === "enter" && target === currentTarget) router.push(href);
    else return;
    event.preventDefault();
  };

  return (
    <li
      ref={row}
      tabIndex={0}
      className="grid scroll-my-16 gap-x-6 gap-y-2 px-4 py-3 text-[13px] -outline-offset-2 focus-within:bg-accent-wash/50 lg:grid-cols-[14rem_1fr] 2xl:grid-cols-[18rem_1fr]"
      onKeyDown={onKeyDown}
    >
      <div className="min-w-0">
        <Link href={href} prefetch={false} className="link font-medium">
          {name ?? "Name not known"}
        </Link>
        <p className="text-xs text-muted">{school && `${school} ${schoolName}`}</p>
        <p className="mt-1">{formatName}</p>
        <p className="font-mono text-xs wrap-anywhere text-muted">{key}</p>
      </div>
      <div className="flex min-w-0 flex-col gap-2">
        <div className="flex flex-wrap items-start justify-between gap-x-4 gap-y-2">
          <div className="min-w-0 flex-1 basis-72">
            <ClashStory clash={clash} />
          </div>
          <ClashButtons hasKeys clash={clash} settling={settling} />
        </div>
        <ClashValues clash={clash} />
        <Candidates hasKeys clash={clash} settling={settling} />
      </div>
    </li>
  );
}

export function ClashList({ clashes }: { clashes: readonly OpenClash[] }): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    // The first clash takes the focus on arrival, and when the focused one has gone.
    if (document.activeElement === document.body)
      list.current?.querySelector("li")?.focus({ preventScroll: true });
  }, [clashes.length]);
  return (
    <ol ref={list} aria-label="Clashes" className="divide-y">
      {clashes.map((clash) => (
        <ClashRow key={clash.id} clash={clash} />
      ))}
    </ol>
  );
}
