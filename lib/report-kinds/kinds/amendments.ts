import { describeFigures } from "@/lib/domain/fte";
import { districtCalendar } from "@/lib/domain/state/district-calendar";
import type { Edition } from "@/lib/engine/edition";
import { appendTo } from "@/lib/engine/rules/related-records";
import type { Formula } from "@/lib/funding/formula";
import { fteColumn } from "@/lib/funding/fte-column";
import { formulaOf, fundedEditions } from "@/lib/funding/survey-funding";
import { numberColumn, textColumn, type TabularRow } from "@/lib/reports/figures/tabular-report";
import { loadedAtState } from "@/lib/store/state/state-differences";
import { fundingContextOf } from "@/lib/workbench/funding/fte-totals";
import { fieldChanges, identify } from "@/lib/workbench/history/past-images";
import { amendmentsOf, type Amendment } from "@/lib/workbench/state/amendments";
import type { SurveyView } from "@/lib/workbench/survey-view";
import { surveyTableKind } from "../builders/survey-table";

const GAIN_COLUMNS = [
  ...["FTE at the state", "FTE once sent", "FTE gained"].map(fteColumn),
  numberColumn("Dollars gained", 12),
];

function gainOf(formula: Formula, amendments: readonly Amendment[]): (number | null)[] {
  const before = formula.amountOf(amendments.flatMap(({ state }) => state ?? []));
  const after = formula.amountOf(amendments.flatMap(({ ours }) => ours ?? []));
  const dollars = after.dollars === null ? null : after.dollars - (before.dollars ?? 0);
  return [before.fte, after.fte, after.fte - before.fte, dollars];
}

function describe(view: SurveyView, edition: Edition, amendment: Amendment): string {
  const { state, ours, isRejected } = amendment;
  const [was, is] = [state, ours].map((side) => side && { image: side.image, isMisfit: false });
  const fields = was && is ? fieldChanges(view, edition, was, is) : [];
  const values = fields.map(({ name, before, after }) => `${name} "${before}" to "${after}"`);
  return [
    !state ? "Add." : !ours ? "Delete." : `Change ${values.join(", ") || "the state's record"}.`,
    state?.isNulled && "Nulled at the state.",
    ours?.isNulled && "Would be nulled.",
    isRejected && "The state rejected it last time.",
  ]
    .filter(Boolean)
    .join(" ");
}

function* byRecord(view: SurveyView, formula: Formula): Generator<TabularRow> {
  for (const edition of fundedEditions(view.survey)) {
    for (const amendment of amendmentsOf(view, edition)) {
      const { record, school, state, ours } = amendment;
      const image = (ours ?? state)?.image ?? "";
      const { name, key } = identify(view, edition, { image, isMisfit: false });
      const about = [name, school, key, describe(view, edition, amendment)];
      yield { record: record ?? undefined, cells: [...about, ...gainOf(formula, [amendment])] };
    }
  }
}

function* bySchool(view: SurveyView, formula: Formula): Generator<TabularRow> {
  const all = fundedEditions(view.survey).flatMap((edition) => [...amendmentsOf(view, edition)]);
  const schools = new Map<string, Amendment[]>();
  for (const amendment of all) appendTo(schools, amendment.school, amendment);
  for (const [school, own] of [...schools].sort(([a], [b]) => a.localeCompare(b)))
    yield { cells: [school, view.schoolName(school), own.length, ...gainOf(formula, own)] };
  if (all.length > 0)
    yield { cells: ["Total", "", all.length, ...gainOf(formula, all)], isTotal: true };
}

function factsOf(view: SurveyView): [string, string][] {
  const { survey } = view;
  const loaded = loadedAtState(survey);
  const unloaded = fundedEditions(survey).filter(({ format }) => !loaded.get(format.id));
  return [
    [
      "Calendar",
      districtCalendar(survey.cycle().calendar ?? undefined, survey.installation.now()).line,
    ],
    [
      "Lists",
      "Each record that earns FTE and that the state does not hold as you do. A loss has a minus sign.",
    ],
    [
      "Nulled",
      "A nulled record earns nothing. The state's counts as nulled if its validation error file says so, or if what nulls yours is at the state too.",
    ],
    ["Not counted", "FTE that a record gains or loses only through a change to another record."],
    ...unloaded.map(({ format }): [string, string] => [
      format.name,
      "The state has loaded no file of it, so all of its FTE is still to gain, and none is counted here.",
    ]),
    ["Dollars", `${describeFigures(fundingContextOf(view))} Each row is rounded by itself.`],
  ];
}

/** What the next transmission would gain or lose. */
export const amendments = surveyTableKind({
  id: "amendments",
  title: "Gains and losses not yet sent",
  isOffered: (survey) => loadedAtState(survey).size > 0,
  build(view) {
    const formula = formulaOf(view.survey);
    const [name, school] = [textColumn("Name", 30), textColumn("School", 6)];
    return {
      createdAt: view.survey.installation.now(),
      facts: factsOf(view),
      tables: [
        {
          name: "By record",
          columns: [
            name,
            school,
            textColumn("Key", 40),
            textColumn("Amendment", 50),
            ...GAIN_COLUMNS,
          ],
          rows: () => byRecord(view, formula),
        },
        {
          name: "By school",
          columns: [school, name, numberColumn("Records", 8), ...GAIN_COLUMNS],
          rows: () => bySchool(view, formula),
        },
      ],
    };
  },
});
