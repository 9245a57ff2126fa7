import { createReadStream } from "node:fs";
import type { z } from "zod";
import { repeatNotice } from "@/lib/cycle/submit-files";
import { may } from "@/lib/domain/roles";
import type { InspectedFile } from "@/lib/domain/submission";
import { parseSurveyKey, surveyKey } from "@/lib/domain/survey-key";
import { LIMITS } from "@/lib/intake/limits";
import { enqueue, untilFinished } from "@/lib/jobs/queue";
import { fileResult, resultDocument } from "@/lib/reports/file-result";
import {
  decideApproval,
  getApproval,
  listApprovals,
  requestApproval,
  type Approval,
} from "@/lib/store/approvals";
import type { Installation } from "@/lib/store/installation";
import { getReport, storedSource } from "@/lib/store/report-sources";
import { getSubmission, listSubmissions } from "@/lib/store/submissions";
import { getUpload, receiveUpload, uploadPath } from "@/lib/store/uploads";
import { found, Refusal } from "@/lib/support/refusal";
import { CONTENT_TYPES, fileResponse, surveyDownload } from "../download";
import { handle, handleInSurvey, requirePermission, type Call } from "../handler";
import * as operations from "../operations/submissions";
import { maskedSource } from "./report-files";
import { queue } from "./work";

function districtOf(approval: Approval): string {
  return parseSurveyKey(approval.survey)?.district ?? "";
}

function describeApproval(
  installation: Installation,
  approval: Approval,
): z.output<typeof operations.approvalSchema> {
  const rules = installation.survey(found(parseSurveyKey(approval.survey), "such survey")).rules();
  return {
    ...approval,
    districtName: rules.districtName(),
    formatName: rules.edition(approval.format).format.name,
  };
}

function withRepeatNotice(
  { installation, actor }: Call,
  file: InspectedFile,
  sha256: string,
): InspectedFile {
  const { district = "", year = "", survey = "" } = file.identity;
  const id = parseSurveyKey(surveyKey({ district, year, survey }));
  const notice =
    id &&
    may(actor, "submit", district) &&
    repeatNotice(installation.survey(id), file.name, sha256);
  return notice ? { ...file, warnings: [...file.warnings, notice] } : file;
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
    const { id } = enqueue(installation, {
      survey: null,
      task: { kind: "inspect", ...input },
      author: actor,
    });
    const { result, failure } = await untilFinished(installation, id);
    if (!result?.inspected)
      throw new Refusal("unreadable", failure?.message ?? "The file could not be inspected.");
    return result.inspected.map((file) => withRepeatNotice(call, file, sha256));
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
      formatName: rules.edition(submission.format).format.name,
    }));
  }),

  handleInSurvey(operations.getSubmissionResult, ({ survey: shared, input }) =>
    surveyDownload(shared, (survey) => {
      const { id, report, warnings, notes } = getSubmission(survey, input.submission);
      const source = storedSource(survey, getReport(survey, report));
      const result = fileResult(input.unmasked ? source : maskedSource(survey, source), {
        warnings,
        notes,
      });
      return {
        name: `submission-${id}.json`,
        type: CONTENT_TYPES.json,
        unmasked: input.unmasked,
        chunks: resultDocument([result]),
      };
    }),
  ),

  handleInSurvey(operations.downloadOriginal, ({ installation, survey, input }) => {
    const { name, upload } = found(
      getSubmission(survey, input.submission).parts[input.part],
      "such part",
    );
    return fileResponse({
      name,
      type: CONTENT_TYPES.bytes,
      unmasked: true,
      chunks: createReadStream(uploadPath(installation, upload)),
    });
  }),

  handleInSurvey(operations.loadHeldFile, (call) => {
    const { status, parts, corrections } = getSubmission(call.survey, call.input.submission);
    if (status !== "held")
      throw new Refusal(
        "conflict",
        "This file is not held: it has been loaded, or another has taken its place.",
      );
    return queue(call, {
      kind: "submit",
      request: {
        type: "initial",
        files: parts,
        trial: false,
        keepCorrections: corrections.kept,
        loadDespiteErrors: true,
      },
    });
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

  handle(operations.listApprovals, ({ installation, actor }) =>
    listApprovals(installation)
      .filter((approval) => may(actor, "submit", districtOf(approval)))
      .map((approval) => describeApproval(installation, approval)),
  ),

  handle(operations.decideApproval, ({ installation, actor, input }) => {
    requirePermission(actor, "administer", districtOf(getApproval(installation, input.approval)));
    return describeApproval(
      installation,
      decideApproval(installation, input.approval, input.approved, actor),
    );
  }),
];
