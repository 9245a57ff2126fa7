import { planNextFile } from "@/lib/cycle/judging/plan-next-file";
import { RISKS, type Amount, type Standing } from "@/lib/domain/fte";
import type { NextFileOutline, Readiness } from "@/lib/domain/state/readiness";
import { linesIn } from "@/lib/domain/state/state-file";
import { formulaOf } from "@/lib/funding/survey-funding";
import { partsBy } from "@/lib/store/funding/fte-slices";
import { countDifferences } from "@/lib/store/state/compared-rows";
import { formatStatuses } from "../dashboard/dashboard";
import { fundingContextOf } from "../funding/fte-totals";
import type { SurveyView } from "../survey-view";

function outlineOfNext(
  { survey, rules }: SurveyView,
  format: string,
  accepted: number,
): NextFileOutline | null {
  const plan = planNextFile(survey, format);
  if (!plan) return null;
  const count = (set: Parameters<typeof countDifferences>[2]): number =>
    countDifferences(survey, format, set);
  const transactions =
    plan.kind === "initial"
      ? { added: accepted, changed: 0, deleted: 0 }
      : { added: count("added"), changed: count("changed"), deleted: count("deleted") };
  return {
    kind: plan.kind,
    lines: linesIn(transactions),
    transactions,
    obstacle: plan.obstacle ?? null,
    isProvisional: rules.edition(format).fields.some(({ provisional }) => provisional),
    rejectedAgain: count("rejectedAgain"),
  };
}

/** What a transmission would send now, and leave behind. It reads counts and differences, and no records. */
export function readinessOf(view: SurveyView): Readiness {
  const { survey } = view;
  const formula = formulaOf(survey);
  const risks = partsBy(view, ["format"], { standings: RISKS });
  const amountThatIs = (wanted: Standing): Amount =>
    formula.amountOf(risks.filter(({ standing }) => standing === wanted));
  return {
    ...fundingContextOf(view, risks),
    formats: formatStatuses(view).map((status) => ({
      ...status,
      next: outlineOfNext(view, status.format, status.counts.accepted),
      atRisk: formula.amountOf(risks.filter(({ value }) => value === status.format)),
    })),
    unsent: amountThatIs("rejected"),
    nulled: amountThatIs("nulled"),
  };
}
