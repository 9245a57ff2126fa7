import type { SchoolScope } from "@/lib/domain/access/roles";
import type { ChangeResult } from "@/lib/domain/correction";
import { errorsIn } from "@/lib/domain/counts";
import { requireAsSeen, type Seen } from "@/lib/domain/editing/seen";
import { ruleInWords } from "@/lib/engine/rules/returned-rule";
import { aRecordOf, counted } from "@/lib/engine/rules/wording";
import { addAcceptance, dropAcceptance, findAcceptance } from "@/lib/store/findings/acceptances";
import { totalCountsOf } from "@/lib/store/findings/counts";
import { findingsOf } from "@/lib/store/records/records";
import { assigneesOf, putAssignment } from "@/lib/store/surveys/assignments";
import { addSignOff } from "@/lib/store/surveys/sign-offs";
import { found } from "@/lib/support/refusal";
import { valuesBehind } from "../validating/finding-ledger";
import { changeResult } from "../writing/change-result";
import type { Author, SurveyWriter } from "../writing/survey-writer";
import { recordInScope, requireOpenCycle } from "./edit-online";

// Decisions about a survey that change none of its records.

export interface ExceptionReview {
  record: number;
  rule: string;
  /** Null takes an acceptance back. */
  note: string | null;
  seen?: Seen;
}

export function reviewException(
  writer: SurveyWriter,
  { record: id, rule, note, seen }: ExceptionReview,
  scope: SchoolScope,
): ChangeResult {
  const { survey, cause, at } = writer;
  requireOpenCycle(survey);
  const record = recordInScope(survey, id, scope);
  const { format, key } = record;
  const edition = writer.rules.edition(format);
  const finding = found(
    findingsOf(survey, id).find((each) => each.rule === rule && each.kind === "exception"),
    `exception ${rule} on this record`,
  );
  const standing = finding.excused ? findAcceptance(survey, { format, key, rule }) : undefined;
  requireAsSeen(seen, { version: record.version, note: standing?.note ?? null }, "this record");

  dropAcceptance(survey, { format, key, rule });
  if (note !== null) {
    const acceptedValues = valuesBehind(edition, finding, record.image);
    addAcceptance(survey, {
      format,
      key,
      rule,
      acceptedValues,
      note,
      acceptedBy: cause.author.name,
      acceptedAt: at,
    });
  }
  writer.recheck.touch(record);
  writer.describe(
    `${note === null ? "Reopened" : "Accepted"} exception ${rule} on ${aRecordOf(edition.format.name)}`,
  );
  return changeResult(writer, scope, { record: id, changed: 0 });
}

export function signOff(writer: SurveyWriter, note: string): void {
  const { survey, change, cause, at } = writer;
  const errorsOpen = errorsIn(totalCountsOf(survey, null));
  addSignOff(survey, { note, errorsOpen, change, signedBy: cause.author.name, signedAt: at });
  writer.describe(`Signed the survey off with ${counted(errorsOpen, "record")} in error`);
}

/** Gives a school, or a rule written `format:number`, to someone or to nobody. */
export function assign(
  writer: SurveyWriter,
  subject: string,
  assignee: Author | null,
  seen?: Seen,
): void {
  requireAsSeen(seen, assigneesOf(writer.survey).get(subject), "this assignment");
  putAssignment(writer.survey, subject, assignee);
  const [format = "", rule] = subject.split(":");
  const what = rule
    ? `${writer.rules.edition(format).format.name} ${ruleInWords(rule)}`
    : `school ${subject}`;
  writer.describe(`Assigned ${what} to ${assignee?.name ?? "nobody"}`);
}
