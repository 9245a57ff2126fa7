import { may, type Actor } from "@/lib/domain/access/roles";
import type { SurveySummary } from "@/lib/domain/dashboard";
import { parseSurveyKey } from "@/lib/domain/survey-key";
import { PAGES, type MenuEntry, type PageEntry } from "./pages";

/** A place that the palette offers: a page, or a view of one. */
export interface Screen extends Pick<PageEntry, "title" | "menu" | "codes" | "words"> {
  path: string;
}

export type ListedScreen = Screen & MenuEntry;

/** The screens that someone can go to, with the current survey in their paths. */
export function screensFor(actor: Actor, survey: string | undefined): Screen[] {
  const { district, survey: period } = parseSurveyKey(survey ?? "") ?? {};
  const kind = period === "" ? "finance" : "survey";
  return Object.entries<PageEntry>(PAGES).flatMap(([address, page]) => {
    const { title, permission, menu, codes, words, onlyIn = kind, views = [] } = page;
    const isAllowed = address.includes("[survey]")
      ? survey !== undefined && may(actor, permission, district)
      : may(actor, permission);
    if (!isAllowed || onlyIn !== kind || !(menu ?? codes ?? words)) return [];
    const path = address.replace("[survey]", survey ?? "");
    return [
      { title: menu?.label ?? title, path, menu, codes, words },
      ...views.map((view) => ({ ...view, path: `${path}?${view.query}` })),
    ];
  });
}

/** Those of them that the menu offers. */
export function listedScreens(
  screens: readonly Screen[],
  survey: Pick<SurveySummary, "hasSchedules" | "hasFte"> | undefined,
): ListedScreen[] {
  return screens.flatMap(({ menu, ...screen }) =>
    menu && (!menu.listedIf || survey?.[menu.listedIf]) ? { ...screen, ...menu } : [],
  );
}

/** The screen that a page belongs to, if it is among these. */
export function screenAt(
  screens: readonly ListedScreen[],
  pathname: string,
): ListedScreen | undefined {
  const isUnder = (path: string, parent: string): boolean => path.startsWith(`${parent}/`);
  // Every page of a survey is under the dashboard's path, without being part of it.
  const ownsPagesUnder = ({ path }: Screen): boolean =>
    !screens.some((other) => isUnder(other.path, path));
  return (
    screens.find(({ path, alsoOn }) => path === pathname || alsoOn?.test(pathname)) ??
    screens.find((screen) => isUnder(pathname, screen.path) && ownsPagesUnder(screen))
  );
}
