import {
  AGREEMENT_NAMES,
  AGREEMENTS,
  DISAGREEMENTS,
  PROOF_NAMES,
  type Reconciliation,
  type Sides,
} from "@/lib/domain/state/reconciliation";
import { describeAgreement } from "@/lib/domain/state/state-wording";
import { FTE_DECIMALS } from "@/lib/engine/state-profile";
import {
  numberColumn,
  textColumn,
  type TabularRow,
  type Tabulation,
} from "@/lib/reports/figures/tabular-report";
import { writeTabular } from "@/lib/reports/figures/write-tabular";
import { headingOf } from "@/lib/reports/model/front-matter";
import { LISTING_FORMS } from "@/lib/reports/report";
import { comparedRecords } from "@/lib/workbench/state/compared-records";
import { reconciliationOf } from "@/lib/workbench/state/reconciliation";
import { SurveyView } from "@/lib/workbench/survey-view";
import type { SurveyKind } from "../kind";

const FTE_COLUMNS = ["FTE here", "FTE at the state"].map((heading) =>
  numberColumn(heading, 12, FTE_DECIMALS),
);
const SIDE_COLUMNS = [
  ...AGREEMENTS.map((each) => numberColumn(AGREEMENT_NAMES[each], 9)),
  ...FTE_COLUMNS,
];

function figuresOf(sides: Sides): number[] {
  return [...AGREEMENTS.map((each) => sides[each]), sides.fte.ours, sides.fte.state];
}

function bySchool(view: SurveyView, { formats }: Reconciliation): Tabulation {
  const format = { ...textColumn("Format", 30), inSection: true };
  return {
    name: "By format and school",
    columns: [format, textColumn("School", 6), textColumn("Name", 36), ...SIDE_COLUMNS],
    *rows() {
      for (const { format: id, formatName } of formats) {
        for (const each of reconciliationOf(view, id).schools) {
          const cells = [formatName, each.school, each.schoolName, ...figuresOf(each)];
          yield { section: formatName, cells };
        }
      }
    },
  };
}

function byFormat({ formats, total }: Reconciliation): Tabulation {
  return {
    name: "By format",
    columns: [textColumn("Format", 30), textColumn("Answer", 16), ...SIDE_COLUMNS],
    rows: () => [
      ...formats.map((each) => ({
        cells: [each.formatName, PROOF_NAMES[each.proof], ...figuresOf(each)],
      })),
      { cells: ["Total", "", ...figuresOf(total)], isTotal: true },
    ],
  };
}

function* disagreements(view: SurveyView, { formats }: Reconciliation): Generator<TabularRow> {
  for (const { format, proof } of formats) {
    for (const set of DISAGREEMENTS) {
      // That would be every record of the format.
      if (set === "notSent" && proof === "nothing-sent") continue;
      for (const row of comparedRecords(view, { set, format })) {
        const { formatName, school, name, key, fields, fte } = row;
        const values = fields.map(
          (field) => `${field.name}: state "${field.before}", here "${field.after}"`,
        );
        const about = [formatName, AGREEMENT_NAMES[set], school, name, key, values.join("; ")];
        yield { cells: [...about, fte?.ours ?? null, fte?.state ?? null] };
      }
    }
  }
}

function byRecord(view: SurveyView, whole: Reconciliation): Tabulation {
  return {
    name: "Records that do not agree",
    columns: [
      textColumn("Format", 24),
      textColumn("Standing", 21),
      textColumn("School", 6),
      textColumn("Name", 26),
      textColumn("Key", 40),
      textColumn("Fields that differ", 60),
      ...FTE_COLUMNS,
    ],
    rows: () => disagreements(view, whole),
  };
}

/** How the state's copy stands to the district's. Always masked. */
export const reconciliation: SurveyKind = {
  id: "reconciliation",
  about: "survey",
  title: "Reconciliation with the state",
  forms: LISTING_FORMS,
  permission: "view",
  write({ survey, schools }, { form }) {
    const view = new SurveyView(survey, schools);
    const whole = reconciliationOf(view);
    const name = `${reconciliation.id}-${survey.key}`;
    const report = {
      ...headingOf({ survey: survey.id, districtName: view.rules.districtName() }),
      title: reconciliation.title,
      dataSet: name,
      createdAt: survey.installation.now(),
      facts: [
        ["Result", describeAgreement(whole)],
        ["Covers", schools === null ? "The whole district." : `Schools ${schools.join(", ")}.`],
        ["Counted", "Accepted records. A sent one counts as held until the state says otherwise."],
        ["Not listed", "The unsent records of a format of which the state holds nothing."],
      ],
      tables: [bySchool(view, whole), byFormat(whole), byRecord(view, whole)],
    } as const;
    return { name, form, chunks: writeTabular(report, form) };
  },
};
