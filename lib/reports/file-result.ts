import { z } from "zod";
import { RULE_KINDS } from "@/lib/engine/edition";
import { explain } from "@/lib/engine/finding";
import { isHeld, sumTotals } from "@/lib/engine/totals";
import type { ReportSource } from "./report";

// The document that `check` and `submit` print. Scripts depend on it, so it only ever gains members.

export const notCheckedSchema = z.object({
  rule: z.string(),
  reason: z.string(),
  partly: z.boolean().describe("The clauses that need nothing more were run."),
});

const resultFindingSchema = z.object({
  line: z.number().nullable().optional(),
  school: z.string().optional().describe("On an aggregate finding, in place of line."),
  rule: z.string(),
  kind: z.enum(RULE_KINDS),
  fields: z.array(z.string()),
  message: z.string(),
  remedy: z.string(),
});

export const fileResultSchema = z.object({
  name: z.string(),
  format: z.string(),
  edition: z.string(),
  submitted: z.number(),
  accepted: z.number(),
  rejected: z.number(),
  duplicates: z.number(),
  unchanged: z.number().optional(),
  added: z.number().optional(),
  changed: z.number().optional(),
  deleted: z.number().optional(),
  nonFatal: z.number().optional(),
  held: z.boolean(),
  warnings: z.array(z.string()).describe("Where the file is not what its name says."),
  notes: z.array(z.string()).describe("What was detected and converted."),
  notChecked: z.array(notCheckedSchema),
  findings: z.array(resultFindingSchema),
});

export type ResultFinding = z.infer<typeof resultFindingSchema>;

/** Findings may run to millions, so they are produced as they are read. */
export interface FileResult extends Omit<z.infer<typeof fileResultSchema>, "findings"> {
  findings: Iterable<ResultFinding>;
}

function* findingsOf(source: ReportSource): Generator<ResultFinding> {
  for (const { line, image, findings } of source.entries()) {
    for (const finding of findings) {
      const { rule, kind, fields, message, remedy } = explain(source.edition, finding, image);
      yield { line, rule, kind, fields, message, remedy };
    }
  }
  for (const { number: school, aggregates } of source.schools) {
    for (const finding of aggregates) {
      const { rule, kind, fields, message, remedy } = explain(source.edition, finding, "");
      yield { school, rule, kind, fields, message, remedy };
    }
  }
}

interface Remarks extends Pick<FileResult, "warnings" | "notes"> {
  /** For an extract: how its lines compare with the last one's. */
  lines?: Required<Pick<FileResult, "unchanged" | "added" | "changed" | "deleted">>;
}

export function fileResult(source: ReportSource, { lines, ...remarks }: Remarks): FileResult {
  const totals = sumTotals(source.schools.map((school) => school.totals));
  const { submitted, accepted, rejected, duplicates, ...batchTotals } = totals;
  return {
    name: source.file?.name ?? "",
    format: source.edition.format.id,
    edition: source.edition.year,
    submitted,
    accepted,
    rejected,
    duplicates,
    ...(source.file?.type === "batch" ? batchTotals : {}),
    ...lines,
    held: source.file?.held ?? isHeld(totals),
    ...remarks,
    notChecked: [...source.notChecked],
    findings: { [Symbol.iterator]: () => findingsOf(source) },
  };
}

const PIECE_LENGTH = 64 * 1024;

/** `{"files": [...]}` in pieces, with one finding to a line. */
export function* resultDocument(files: Iterable<FileResult>): Generator<string> {
  let piece = '{"files":[';
  let fileSeparator = "\n";
  for (const { findings, ...rest } of files) {
    piece += `${fileSeparator}${JSON.stringify(rest).slice(0, -1)},"findings":[`;
    let separator = "\n";
    for (const finding of findings) {
      piece += separator + JSON.stringify(finding);
      separator = ",\n";
      if (piece.length < PIECE_LENGTH) continue;
      yield piece;
      piece = "";
    }
    piece += "]}";
    fileSeparator = ",\n";
  }
  yield `${piece}]}\n`;
}
