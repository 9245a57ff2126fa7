import { inScope } from "@/lib/domain/access/roles";
import { shiftIsoDay } from "@/lib/domain/calendar";
import type { TrendPoint } from "@/lib/domain/trend";
import { appendTo } from "@/lib/engine/rules/related-records";
import { formulaOf, fundedEditions } from "@/lib/funding/survey-funding";
import {
  errorsByDay,
  firstLoadDay,
  fteRisesOf,
  todayOf,
  type FteRise,
} from "@/lib/store/findings/trends";
import type { SurveyView } from "../survey-view";

/** A point for every day from the first load to today, for one school or for all that are in view. */
export function trendOf(view: SurveyView, school: string | undefined): TrendPoint[] {
  const { survey } = view;
  const scope = school === undefined ? view.scope : inScope(view.scope, school) ? [school] : [];
  const errorsOn = new Map(errorsByDay(survey, scope).map(({ day, errors }) => [day, errors]));
  const { knownFrom, rises } = fteRisesOf(survey, scope);
  const risesOn = new Map<string, FteRise[]>();
  for (const rise of rises) appendTo(risesOn, rise.day, rise);

  const loaded = firstLoadDay(survey);
  if (!loaded) return [];
  const days = [loaded, todayOf(survey), ...errorsOn.keys(), ...risesOn.keys()].sort();
  const [first = loaded, last = loaded] = [days[0], days.at(-1)];
  const isFunded = fundedEditions(survey).length > 0;
  const formula = formulaOf(survey);
  const byProgram = new Map<string, number>();
  const points: TrendPoint[] = [];
  for (let day = first; day <= last; day = shiftIsoDay(day, 1)) {
    for (const { program, rise } of risesOn.get(day) ?? [])
      byProgram.set(program, (byProgram.get(program) ?? 0) + rise);
    const { fte, dollars } =
      isFunded && day >= (knownFrom ?? first)
        ? formula.amountOf([...byProgram].map(([program, fte]) => ({ program, fte, records: 0 })))
        : { fte: null, dollars: null };
    points.push({ day, errors: errorsOn.get(day) ?? points.at(-1)?.errors ?? 0, fte, dollars });
  }
  return points;
}
