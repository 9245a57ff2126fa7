import { requireDestination } from "@/lib/cycle/delivering/account";
import { bytesOfFile } from "@/lib/cycle/transmitting/packed-file";
import { stateFileReceipts } from "@/lib/cycle/transmitting/receipts";
import { requireAsSeen } from "@/lib/domain/editing/seen";
import { isSent, type StateFileReceipt } from "@/lib/domain/state/state-file";
import { surveyTitle } from "@/lib/domain/survey-key";
import { listOf } from "@/lib/engine/rules/wording";
import { momentPart, nameWith } from "@/lib/report-kinds/download-name";
import { writeTabular } from "@/lib/reports/figures/write-tabular";
import { headingOf } from "@/lib/reports/model/front-matter";
import type { Survey } from "@/lib/store/handles/survey";
import { getUpload } from "@/lib/store/installation/uploads";
import { getStateFile } from "@/lib/store/state/state-files";
import { found, Refusal } from "@/lib/support/refusal";
import { zipStream } from "@/lib/support/zip-stream";
import { comparedPage } from "@/lib/workbench/state/compared-records";
import { errorFileLines } from "@/lib/workbench/state/error-lines";
import { readinessOf } from "@/lib/workbench/state/readiness";
import { reconciliationOf } from "@/lib/workbench/state/reconciliation";
import { ruleDisputes } from "@/lib/workbench/state/rule-disputes";
import { transmissionReceipt } from "@/lib/workbench/state/state-receipt";
import { CONTENT_TYPES } from "../content-types";
import { fileResponse, surveyDownload } from "../download";
import { handleInSurvey } from "../handler";
import * as operations from "../operations/state";
import { asDownload } from "./report-files";
import { queue, read } from "./work";

function filesOfTransmission(
  survey: Survey,
  change: number,
): [StateFileReceipt, ...StateFileReceipt[]] {
  const [first, ...others] = stateFileReceipts(survey, change).filter(isSent);
  return [found(first, "such transmission"), ...others];
}

function nameOfTransmission({ key }: Survey, { at }: StateFileReceipt): string {
  return nameWith(`transmission-${key}`, momentPart(new Date(at)));
}

export const stateHandlers = [
  handleInSurvey(operations.getReadiness, (call) => read(call, readinessOf)),

  handleInSurvey(operations.transmit, (call) => {
    const { survey, input } = call;
    if (!survey.isStarted())
      throw new Refusal("conflict", "This survey has no records yet, so there is nothing to send.");
    for (const format of input.formats ?? []) survey.rules().edition(format);
    if (input.deliver) requireDestination(survey.installation, survey.id.district);
    return queue(call, { kind: "transmit", formats: input.formats, deliver: input.deliver });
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

  handleInSurvey(operations.downloadTransmission, ({ survey: shared, input }) =>
    surveyDownload(shared, (survey) => {
      const files = filesOfTransmission(survey, input.transmission);
      const chunks = zipStream(
        files.map(({ id, name }) => [name, () => bytesOfFile(survey, getStateFile(survey, id))]),
        new Date(files[0].at),
      );
      const name = nameOfTransmission(survey, files[0]);
      return asDownload({ name, form: "zip", unmasked: true, chunks });
    }),
  ),

  handleInSurvey(operations.downloadTransmissionReceipt, ({ installation, survey, input }) => {
    const files = filesOfTransmission(survey, input.transmission);
    const name = nameOfTransmission(survey, files[0]);
    const receipt = transmissionReceipt(files, {
      ...headingOf({ survey: survey.id, districtName: survey.rules().districtName() }),
      dataSet: name,
      createdAt: installation.now(),
    });
    const chunks = writeTabular(receipt, input.form);
    return fileResponse(asDownload({ name: nameWith(name, "receipt"), form: input.form, chunks }));
  }),

  handleInSurvey(operations.listComparedRecords, (call) =>
    read(call, (view) => comparedPage(view, call.input, call.input.after)),
  ),

  handleInSurvey(operations.listErrorLines, (call) => {
    const { file, offset, limit } = call.input;
    return read(call, (view) => errorFileLines(view, { file, offset, limit }));
  }),

  handleInSurvey(operations.listRuleDisputes, (call) => read(call, ruleDisputes)),

  handleInSurvey(operations.getReconciliation, (call) =>
    read(call, (view) => reconciliationOf(view, call.input.format)),
  ),
];
