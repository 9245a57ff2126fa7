import {
  isSent,
  mayHaveArrived,
  type AnswerKind,
  type StateVerdict,
} from "@/lib/domain/state/state-file";
import {
  asStored,
  errorCodesOn,
  transactionOf,
  withTransaction,
} from "@/lib/engine/records/record-identity";
import type { FormatRules } from "@/lib/engine/rules/format-rules";
import type { SentRecord } from "@/lib/engine/rules/initial-edit";
import { appendTo, NO_RECORDS } from "@/lib/engine/rules/related-records";
import { DO_NOT_RESEND, VALIDATION_CODES } from "@/lib/engine/state-profile";
import type { NewStateError } from "@/lib/store/state/state-errors";
import type { KnownFile } from "./work-out-copy";

export type ErrorLine = Omit<NewStateError, "record" | "school" | "shared" | "isOpen">;

type ReadLine = Omit<ErrorLine, "verdict" | "sentFile" | "sentLine">;

interface Match {
  line: number;
  code: string;
  /** As it was sent, in the form in which it is stored. */
  image: string;
  /** How much of the line came back as it was sent: its key, its values, its transaction code. */
  likeness: number;
}

interface Candidate {
  file: KnownFile;
  matches: Map<ReadLine, Match>;
  likeness: number;
  isAnswered: boolean;
}

const SAME_KEY = 1;
const SAME_VALUES = 4;
const SAME_CODE = 2;

function readLine(rules: FormatRules, { line, image, misfit }: SentRecord): ReadLine {
  const { format, edition, keyOf } = rules;
  if (misfit) return { line, format, image, key: "", code: "", rules: [] };
  const code = transactionOf(edition, image) ?? "";
  const numbers = errorCodesOn(edition, image);
  return { line, format, image: asStored(edition, image), key: keyOf(image), code, rules: numbers };
}

function matchesIn(
  file: KnownFile,
  byKey: ReadonlyMap<string, ReadLine[]>,
  { edition, keyOf }: FormatRules,
): Map<ReadLine, Match> {
  const matches = new Map<ReadLine, Match>();
  let line = 0;
  for (const sent of file.images()) {
    line++;
    for (const error of byKey.get(keyOf(sent)) ?? []) {
      const code = transactionOf(edition, sent) ?? "A";
      const image = asStored(edition, sent);
      const likeness =
        SAME_KEY +
        (image === error.image ? SAME_VALUES : 0) +
        (code === error.code ? SAME_CODE : 0);
      if (likeness > (matches.get(error)?.likeness ?? 0))
        matches.set(error, { line, code, image, likeness });
    }
  }
  return matches;
}

/** The sent files that these lines could answer, the likeliest first. An answer does not name its file. */
function candidatesFor(
  errors: readonly ReadLine[],
  files: readonly KnownFile[],
  rules: FormatRules,
): Candidate[] {
  const byKey = new Map<string, ReadLine[]>();
  for (const error of errors) appendTo(byKey, error.key, error);
  const refusals = files.flatMap((file) => file.errors).filter((e) => e.verdict !== "invalid");
  const answered = new Set(refusals.map(({ sentFile }) => sentFile));
  const candidates: Candidate[] = [];
  for (const file of files.filter((each) => isSent(each) && mayHaveArrived(each)).reverse()) {
    const matches = matchesIn(file, byKey, rules);
    const found = [...matches.values()];
    const likeness = found.reduce((sum, match) => sum + match.likeness, 0);
    candidates.push({ file, matches, likeness, isAnswered: answered.has(file.id) });
    // No older file could fit better, and the oldest is the one that takes long to read.
    const isWhole = likeness === errors.length * (SAME_KEY + SAME_VALUES + SAME_CODE);
    if (isWhole && !answered.has(file.id)) break;
  }
  return candidates.sort(
    (a, b) => Number(a.isAnswered) - Number(b.isAnswered) || b.likeness - a.likeness,
  );
}

/** Whether the state cites a rule that this line would break only if its key were, or were not, stored. */
function citesKeyRule(rules: FormatRules, error: ReadLine, code: string, stored: boolean): boolean {
  const image = withTransaction(rules.edition, error.image, code);
  const broken = (isStored: boolean): string[] =>
    rules.edit(image, NO_RECORDS, { update: true, stored: isStored }).map(({ rule }) => rule);
  const anyway = broken(!stored);
  return broken(stored).some((rule) => !anyway.includes(rule) && error.rules.includes(rule));
}

function refusalOf(
  rules: FormatRules,
  error: ReadLine,
  { kind }: KnownFile,
  { code }: Match,
): StateVerdict {
  if (kind === "initial") return error.code === DO_NOT_RESEND ? "duplicate" : "rejected";
  if (code === "A") {
    const isHeld = error.code === DO_NOT_RESEND || citesKeyRule(rules, error, code, true);
    return isHeld ? "already-held" : "rejected";
  }
  // A delete has only to name a stored record, so one refused without a reason named none.
  const isAbsent =
    citesKeyRule(rules, error, code, false) || (code === "D" && error.rules.length === 0);
  return isAbsent ? "not-held" : "rejected";
}

/** Reads an error file's lines, and finds for each the line that it answers among a format's files. */
export function readErrorLines(
  records: Iterable<SentRecord>,
  kind: AnswerKind,
  files: readonly KnownFile[],
  rules: FormatRules,
): ErrorLine[] {
  const lines = Array.from(records, (record) => readLine(rules, record));
  const isInvalid = ({ code }: ReadLine): boolean =>
    kind === "validation-errors" || VALIDATION_CODES.includes(code);
  const refused = lines.filter((line) => !isInvalid(line));
  const candidates = refused.length > 0 ? candidatesFor(refused, files, rules) : [];

  return lines.map((error) => {
    const unanswering = { ...error, sentFile: null, sentLine: null };
    if (isInvalid(error)) return { ...unanswering, verdict: "invalid" };
    const having = candidates.filter(({ matches }) => matches.has(error));
    const hasValues = ({ matches }: Candidate): boolean =>
      (matches.get(error)?.likeness ?? 0) > SAME_VALUES;
    const sent = having.find(hasValues) ?? having[0];
    const match = sent?.matches.get(error);
    if (!sent || !match) return { ...unanswering, verdict: "rejected" };
    const verdict = refusalOf(rules, error, sent.file, match);
    // A line may come back with an accent lost or its filler used, and still answers what was sent.
    return { ...error, image: match.image, verdict, sentFile: sent.file.id, sentLine: match.line };
  });
}
