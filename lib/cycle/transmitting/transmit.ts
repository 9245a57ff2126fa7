import { describeFormats } from "@/lib/domain/extracts/extract-wording";
import type { JobResult } from "@/lib/domain/job";
import { linesIn } from "@/lib/domain/state/state-file";
import { counted } from "@/lib/engine/rules/wording";
import { Workspace } from "@/lib/load/workspace";
import type { Survey } from "@/lib/store/handles/survey";
import { formatsInExchange } from "@/lib/store/state/state-differences";
import { stateErrorsOf } from "@/lib/store/state/state-errors";
import { addRuns, addStateFile } from "@/lib/store/state/state-files";
import { atOneMoment } from "../loading/apply-files";
import { changeForJob, type Performer } from "../writing/change-for-job";
import type { SurveyWriter } from "../writing/survey-writer";
import { applyStateCopy } from "./apply-state-copy";
import { nextFileOf, type NextFile } from "./next-file";
import { imagesIn } from "./packed-file";
import { stateFileReceipts } from "./receipts";
import { requireNoneWaiting } from "./waiting-files";

/** The state's errors on the records that a file sends again, which now wait for a new answer. */
function errorsOvertaken(survey: Survey, file: NextFile): Map<number, boolean> {
  const open = stateErrorsOf(survey, file.format).filter(({ isOpen }) => isOpen);
  if (open.length === 0 || file.kind === "initial")
    return new Map(open.map(({ id }) => [id, false]));
  const { keyOf } = survey.rules().of(file.format);
  const keys = new Set(Array.from(imagesIn(file.pieces, file.encoding), keyOf));
  return new Map(open.filter(({ key }) => keys.has(key)).map(({ id }) => [id, false]));
}

function recordAsSent(
  writer: SurveyWriter,
  file: NextFile,
  since: number,
  fate: "waiting" | null,
): void {
  const { survey, change } = writer;
  const { pieces, runs, ...about } = file;
  const lines = linesIn(about.transactions);
  const receipt = {
    ...about,
    change,
    fate,
    lines,
    unmatched: 0,
    packVersion: survey.packVersion(),
  };
  addRuns(survey, addStateFile(survey, receipt, pieces), runs);
  if (fate === "waiting") return;
  const openness = errorsOvertaken(survey, file);
  const agreeing = { format: file.format, isLoaded: true, theirs: [], ours: [], openness };
  applyStateCopy(writer, agreeing, since);
}

/**
 * Writes what the state lacks, while clerks go on saving, and records it as sent. What they save
 * meanwhile is left for the next transmission. A file that is to wait for delivery does not yet
 * count as sent.
 */
export async function transmit(
  survey: Survey,
  chosen: readonly string[] | undefined,
  performer: Performer,
  fate: "waiting" | null = null,
): Promise<JobResult<"transmit">> {
  requireNoneWaiting(survey, ({ format }) => chosen?.includes(format) ?? true);
  const workspace = new Workspace(undefined, performer.onProgress);
  const { moment, result: files } = atOneMoment(survey, () =>
    formatsInExchange(survey)
      .filter((format) => chosen?.includes(format) ?? true)
      .flatMap((format) => {
        const count = workspace.counter(`Writing ${survey.rules().edition(format).format.name}`);
        return nextFileOf(survey, format, count) ?? [];
      }),
  );
  if (files.length === 0) return { stateFiles: [] };

  const names = files.map(({ format }) => moment.rules.edition(format).format.name);
  const lines = files.reduce((sum, { transactions }) => sum + linesIn(transactions), 0);
  const what = `${counted(lines, "record")} of ${describeFormats(names)}`;
  const summary = fate ? `Wrote ${what}, to be delivered` : `Transmitted ${what} to the state`;
  return changeForJob(survey, performer, { method: "transmit", summary }, (writer) => {
    for (const file of files) recordAsSent(writer, file, moment.change, fate);
    return { stateFiles: stateFileReceipts(survey, writer.change) };
  });
}
