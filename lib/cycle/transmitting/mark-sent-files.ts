import { describeFormats } from "@/lib/domain/extracts/extract-wording";
import type { JobResult } from "@/lib/domain/job";
import { FATE_NAMES, isSent, type Fate } from "@/lib/domain/state/state-file";
import { listOf } from "@/lib/engine/rules/wording";
import { withWorkspace } from "@/lib/load/workspace";
import type { Survey } from "@/lib/store/handles/survey";
import { getStateFile, setFate } from "@/lib/store/state/state-files";
import { formatInstant } from "@/lib/support/eastern-time";
import { Refusal } from "@/lib/support/refusal";
import { atOneMoment } from "../loading/apply-files";
import { changeForJob, type Performer } from "../writing/change-for-job";
import { applyStateCopy } from "./apply-state-copy";
import { stateFileReceipts } from "./receipts";
import { requireNoneWaiting } from "./waiting-files";
import { storedFilesOf, workOutCopy } from "./work-out-copy";

/** Says that sent files are not at the state or, with null, that they are after all. */
export async function markSentFiles(
  survey: Survey,
  { files: ids, fate }: { files: readonly number[]; fate: Fate | null },
  performer: Performer,
): Promise<JobResult<"mark-sent">> {
  const marked = ids.map((id) => getStateFile(survey, id));
  const answer = marked.find((file) => !isSent(file));
  if (answer) throw new Refusal("invalid", `${answer.name} came from the state.`);
  const formats = [...new Set(marked.map(({ format }) => format))];
  const names = formats.map((format) => survey.rules().edition(format).format.name);
  const times = [...new Set(marked.map(({ at }) => formatInstant(at)))];
  requireNoneWaiting(survey, ({ id, format }) => formats.includes(format) && !ids.includes(id));
  const named = `${describeFormats(names)}, sent on ${listOf(times, "and")},`;
  const summary = `Marked ${named} as ${fate ? FATE_NAMES[fate] : "loaded by the state"}`;

  const options = { parent: survey.installation.scratchFolder, onProgress: performer.onProgress };
  return withWorkspace((workspace) => {
    const { moment, result: copies } = atOneMoment(survey, () =>
      formats.map((format) => {
        const files = storedFilesOf(survey, format);
        const asMarked = files.map((file) => (ids.includes(file.id) ? { ...file, fate } : file));
        return workOutCopy(survey, format, asMarked, workspace);
      }),
    );
    return changeForJob(survey, performer, { method: "transmit", summary }, (writer) => {
      for (const id of ids) setFate(survey, id, fate);
      for (const copy of copies) applyStateCopy(writer, copy, moment.change);
      return { stateFiles: stateFileReceipts(survey).filter(({ id }) => ids.includes(id)) };
    });
  }, options);
}
