import { bytesOfFile } from "@/lib/cycle/transmitting/packed-file";
import { stateFileReceipts } from "@/lib/cycle/transmitting/receipts";
import { requireAsSeen } from "@/lib/domain/editing/seen";
import { isSent } from "@/lib/domain/state/state-file";
import { surveyTitle } from "@/lib/domain/survey-key";
import { listOf } from "@/lib/engine/rules/wording";
import { getUpload } from "@/lib/store/installation/uploads";
import { getStateFile } from "@/lib/store/state/state-files";
import { Refusal } from "@/lib/support/refusal";
import { reconciliationOf } from "@/lib/workbench/state/reconciliation";
import { CONTENT_TYPES } from "../content-types";
import { surveyDownload } from "../download";
import { handleInSurvey } from "../handler";
import * as operations from "../operations/state";
import { queue, read } from "./work";

export const stateHandlers = [
  handleInSurvey(operations.transmit, (call) => {
    const { survey, input } = call;
    if (!survey.isStarted())
      throw new Refusal("conflict", "This survey has no records yet, so there is nothing to send.");
    for (const format of input.formats ?? []) survey.rules().edition(format);
    return queue(call, { kind: "transmit", formats: input.formats });
  }),

  handleInSurvey(operations.markSentFiles, (call) => {
    const { files, fate, seen } = call.input;
    for (const file of files)
      requireAsSeen(seen, { fate: getStateFile(call.survey, file).fate }, "the mark on this file");
    return queue(call, { kind: "mark-sent", files, fate });
  }),

  handleInSurvey(operations.readAnswers, (call) => {
    const { installation, survey, actor, input } = call;
    const names = input.files.map(({ upload }) => getUpload(installation, upload, actor.id).name);
    if (!survey.isStarted())
      throw new Refusal(
        "conflict",
        `Nothing has been loaded for district ${survey.id.district}, ${surveyTitle(survey.id)}, so ${listOf(names, "and")} cannot be the state's answer to it.`,
      );
    return queue(call, { kind: "read-answers", files: input.files });
  }),

  handleInSurvey(operations.listStateFiles, ({ survey }) => stateFileReceipts(survey).reverse()),

  handleInSurvey(operations.downloadSentFile, ({ survey: shared, input }) =>
    surveyDownload(shared, (survey) => {
      const file = getStateFile(survey, input.file);
      if (!isSent(file)) throw new Refusal("invalid", `${file.name} came from the state.`);
      const chunks = bytesOfFile(survey, file);
      return { name: file.name, type: CONTENT_TYPES.bytes, unmasked: true, chunks };
    }),
  ),

  handleInSurvey(operations.getReconciliation, (call) =>
    read(call, (view) => reconciliationOf(view, call.input.format)),
  ),
];
