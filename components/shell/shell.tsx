"use client";

import clsx from "clsx";
import { Menu as MenuIcon, Search } from "lucide-react";
import Link from "next/link";
import { useParams, usePathname, useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { ActorContext } from "@/components/data/actor";
import { ModeContext } from "@/components/data/mode";
import { queuePath, surveyPath } from "@/components/data/paths";
import { useOperation } from "@/components/data/use-operation";
import { Button } from "@/components/ui/button";
import { Kbd } from "@/components/ui/kbd";
import { Logo } from "@/components/ui/logo";
import { useShortcuts } from "@/components/ui/use-shortcuts";
import { listSurveys } from "@/lib/api/operations/surveys";
import type { Actor } from "@/lib/domain/access/roles";
import { likeliestSurvey, type SurveySummary } from "@/lib/domain/dashboard";
import type { Mode } from "@/lib/domain/mode";
import { AccountMenu } from "./account-menu";
import { Banners } from "./banners";
import { CommandPalette } from "./command-palette";
import { rememberSurvey } from "./last-survey";
import { SessionKeeper } from "./session-keeper";
import { ShortcutsDialog } from "./shortcuts-dialog";
import { Sidebar } from "./sidebar";
import type { Revisions } from "./use-activity";

interface ShellProps {
  actor: Actor;
  mode: Mode;
  initialSurveys: SurveySummary[];
  /** The one that this browser last had on screen. */
  lastSurvey: string | undefined;
  revisions: Revisions;
  children: ReactNode;
}

export function Shell({
  actor,
  mode,
  initialSurveys,
  lastSurvey,
  revisions,
  children,
}: ShellProps): ReactNode {
  const router = useRouter();
  const pathname = usePathname();
  const onScreen = useParams<{ survey?: string }>().survey;
  const surveys = useOperation(listSurveys, {}, { initialData: initialSurveys }).data ?? [];
  const [last, setLast] = useState(lastSurvey);
  if (onScreen && onScreen !== last) setLast(onScreen);
  const survey =
    onScreen ?? surveys.find(({ key }) => key === last)?.key ?? likeliestSurvey(surveys)?.key;
  const [dialog, setDialog] = useState<"palette" | "shortcuts">();
  // On a phone, the menu stays open only on the page where it was opened.
  const [menuOpenAt, setMenuOpenAt] = useState<string>();
  const isMenuOpen = menuOpenAt === pathname;

  useEffect(() => {
    if (onScreen) rememberSurvey(onScreen);
  }, [onScreen]);
  useShortcuts({
    "Mod+K": () => setDialog("palette"),
    "Alt+Slash": () => setDialog("shortcuts"),
    "Alt+M": () => survey && router.push(surveyPath(survey)),
    // A record's address carries the filter of the queue that it was opened from.
    "Alt+Q": () =>
      survey &&
      router.push(
        queuePath(survey) + (/\/records\/\d+$/.test(pathname) ? window.location.search : ""),
      ),
  });

  return (
    <ActorContext value={actor}>
      <ModeContext value={mode}>
        <div className="flex min-h-dvh flex-col md:flex-row">
          <a
            href="#content"
            className="sr-only z-50 rounded-md bg-white focus:not-sr-only focus:fixed focus:top-2 focus:left-2 focus:p-2"
          >
            Skip to the page
          </a>
          <header className="flex shrink-0 flex-col gap-2.5 border-b bg-white p-3 md:sticky md:top-0 md:h-dvh md:w-54 md:border-r md:border-b-0">
            <div className="flex items-center justify-between px-1">
              <Link href="/" prefetch={false}>
                <Logo />
              </Link>
              <div className="md:hidden">
                <Button
                  icon={MenuIcon}
                  aria-expanded={isMenuOpen}
                  onClick={() => setMenuOpenAt(isMenuOpen ? undefined : pathname)}
                >
                  Menu
                </Button>
              </div>
            </div>
            <div
              className={clsx(
                "min-h-0 flex-1 flex-col gap-2 md:flex",
                isMenuOpen ? "flex" : "hidden",
              )}
            >
              <Sidebar surveys={surveys} survey={survey} />
              <Button
                small
                icon={Search}
                className="mt-auto text-muted"
                aria-keyshortcuts="Control+K"
                onClick={() => setDialog("palette")}
              >
                <span className="flex-1 text-left font-normal">Go to</span>
                <Kbd>Ctrl K</Kbd>
              </Button>
              <AccountMenu onShowShortcuts={() => setDialog("shortcuts")} />
            </div>
          </header>
          <main id="content" tabIndex={-1} className="flex min-w-0 flex-1 flex-col outline-none">
            <Banners survey={onScreen} revisions={revisions} />
            {children}
          </main>
        </div>
        {dialog === "palette" && (
          <CommandPalette surveys={surveys} survey={survey} onClose={() => setDialog(undefined)} />
        )}
        {dialog === "shortcuts" && <ShortcutsDialog onClose={() => setDialog(undefined)} />}
        <SessionKeeper />
      </ModeContext>
    </ActorContext>
  );
}
