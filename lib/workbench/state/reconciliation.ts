import {
  AGREEMENTS,
  type Proof,
  type Reconciliation,
  type Sides,
} from "@/lib/domain/state/reconciliation";
import { isSent, unansweredAmong } from "@/lib/domain/state/state-file";
import { fundedEditions } from "@/lib/funding/survey-funding";
import { schoolName } from "@/lib/reports/report-schools";
import { recordCountsOf } from "@/lib/store/findings/counts";
import { acceptedFteBySchool } from "@/lib/store/funding/fte-counts";
import {
  differenceCounts,
  formatsInExchange,
  heldFteCounts,
  loadedAtState,
} from "@/lib/store/state/state-differences";
import { listStateFiles, type StateFile } from "@/lib/store/state/state-files";
import type { SurveyView } from "../survey-view";

type Cell = Sides & { format: string; school: string };

function noSides(): Sides {
  const fte = { ours: 0, state: 0 };
  return { agree: 0, notSent: 0, rejectedByState: 0, differs: 0, onlyAtState: 0, fte };
}

function sum(cells: readonly Sides[]): Sides {
  const total = noSides();
  for (const cell of cells) {
    for (const each of AGREEMENTS) total[each] += cell[each];
    total.fte.ours += cell.fte.ours;
    total.fte.state += cell.fte.state;
  }
  return total;
}

/** One to each format and school. Every record starts as agreeing, or as not sent, and each difference moves one. */
function cellsOf({ survey, scope }: SurveyView): Cell[] {
  const loaded = loadedAtState(survey);
  const cells = new Map<string, Cell>();
  const cellAt = ({ format, school }: Pick<Cell, "format" | "school">): Cell => {
    const cell = cells.get(`${format} ${school}`) ?? { ...noSides(), format, school };
    cells.set(`${format} ${school}`, cell);
    return cell;
  };
  const usual = (format: string): "agree" | "notSent" => (loaded.get(format) ? "agree" : "notSent");

  for (const count of recordCountsOf(survey, scope))
    cellAt(count)[usual(count.format)] += count.accepted;
  const funded = fundedEditions(survey)[0]?.format.id;
  if (funded !== undefined) {
    for (const { school, fte } of acceptedFteBySchool(survey, scope))
      cellAt({ format: funded, school }).fte = { ours: fte, state: loaded.get(funded) ? fte : 0 };
  }
  for (const count of differenceCounts(survey, scope)) {
    const { format, standing, records, fte } = count;
    const cell = cellAt(count);
    if (standing !== "onlyAtState") cell[usual(format)] -= records;
    cell[standing] += records;
    if (loaded.get(format)) cell.fte.state -= fte;
  }
  for (const count of heldFteCounts(survey, scope)) cellAt(count).fte.state += count.fte;
  return [...cells.values()];
}

/** Of one format's files, oldest first. */
function proofAmong(files: readonly StateFile[]): Proof {
  const lastSent = files.findLast((file) => isSent(file) && file.fate === null);
  const since = files.filter(({ id }) => id > (lastSent?.id ?? 0)).map(({ kind }) => kind);
  if (since.includes("held")) return "copy";
  if (!lastSent) return "nothing-sent";
  return unansweredAmong(files) > 0 ? "unanswered" : "error-file";
}

/** With `format`, the schools and the total are of that format alone. */
export function reconciliationOf(view: SurveyView, format?: string): Reconciliation {
  const { survey } = view;
  const rules = survey.rules();
  const [cells, files] = [cellsOf(view), listStateFiles(survey)];
  const formats = formatsInExchange(survey);
  const chosen = cells.filter((cell) => format === undefined || cell.format === format);
  const names = rules.schoolNames();
  return {
    formats: formats.map((id) => ({
      ...sum(cells.filter((cell) => cell.format === id)),
      format: id,
      formatName: rules.edition(id).format.name,
      proof: proofAmong(files.filter((file) => file.format === id)),
    })),
    schools: [...new Set(chosen.map(({ school }) => school))].sort().map((school) => ({
      ...sum(chosen.filter((cell) => cell.school === school)),
      school,
      schoolName: schoolName(school, names),
    })),
    total: sum(chosen),
  };
}
