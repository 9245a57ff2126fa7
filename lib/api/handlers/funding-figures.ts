import { may } from "@/lib/domain/access/roles";
import { versionTitle, type FigureReport, type FiguresKey } from "@/lib/domain/funding-figures";
import { startingYear } from "@/lib/engine/school-year";
import { fundingFields } from "@/lib/funding/claim";
import { districtFte } from "@/lib/funding/district-fte";
import { figureReport } from "@/lib/funding/figure-reports";
import type { TabularReport } from "@/lib/reports/figures/tabular-report";
import { writeTabular } from "@/lib/reports/figures/write-tabular";
import {
  canUndoFigures,
  changeFigures,
  describeFigureChange,
  recentFigureChanges,
  undoFigureChange,
} from "@/lib/store/installation/figure-changes";
import { findFigures, listFigures } from "@/lib/store/installation/funding-figures";
import { enqueueRefreshes } from "@/lib/store/jobs/job-queue";
import { found } from "@/lib/support/refusal";
import { tabularPage } from "@/lib/workbench/reports/tabular-screen";
import { CONTENT_TYPES } from "../content-types";
import { fileResponse } from "../download";
import { handle, type Call } from "../handler";
import * as operations from "../operations/funding-figures";

const CHANGES_LISTED = 10;

/** Rules and the queue's order rest on the cost factors, so open surveys are revalidated. */
function afterChange({ installation, actor }: Call, { year }: FiguresKey): Record<string, never> {
  const open = installation
    .surveyIds()
    .filter((id) => id.year === year && !installation.survey(id).isClosed());
  enqueueRefreshes(installation, open, actor);
  return {};
}

function reportFor(call: Call<FiguresKey & { screen: FigureReport }>): TabularReport {
  const { installation, actor, input } = call;
  const figures = found(findFigures(installation, input), versionTitle(input));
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

  handle(operations.putFigures, (call) => {
    changeFigures(call.installation, call.input, call.input.figures, call.actor);
    return afterChange(call, call.input);
  }),

  handle(operations.deleteFigures, (call) => {
    changeFigures(call.installation, call.input, null, call.actor);
    return afterChange(call, call.input);
  }),

  handle(operations.listFigureChanges, ({ installation }) =>
    recentFigureChanges(installation, CHANGES_LISTED).map((change) => ({
      ...change,
      summary: describeFigureChange(change),
      canUndo: canUndoFigures(installation, change),
    })),
  ),

  handle(operations.undoFigureChange, (call) =>
    afterChange(call, undoFigureChange(call.installation, call.input.change, call.actor)),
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
