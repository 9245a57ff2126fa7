import { phaseInForce } from "@/lib/domain/calendar";
import type { ApprovalKind, SubmissionType } from "@/lib/domain/submission";
import { surveyTitle } from "@/lib/domain/survey-key";
import type { Edition } from "@/lib/engine/edition";
import { leafIds } from "@/lib/engine/records/record-image";
import { listOf } from "@/lib/engine/rules/wording";
import { hasRecords } from "@/lib/store/findings/counts";
import type { Survey } from "@/lib/store/handles/survey";
import { outstandingApproval } from "@/lib/store/installation/approvals";
import { modeOf } from "@/lib/store/installation/mode";
import { listSubmissions } from "@/lib/store/submissions/submissions";

export interface Admission {
  /** Why the file cannot be taken now. */
  refusal?: string;
  /** The approval that would lift the refusal. */
  needs?: ApprovalKind;
  /** The approval that the file would use up. */
  approval?: number;
}

function byApproval(
  survey: Survey,
  format: string,
  kind: ApprovalKind,
  refusal: string,
): Admission {
  const approval = outstandingApproval(survey.installation, { survey: survey.key, format, kind });
  const isSpent = listSubmissions(survey).some(
    (each) => each.status === "loaded" && each.approval === approval?.id,
  );
  if (approval?.status === "approved" && !isSpent) return { approval: approval.id };
  return {
    needs: kind,
    refusal: approval?.status === "pending" ? `${refusal} That has been asked for.` : refusal,
  };
}

/** Whether a format's file may be sent at this point in the cycle. */
export function admissionOf(survey: Survey, format: string, type: SubmissionType): Admission {
  const { name } = survey.rules().edition(format).format;
  if (type === "extract" && modeOf(survey.installation) === "district") return {};
  const phase = phaseInForce(survey.cycle());
  const title = surveyTitle(survey.id);
  if (phase === "final") return { refusal: `The final amendment date for ${title} has passed.` };
  if (phase === "closed") {
    const closed = `The cycle for ${title} has closed, so ${name} can change only by a batch update that an administrator has approved.`;
    return type === "batch"
      ? byApproval(survey, format, "late-batch", closed)
      : { refusal: closed };
  }
  if (type === "batch") {
    if (survey.arrivedFormats().includes(format)) return {};
    return {
      refusal: `${name} has not been loaded for ${title}. Send it as an initial file first.`,
    };
  }
  if (!hasRecords(survey, format)) return {};
  const loaded = `${name} is already loaded for ${title}. Send corrections as a batch update, or have an administrator approve a retransmission.`;
  return byApproval(survey, format, "retransmission", loaded);
}

/** Why a batch in fixed width is unsafe for this edition, if it is. */
export function fixedWidthBatchRefusal(edition: Edition): string | undefined {
  const deciding = [...leafIds(edition, edition.key), "transaction"];
  const guessed = edition.fields
    .filter(({ id, provisional }) => provisional && deciding.includes(id))
    .map(({ name }) => name);
  if (guessed.length === 0) return undefined;
  return `No source gives the position of ${listOf(guessed, "or")} in ${edition.format.name}, so a fixed-width batch update could change or delete the wrong record. Send it as a spreadsheet, or have an administrator confirm the positions under Rules.`;
}
