"use client";

import clsx from "clsx";
import Link from "next/link";
import { usePathname, useRouter, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { useActor } from "@/components/data/actor";
import { useMode } from "@/components/data/mode";
import { queuePath, surveyPath } from "@/components/data/paths";
import { useOperation } from "@/components/data/use-operation";
import { listApprovals } from "@/lib/api/operations/submissions";
import { getSurveyState } from "@/lib/api/operations/surveys";
import { may } from "@/lib/domain/access/roles";
import { errorsIn } from "@/lib/domain/counts";
import type { SurveySummary } from "@/lib/domain/dashboard";
import { parseSurveyKey, surveyTitle } from "@/lib/domain/survey-key";
import { formatCount } from "@/lib/engine/rules/wording";
import { listedScreens, screenAt, screensFor } from "./screens";

const WAITING_ARE: Record<string, string | undefined> = {
  "Work queue": "Records in error, and errors that only the state raised",
  Approvals: "Requests that wait for a decision",
};

export interface SurveysInView {
  surveys: readonly SurveySummary[];
  survey: string | undefined;
}

function SurveyPicker({ surveys, survey }: SurveysInView): ReactNode {
  const router = useRouter();
  const current = surveys.find(({ key }) => key === survey);
  // An administrator can open a survey that no file has yet put on the list.
  const unlisted = current ? undefined : parseSurveyKey(survey ?? "");
  const districts = new Map(surveys.map(({ district, districtName }) => [district, districtName]));
  return (
    <div className="flex flex-col gap-1">
      <span className="truncate px-1 text-xs font-medium text-muted">
        {current
          ? `${current.district} ${current.districtName}`
          : `District ${unlisted?.district ?? ""}`}
      </span>
      <select
        aria-label="Current survey"
        className="control w-full font-medium"
        value={survey}
        onChange={({ target }) => router.push(surveyPath(target.value))}
      >
        {unlisted && <option value={survey}>{surveyTitle(unlisted)}</option>}
        {[...districts].map(([district, name]) => (
          <optgroup key={district} label={`${district} ${name}`}>
            {surveys
              .filter((each) => each.district === district)
              .map((each) => (
                <option key={each.key} value={each.key}>
                  {surveyTitle(each)}
                </option>
              ))}
          </optgroup>
        ))}
      </select>
    </div>
  );
}

/** An administrator's menu is taller than a laptop's screen. */
function bringIntoView(link: HTMLElement | null): void {
  const menu = link?.closest("nav");
  if (!link || !menu) return;
  // Not scrollIntoView, which would also move the place where the first Tab lands.
  const hidden = link.getBoundingClientRect().bottom - menu.getBoundingClientRect().bottom;
  if (hidden > 0) menu.scrollTop += hidden + link.offsetHeight;
}

export function Sidebar({ surveys, survey }: SurveysInView): ReactNode {
  const actor = useActor();
  const onScreen = usePathname();
  // A record with a place in the queue was opened from there.
  const pathname = useSearchParams().has("at") && survey ? queuePath(survey) : onScreen;
  const approvals = useOperation(
    listApprovals,
    {},
    { enabled: may(actor, "administer"), refetchInterval: 30_000 },
  );
  // A save refreshes the state of its own survey, and leaves the list of all surveys alone.
  const state = useOperation(
    getSurveyState,
    { survey: survey ?? "" },
    { enabled: survey !== undefined },
  );
  const summary = state.data ?? surveys.find(({ key }) => key === survey);
  const waiting: Record<string, number | undefined> = {
    "Work queue": summary && errorsIn(summary.counts) + summary.returned,
    Approvals: may(actor, "administer")
      ? approvals.data?.filter(({ status }) => status === "pending").length
      : undefined,
  };
  const mode = useMode();
  // A district sends extracts, which need no approval.
  const needsApprovals = mode === "collection" || Boolean(waiting.Approvals);
  const screens = listedScreens(screensFor(actor, survey), summary).filter(
    (screen) => (screen.mode ?? mode) === mode && (screen.title !== "Approvals" || needsApprovals),
  );
  const current = screenAt(screens, pathname);

  return (
    <>
      {survey && <SurveyPicker surveys={surveys} survey={survey} />}
      <nav
        aria-label="Main"
        className="scroll-shadows -m-1 flex [scrollbar-width:thin] flex-col gap-2 overflow-y-auto p-1"
      >
        {[...new Set(screens.map(({ group }) => group))].map((group) => (
          <ul key={group} aria-label={group} className="[ul+&]:border-t [ul+&]:pt-2">
            {screens
              .filter((screen) => screen.group === group)
              .map((screen) => (
                <li key={screen.path}>
                  <Link
                    ref={screen === current ? bringIntoView : undefined}
                    href={screen.path}
                    prefetch={false}
                    aria-current={screen === current ? "page" : undefined}
                    className={clsx(
                      "flex h-7 items-center gap-2.5 rounded-md px-2 text-[13px]",
                      screen === current
                        ? "bg-accent-wash font-semibold text-accent"
                        : "hover:bg-wash",
                    )}
                  >
                    <screen.icon
                      aria-hidden
                      className={clsx("size-4", screen !== current && "text-muted")}
                    />
                    <span className="flex-1">{screen.title}</span>
                    {Boolean(waiting[screen.title]) && (
                      <span
                        className="text-xs font-medium text-muted"
                        title={WAITING_ARE[screen.title]}
                      >
                        {formatCount(waiting[screen.title] ?? 0)}
                      </span>
                    )}
                  </Link>
                </li>
              ))}
          </ul>
        ))}
      </nav>
    </>
  );
}
