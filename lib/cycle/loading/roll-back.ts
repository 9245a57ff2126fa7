import type { Rollback } from "@/lib/domain/extracts/extract";
import { describeFormats } from "@/lib/domain/extracts/extract-wording";
import type { JobResult } from "@/lib/domain/job";
import { planOf, tallyOf } from "@/lib/load/differences";
import { restoreLines } from "@/lib/load/take-back";
import { withWorkspace, type Workspace } from "@/lib/load/workspace";
import type { Survey } from "@/lib/store/handles/survey";
import { takeBackClashes } from "@/lib/store/records/clashes";
import { findArrival } from "@/lib/store/submissions/arrivals";
import { holdingsOf, lastRelayoutOf } from "@/lib/store/submissions/holdings";
import { linesChangedBy } from "@/lib/store/submissions/line-changes";
import { linesByRecord } from "@/lib/store/submissions/line-orders";
import {
  lastLoaded,
  loadedExtracts,
  markRolledBack,
  type Submission,
} from "@/lib/store/submissions/submissions";
import { formatInstant } from "@/lib/support/eastern-time";
import { Refusal } from "@/lib/support/refusal";
import { requireOpenCycle } from "../correcting/edit-online";
import { tidyExtracts } from "../receiving/tidy-extracts";
import { changeForJob, type Performer } from "../writing/change-for-job";
import { applyFiles, atOneMoment, requireCurrent, untilCurrent } from "./apply-files";
import { editFiles, validateFiles, type IncomingFile } from "./judge-files";

function cannot(reason: string): Refusal {
  return new Refusal("conflict", `The extract cannot be taken back: ${reason}`);
}

/** The receipts of the newest extract that is in force. */
function newestExtract(
  survey: Survey,
  expected: number | undefined,
): [Submission, ...Submission[]] {
  const [newest, ...others] = loadedExtracts(survey);
  if (!newest) throw new Refusal("conflict", "This survey has no extract to take back.");
  if (expected !== undefined && expected !== newest.change)
    throw cannot("it is no longer the newest one in force. Nothing was changed.");
  const receipts = [newest, ...others.filter((each) => each.change === newest.change)] as const;
  for (const { id: receipt, format } of receipts) {
    const { name } = survey.rules().edition(format).format;
    if (lastLoaded(survey, format)?.id !== receipt)
      throw cannot(`a later file has changed ${name}.`);
    if (lastRelayoutOf(survey, format) > newest.change)
      throw cannot(`${name} has a new layout since.`);
  }
  return [...receipts];
}

function restore(
  survey: Survey,
  { format, change, byName }: Submission,
  workspace: Workspace,
): IncomingFile {
  const previous = lastLoaded(survey, format, change);
  const policy = {
    undone: linesChangedBy(survey, change, format),
    lineOf: previous && linesByRecord(survey, format, change),
  };
  const holdings = holdingsOf(survey, format, workspace.findings);
  const restored = restoreLines(survey.rules().edition(format), holdings, policy, workspace);
  const isEmpty = !previous && restored.lines.size === 0;
  return {
    ...restored,
    format,
    policy,
    isFirst: false,
    byName: previous?.byName ?? byName,
    withdraws: isEmpty && !findArrival(survey, format)?.declaredEmpty,
  };
}

async function rollBackOnce(
  survey: Survey,
  expected: number | undefined,
  performer: Performer,
  workspace: Workspace,
): Promise<JobResult<"rollback">> {
  const { moment, result } = atOneMoment(survey, () => {
    requireOpenCycle(survey);
    const receipts = newestExtract(survey, expected);
    // A file that was not read, since it was the same as the last, changed nothing.
    const changing = receipts.filter(
      ({ format, change, differences }) =>
        !differences?.isRepeat || linesChangedBy(survey, change, format).size > 0,
    );
    const files = editFiles(
      survey,
      changing.map((receipt) => restore(survey, receipt, workspace)),
      false,
    );
    const consequences = validateFiles(survey, files, { workspace, compares: false });
    return {
      receipts,
      consequences,
      files: files.map((file) => ({ ...file, plan: planOf(file) })),
    };
  });
  const { receipts, files, consequences } = result;
  const [{ change: extract, submittedAt }] = receipts;
  const tallies = new Map(files.map((file) => [file.format, tallyOf(file)]));
  const rollback: Rollback = {
    extractedAt: submittedAt,
    formats: receipts.map(({ format, totals }) => ({
      format,
      formatName: moment.rules.edition(format).format.name,
      lines: tallies.get(format)?.lines ?? {
        unchanged: totals.submitted,
        added: 0,
        changed: 0,
        deleted: 0,
      },
    })),
    clashed: [...tallies.values()].reduce((sum, { corrections }) => sum + corrections.clashed, 0),
  };
  const names = describeFormats(rollback.formats.map(({ formatName }) => formatName));
  const summary = `Took back the extract of ${names} from ${formatInstant(submittedAt)}`;

  return changeForJob(survey, performer, { method: "rollback", summary }, (writer) => {
    requireCurrent(writer, moment);
    markRolledBack(survey, extract);
    takeBackClashes(survey, extract, writer.change);
    const earlier = files.flatMap(({ format }) => lastLoaded(survey, format) ?? []);
    const byFormat = new Map(earlier.map(({ format, id }) => [format, id]));
    applyFiles(writer, moment, files, byFormat, consequences);
    return { rollback };
  });
}

/**
 * Takes back the newest extract, through the same stages as a load: the lines are those of the file
 * before it. Corrections that the extract ended are in force again, and saves made since are kept.
 */
export async function rollBack(
  survey: Survey,
  expected: number | undefined,
  performer: Performer,
): Promise<JobResult<"rollback">> {
  const options = { parent: survey.installation.scratchFolder, onProgress: performer.onProgress };
  const result = await untilCurrent(() =>
    withWorkspace((workspace) => rollBackOnce(survey, expected, performer, workspace), options),
  );
  await tidyExtracts(
    survey,
    result.rollback.formats.map(({ format }) => format),
  );
  return result;
}
