import { may } from "@/lib/domain/access/roles";
import type { Seen } from "@/lib/domain/editing/seen";
import {
  VERSION_NAMES,
  type FigureReport,
  type FiguresKey,
  type KeptFigures,
} from "@/lib/domain/funding-figures";
import { formatSchoolYear, startingYear } from "@/lib/engine/school-year";
import { fundingFields } from "@/lib/funding/claim";
import { districtFte } from "@/lib/funding/district-fte";
import { figureReport } from "@/lib/funding/figure-reports";
import type { TabularReport } from "@/lib/reports/figures/tabular-report";
import { writeTabular } from "@/lib/reports/figures/write-tabular";
import { audited } from "@/lib/store/installation/audit-log";
import { deleteFigures, listFigures, putFigures } from "@/lib/store/installation/funding-figures";
import { enqueueRefreshes } from "@/lib/store/jobs/job-queue";
import { found } from "@/lib/support/refusal";
import { tabularPage } from "@/lib/workbench/reports/tabular-screen";
import { CONTENT_TYPES } from "../content-types";
import { fileResponse } from "../download";
import { handle, updateAsSeen, type Call } from "../handler";
import * as operations from "../operations/funding-figures";

function nameOf({ year, version }: FiguresKey): string {
  return `${VERSION_NAMES[version]} version of the funding figures for ${formatSchoolYear(year)}`;
}

function kept({ installation, input }: Call<FiguresKey>): KeptFigures {
  return found(
    listFigures(installation, input.year).find(({ version }) => version === input.version),
    nameOf(input),
  );
}

/** Rules and the queue's order rest on the cost factors, so open surveys are revalidated. */
function change(
  call: Call<FiguresKey & { seen?: Seen }>,
  verb: string,
  write: () => void,
): Record<string, never> {
  const { installation, actor, input } = call;
  const stored = (): object | undefined => {
    const row = listFigures(installation, input.year).find(
      ({ version }) => version === input.version,
    );
    return row && { ...row.figures, updatedAt: row.updatedAt };
  };
  updateAsSeen(call, "these figures", stored, () =>
    audited(installation, actor, write, () => ({
      topic: "reference",
      summary: `${verb} the ${nameOf(input)}`,
    })),
  );
  const open = installation
    .surveyIds()
    .filter((id) => id.year === input.year && !installation.survey(id).isClosed());
  enqueueRefreshes(installation, open, actor);
  return {};
}

function reportFor(call: Call<FiguresKey & { screen: FigureReport }>): TabularReport {
  const { installation, actor, input } = call;
  const figures = kept(call);
  const districts = districtFte(installation, figures, (district) =>
    may(actor, "coordinate", district),
  );
  return figureReport(input.screen, figures, districts, installation.now());
}

export const fundingFigureHandlers = [
  handle(operations.listFigures, ({ installation, actor }) => {
    const { catalog } = installation;
    const programs = catalog.formatIds().flatMap((format) => {
      const [latest = ""] = catalog
        .years(format)
        .toSorted((a, b) => startingYear(b) - startingYear(a));
      const edition = catalog.edition(format, latest);
      return (edition && fundingFields(edition)?.program.codes) ?? [];
    });
    return {
      programs: programs.map(({ code, meaning }) => ({ program: code, title: meaning })),
      versions: listFigures(installation).map((each) => {
        const districts = each.figures.districts.filter(({ district }) =>
          may(actor, "view", district),
        );
        return { ...each, figures: { ...each.figures, districts } };
      }),
    };
  }),

  handle(operations.putFigures, (call) =>
    change(call, "Saved", () =>
      putFigures(call.installation, call.input, call.input.figures, call.actor.name),
    ),
  ),

  handle(operations.deleteFigures, (call) =>
    change(call, "Deleted", () => deleteFigures(call.installation, kept(call))),
  ),

  handle(operations.getFigureReportPage, (call) => tabularPage(reportFor(call), call.input)),

  handle(operations.downloadFigureReport, (call) => {
    const { form } = call.input;
    const report = reportFor(call);
    return fileResponse({
      name: `${report.dataSet}.${form}`,
      type: CONTENT_TYPES[form],
      chunks: writeTabular(report, form),
    });
  }),
];
