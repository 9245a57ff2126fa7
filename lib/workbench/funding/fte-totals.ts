import {
  RISKS,
  type Amount,
  type ByStanding,
  type FteAtRisk,
  type FundingContext,
  type FteDimension,
  type FteSlice,
  type FteTotals,
  type Standing,
} from "@/lib/domain/fte";
import { findRule } from "@/lib/engine/finding";
import { appendTo } from "@/lib/engine/rules/related-records";
import { listOf } from "@/lib/engine/rules/wording";
import { byCode, fundingFields, meaningOf } from "@/lib/funding/claim";
import type { Formula } from "@/lib/funding/formula";
import { formulaOf, fundedEditions } from "@/lib/funding/survey-funding";
import { partsBy, type FtePart } from "@/lib/store/funding/fte-slices";
import type { SurveyView } from "../survey-view";

function byValue(parts: readonly FtePart[]): [string, FtePart[]][] {
  const groups = new Map<string, FtePart[]>();
  for (const part of parts) appendTo(groups, part.value, part);
  return [...groups];
}

function byStanding(formula: Formula, parts: readonly FtePart[]): ByStanding {
  const amount = (wanted: Standing): Amount =>
    formula.amountOf(parts.filter(({ standing }) => standing === wanted));
  return { fundable: amount("fundable"), nulled: amount("nulled"), rejected: amount("rejected") };
}

function caveatsOf(formula: Formula, parts: readonly FtePart[]): string[] {
  const unweighted = new Set(
    parts
      .filter(({ program, fte }) => fte > 0 && formula.factorOf(program) === undefined)
      .map(({ program }) => program || "blank"),
  );
  return [
    ...(formula.districtFactor === undefined
      ? ["The district has no cost factor, so 1 is used."]
      : []),
    ...(unweighted.size > 0
      ? [
          `There is no cost factor for program ${listOf([...unweighted].sort(), "or")}, so 1 is used.`,
        ]
      : []),
  ];
}

export function fundingContextOf(
  { survey }: SurveyView,
  parts: readonly FtePart[] = [],
): FundingContext {
  const kept = survey.figures();
  return {
    isFunded: fundedEditions(survey).length > 0,
    isClosed: survey.isClosed(),
    figures: kept
      ? {
          version: kept.version,
          isSample: kept.figures.isSample,
          caveats: caveatsOf(formulaOf(survey), parts),
        }
      : null,
  };
}

/** By school and by rule, the costliest first. Both lists count each record once. */
export function fteAtRisk(view: SurveyView): FteAtRisk {
  const formula = formulaOf(view.survey);
  const costliest = (atRisk: readonly FtePart[]): (Amount & { value: string })[] =>
    byValue(atRisk)
      .map(([each, parts]) => ({ value: each, ...formula.amountOf(parts) }))
      .sort(
        (a, b) => (b.weighted ?? b.fte) - (a.weighted ?? a.fte) || a.value.localeCompare(b.value),
      );
  const all = partsBy(view, ["format", "rule"]);
  const byRule = all.filter(({ standing }) => standing !== "fundable");
  const bySchool = partsBy(view, ["school"], { standings: RISKS });
  return {
    ...fundingContextOf(view, all),
    ...byStanding(formula, all),
    atRisk: formula.amountOf(byRule),
    schools: costliest(bySchool).map(({ value: school, ...amount }) => ({
      ...amount,
      school,
      name: view.schoolName(school),
    })),
    rules: costliest(byRule).map(({ value, ...amount }) => {
      const [format = "", rule = ""] = value.split(" ");
      const title = findRule(view.rules.edition(format), rule)?.title ?? `Rule ${rule}`;
      return { ...amount, format, formatName: view.formatName(format), rule, title };
    }),
  };
}

export function fteTotals(view: SurveyView, by: FteDimension, slice: FteSlice): FteTotals {
  const formula = formulaOf(view.survey);

  const parts = partsBy(view, [by], { slice });
  const [edition] = fundedEditions(view.survey);
  const field = by === "school" ? undefined : edition && fundingFields(edition)?.[by];
  const compare = byCode(field);
  return {
    ...fundingContextOf(view, parts),
    rows: byValue(parts)
      .sort(([a], [b]) => compare(a, b))
      .map(([value, own]) => ({
        value,
        name: by === "school" ? view.schoolName(value) : meaningOf(field, value),
        ...byStanding(formula, own),
      })),
    total: byStanding(formula, parts),
  };
}
