import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { counted, formatCount, formatRate } from "@/lib/engine/rules/wording";
import { formatSchoolYear } from "@/lib/engine/school-year";
import { HOLD_PERCENT } from "@/lib/engine/state-profile";
import { resultDocument, type FileResult, type ResultFinding } from "@/lib/reports/file-result";

const EXAMPLES_PER_RULE = 3;

function totalsLine(file: FileResult): string {
  const { submitted, accepted, rejected, duplicates, added, changed = 0, deleted = 0 } = file;
  // An extract's counts of these are of lines, accepted or not, and are given apart.
  const applied =
    added === undefined || file.unchanged !== undefined
      ? `${formatCount(accepted)} accepted`
      : `${formatCount(added)} added, ${formatCount(changed)} changed, ${formatCount(deleted)} deleted`;
  const rate = formatRate(rejected + duplicates, submitted);
  return `${counted(submitted, "record")}: ${applied}, ${formatCount(rejected)} rejected, ${counted(duplicates, "duplicate")} (${rate} in error)`;
}

function* findingLines(findings: Iterable<ResultFinding>): Generator<string> {
  const byRule = new Map<string, { count: number; examples: ResultFinding[] }>();
  for (const finding of findings) {
    const heading = `Rule ${finding.rule} (${finding.kind})`;
    const group = byRule.get(heading) ?? { count: 0, examples: [] };
    byRule.set(heading, group);
    if (group.count++ < EXAMPLES_PER_RULE) group.examples.push(finding);
  }
  for (const [heading, { count, examples }] of [...byRule].sort(
    ([, a], [, b]) => b.count - a.count,
  )) {
    yield "";
    yield `${heading}: ${counted(count, "finding")}`;
    for (const { line, school, message } of examples) {
      yield `  ${school === undefined ? `line ${line ?? "?"}` : `school ${school}`}: ${message}`;
    }
    if (count > examples.length) yield `  and ${formatCount(count - examples.length)} more`;
    yield `  To correct: ${examples[0]?.remedy ?? ""}`;
  }
}

/** Lines for the summary alone, to follow a file's totals. */
type Remarks = (file: FileResult) => string[];

function* fileLines(file: FileResult, remarks: Remarks): Generator<string> {
  yield totalsLine(file);
  yield* remarks(file);
  if (file.held) yield `HELD: ${HOLD_PERCENT} percent or more of its records are in error.`;
  yield* file.warnings.map((warning) => `WARNING: ${warning}`);
  yield* file.notes;
  yield* findingLines(file.findings);
  if (file.notChecked.length > 0) yield "";
  yield* file.notChecked.map(
    ({ rule, reason, partly }) =>
      `Rule ${rule} was ${partly ? "checked in part" : "not checked"}. ${reason}`,
  );
}

/** A name or a value from a file must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, "?");
}

function* summary(files: readonly FileResult[], remarks: Remarks): Generator<string> {
  for (const file of files) {
    yield `${printable(file.name)}: ${file.format}, ${formatSchoolYear(file.edition)} edition\n`;
    for (const line of fileLines(file, remarks)) yield `${line && "  "}${printable(line)}\n`;
    yield "\n";
  }
  const failed = files.reduce((count, file) => count + file.rejected + file.duplicates, 0);
  yield failed === 0
    ? "Every record was accepted.\n"
    : `${counted(failed, "record")} not accepted.\n`;
}

export async function print(
  pieces: Iterable<string> | AsyncIterable<string | Uint8Array>,
): Promise<void> {
  await pipeline(Readable.from(pieces), process.stdout, { end: false });
}

/** Prints the result, and sets the exit status: 0 if every record was accepted, else 1. */
export async function printResult(
  files: readonly FileResult[],
  json: boolean | undefined,
  remarks: Remarks = () => [],
): Promise<void> {
  process.exitCode = files.every((file) => file.accepted === file.submitted) ? 0 : 1;
  await print(json ? resultDocument(files) : summary(files, remarks));
}
