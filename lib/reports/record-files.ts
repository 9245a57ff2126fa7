import type { Edition } from "@/lib/engine/edition";
import { findRule, LAYOUT_RULE, type Finding } from "@/lib/engine/finding";
import { withTransaction } from "@/lib/engine/records/record-identity";
import { widthOf, writeRaw } from "@/lib/engine/records/record-image";
import { DO_NOT_RESEND, ERROR_CODE_WIDTH } from "@/lib/engine/state-profile";
import type { ReportSource } from "./report";

const SEVERAL_ERRORS = "Z";
const MOST_CODES = 4;

export function withErrorCodes(
  edition: Edition,
  image: string,
  findings: readonly Pick<Finding, "rule">[],
): string {
  const { errorCodes } = edition;
  if (!errorCodes) return image;
  const codes = findings
    .map(({ rule }) => rule.padStart(ERROR_CODE_WIDTH, "0"))
    .filter((code) => code.length === ERROR_CODE_WIDTH)
    .slice(0, Math.min(MOST_CODES, widthOf(errorCodes) / ERROR_CODE_WIDTH));
  return writeRaw(image, errorCodes, codes.join(""));
}

/** The rejected and duplicate records, as sent but for the transaction code and the error codes. */
export function* errorFileImages(source: ReportSource): Iterable<string> {
  const { edition, file } = source;
  for (const { image, status, findings, alreadyStored } of source.entries()) {
    if (status === "accepted") continue;
    if (findings.some(({ rule }) => rule === LAYOUT_RULE.number)) {
      // Its fields are out of place, so anything written into it could overwrite data.
      yield image;
      continue;
    }
    const isRepeat = status === "duplicate" || (file?.type === "batch" && alreadyStored);
    const marked = isRepeat ? withTransaction(edition, image, DO_NOT_RESEND) : image;
    yield withErrorCodes(edition, marked, findings);
  }
}

/** The loaded records that break a validation, each with the code for its kind of error. */
export function* validationErrorImages(source: ReportSource): Iterable<string> {
  const { edition } = source;
  for (const { image, status, findings } of source.entries()) {
    const errors = findings.filter(({ kind }) => kind === "validation");
    const [first] = errors;
    if (status !== "accepted" || !first) continue;
    const code = errors.length > 1 ? SEVERAL_ERRORS : findRule(edition, first.rule)?.returnCode;
    yield withErrorCodes(edition, code ? withTransaction(edition, image, code) : image, errors);
  }
}
