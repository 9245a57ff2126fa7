import type { SubmissionRequest } from "@/lib/domain/submission";
import type { Survey } from "@/lib/store/handles/survey";
import { modeOf } from "@/lib/store/installation/mode";
import { listSubmissions } from "@/lib/store/submissions/submissions";
import { formatInstant } from "@/lib/support/eastern-time";
import { Refusal } from "@/lib/support/refusal";
import { admissionOf, fixedWidthBatchRefusal } from "../judging/admission";
import type { OpenedFile } from "./open-uploads";
import { isWholeFile, startOf } from "./whole-file";

export interface AdmittedFile extends OpenedFile {
  /** The approval that it uses up. */
  approval?: number;
}

/** Says so if these very bytes have been submitted to the survey before. */
export function repeatNotice(survey: Survey, name: string, sha256: string): string | undefined {
  const first = listSubmissions(survey).findLast(({ parts }) =>
    parts.some((part) => part.sha256 === sha256),
  );
  return (
    first &&
    `${name} is the very same file that ${first.submittedBy} first sent on ${formatInstant(first.submittedAt)}.`
  );
}

/** A script may have its reasons, so a whole file sent as a batch is applied all the same. */
function wholeFileWarnings(survey: Survey, { format, file }: OpenedFile): string[] {
  const edition = survey.rules().edition(format);
  if (!isWholeFile(survey, format, startOf(file.records(edition, survey.id)))) return [];
  const type = modeOf(survey.installation) === "district" ? "an extract" : "an initial file";
  return [
    `${file.name} looks like the whole of ${edition.format.name}, not a batch update: most of its records add a key that is already stored, and are rejected. To replace the stored records, send it as ${type}.`,
  ];
}

/** Refuses a file that may not be sent now, and adds the warnings that its sender should see. */
export function admit(
  survey: Survey,
  opened: OpenedFile,
  request: SubmissionRequest,
): AdmittedFile {
  const { format, file, parts } = opened;
  const edition = survey.rules().edition(format);
  const isExtract = request.type === "extract";
  // A source writes every format each night, even one in which it has nothing.
  const [firstRecord] = isExtract ? [true] : file.records(edition, survey.id);
  if (!firstRecord) {
    throw new Refusal(
      "unreadable",
      `${file.name} has no records, so nothing was changed. If there is nothing to report in this format, declare that instead.`,
    );
  }
  // Loading a held file is sending it again on purpose.
  const repeats =
    request.loadDespiteErrors || isExtract
      ? []
      : parts.flatMap(({ name, sha256 }) => repeatNotice(survey, name, sha256) ?? []);
  const { refusal, needs, approval } = admissionOf(survey, format, request.type);
  if (refusal && !(needs && request.trial))
    throw new Refusal("conflict", [refusal, ...repeats].join(" "));
  const unsafe = request.type === "batch" && !file.byName && fixedWidthBatchRefusal(edition);
  if (unsafe) throw new Refusal("conflict", unsafe);
  const whole = request.type === "batch" ? wholeFileWarnings(survey, opened) : [];
  return {
    ...opened,
    approval,
    warnings: [...opened.warnings, ...new Set(repeats), ...whole, ...(refusal ? [refusal] : [])],
  };
}
