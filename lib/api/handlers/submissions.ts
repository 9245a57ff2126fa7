import { createReadStream } from "node:fs";
import type { z } from "zod";
import { repeatNotice } from "@/lib/cycle/receiving/admit-files";
import { surveyOf } from "@/lib/cycle/receiving/inspect-upload";
import { isOriginalKept, readOriginal } from "@/lib/cycle/receiving/originals";
import { may } from "@/lib/domain/access/roles";
import { isBraked, isLoadedExtract } from "@/lib/domain/extracts/extract-outcome";
import { resultOfKind } from "@/lib/domain/job";
import type { InspectedFile, SubmissionRequest } from "@/lib/domain/submission";
import { parseSurveyKey, surveyTitle } from "@/lib/domain/survey-key";
import { LIMITS } from "@/lib/intake/limits";
import { inspectInWorker } from "@/lib/jobs/inspect-in-worker";
import { maskedSource } from "@/lib/report-kinds/builders/listing";
import { nameWith } from "@/lib/report-kinds/download-name";
import { fileResult, resultDocument } from "@/lib/reports/file-result";
import type { Installation } from "@/lib/store/handles/installation";
import type { Survey } from "@/lib/store/handles/survey";
import {
  decideApproval,
  getApproval,
  listApprovals,
  obstacleTo,
  requestApproval,
  surveyOfApproval,
  withdrawApproval,
  type Approval,
} from "@/lib/store/installation/approvals";
import { getUpload, receiveUpload, uploadPath } from "@/lib/store/installation/uploads";
import { getJob } from "@/lib/store/jobs/job-queue";
import { getReport, storedSource } from "@/lib/store/reports/report-sources";
import {
  getSubmission,
  heldWith,
  listSubmissions,
  type Submission,
} from "@/lib/store/submissions/submissions";
import { found, Refusal } from "@/lib/support/refusal";
import { CONTENT_TYPES } from "../content-types";
import { fileResponse, surveyDownload } from "../download";
import { handle, handleInSurvey, requirePermission, updateAsSeen, type Call } from "../handler";
import * as operations from "../operations/submissions";
import { queue } from "./work";

function districtOf(approval: Approval): string {
  return parseSurveyKey(approval.survey)?.district ?? "";
}

function describeApproval(
  installation: Installation,
  approval: Approval,
): z.output<typeof operations.approvalSchema> {
  const survey = surveyOfApproval(installation, approval);
  const rules = survey.rules();
  const isOutstanding = approval.status === "pending" || approval.status === "approved";
  return {
    ...approval,
    obstacle: (isOutstanding ? obstacleTo(survey, approval.kind) : undefined) ?? null,
    districtName: rules.districtName(),
    formatName: rules.edition(approval.format).format.name,
  };
}

/** How a file stands to what its survey holds is for those who may send to that survey. */
function inLightOfSurvey(
  { installation, actor }: Call,
  file: InspectedFile,
  sha256: string,
): InspectedFile {
  const survey = surveyOf(installation, file.identity);
  if (!survey || !may(actor, "submit", survey.id.district)) return { ...file, isWhole: false };
  const notice = repeatNotice(survey, file.name, sha256);
  return notice ? { ...file, warnings: [...file.warnings, notice] } : file;
}

/** The brake holds all the formats of an extract together. The 20 percent rule holds each alone. */
function requestToLoad(survey: Survey, held: Submission): SubmissionRequest {
  const together = heldWith(survey, held);
  const acceptLosses = isBraked(together);
  return {
    type: held.type,
    files: (acceptLosses ? together : [held]).flatMap(({ parts }) => parts),
    trial: false,
    keepCorrections: held.corrections.kept,
    loadDespiteErrors: true,
    acceptLosses,
  };
}

export const submissionHandlers = [
  handle(operations.uploadFile, ({ installation, actor, input, request }) => {
    const length = request.headers.get("content-length");
    const file = {
      name: input.name,
      uploaderId: actor.id,
      expectedBytes: length === null ? undefined : Number(length),
      mostBytes: LIMITS.fileBytes,
    };
    return receiveUpload(installation, file, (request.body ?? []) as AsyncIterable<Uint8Array>);
  }),

  handle(operations.inspectUpload, async (call) => {
    const { installation, actor, input } = call;
    const { sha256 } = getUpload(installation, input.upload, actor.id);
    const inspected = await inspectInWorker(installation, input, actor);
    return inspected.map((file) => inLightOfSurvey(call, file, sha256));
  }),

  handleInSurvey(operations.submitFiles, (call) => {
    const { type, files, trial, keepCorrections, loadDespiteErrors, acceptLosses } = call.input;
    for (const { upload, format } of files) {
      getUpload(call.installation, upload, call.actor.id);
      call.survey.rules().edition(format);
    }
    return queue(call, {
      kind: "submit",
      request: { type, files, trial, keepCorrections, loadDespiteErrors, acceptLosses },
    });
  }),

  handleInSurvey(operations.listSubmissions, ({ survey }) => {
    const rules = survey.rules();
    return listSubmissions(survey).map((submission) => ({
      ...submission,
      parts: submission.parts.map((part) => ({
        ...part,
        kept: isOriginalKept(survey.installation, part),
      })),
      formatName: rules.edition(submission.format).format.name,
    }));
  }),

  handleInSurvey(operations.getSubmissionResult, ({ survey: shared, input }) =>
    surveyDownload(shared, (survey) => {
      const { id, report, warnings, notes, differences } = getSubmission(survey, input.submission);
      const source = storedSource(survey, getReport(survey, report));
      const result = fileResult(input.unmasked ? source : maskedSource(survey, source), {
        warnings,
        notes,
        lines: differences?.lines,
      });
      return {
        name: nameWith(`submission-${id}-${survey.key}`, input.unmasked && "unmasked", "json"),
        type: CONTENT_TYPES.json,
        unmasked: input.unmasked,
        chunks: resultDocument([result]),
      };
    }),
  ),

  handleInSurvey(operations.getTrialResult, ({ installation, actor, survey, input }) => {
    const job = getJob(installation, input.job);
    const isOwn = job.survey === survey.key && job.requesterId === actor.id;
    const result = resultOfKind("submit", job);
    const document = found(isOwn ? result?.trialDocument : undefined, "such trial of an extract");
    return fileResponse({
      name: `trial-${survey.key}.${job.id}.json`,
      type: CONTENT_TYPES.json,
      unmasked: true,
      chunks: createReadStream(uploadPath(installation, getUpload(installation, document).id)),
    });
  }),

  handleInSurvey(operations.downloadOriginal, ({ installation, survey, input }) => {
    const part = found(getSubmission(survey, input.submission).parts[input.part], "such part");
    return fileResponse({
      name: part.name,
      type: CONTENT_TYPES.bytes,
      unmasked: true,
      chunks: readOriginal(installation, part),
    });
  }),

  handleInSurvey(operations.loadHeldFile, (call) => {
    const submission = getSubmission(call.survey, call.input.submission);
    if (submission.status !== "held")
      throw new Refusal(
        "conflict",
        "This file is not held: it has been loaded, or another has taken its place.",
      );
    return queue(call, { kind: "submit", request: requestToLoad(call.survey, submission) });
  }),

  handleInSurvey(operations.rollBackExtract, (call) => {
    const { survey, input } = call;
    // The job would refuse too, but would first make a folder for a survey that has none.
    if (!listSubmissions(survey).some(isLoadedExtract))
      throw new Refusal(
        "conflict",
        `There is nothing to take back: district ${survey.id.district} has no extract loaded for ${surveyTitle(survey.id)}.`,
      );
    return queue(call, { kind: "rollback", change: input.change });
  }),

  handleInSurvey(operations.declareNothingToReport, (call) => {
    const { format } = call.survey.rules().edition(call.input.format);
    return queue(call, { kind: "declare-empty", format: format.id });
  }),

  handleInSurvey(operations.requestApproval, ({ installation, actor, survey, input }) => {
    const approval = requestApproval(survey, input, input.reason, actor);
    const isOwnToGive = may(actor, "administer", survey.id.district);
    return describeApproval(
      installation,
      isOwnToGive ? decideApproval(installation, approval.id, true, actor) : approval,
    );
  }),

  handle(operations.withdrawApproval, ({ installation, actor, input }) => {
    requirePermission(actor, "submit", districtOf(getApproval(installation, input.approval)));
    return describeApproval(installation, withdrawApproval(installation, input.approval, actor));
  }),

  handle(operations.listApprovals, ({ installation, actor }) =>
    listApprovals(installation)
      .filter((approval) => may(actor, "submit", districtOf(approval)))
      .map((approval) => describeApproval(installation, approval)),
  ),

  handle(operations.decideApproval, (call) => {
    const { installation, actor, input } = call;
    requirePermission(actor, "administer", districtOf(getApproval(installation, input.approval)));
    return describeApproval(
      installation,
      updateAsSeen(
        call,
        "this request",
        () => ({ status: getApproval(installation, input.approval).status }),
        () => decideApproval(installation, input.approval, input.approved, actor),
      ),
    );
  }),
];
