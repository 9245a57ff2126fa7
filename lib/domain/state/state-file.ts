import { z } from "zod";
import { isHeld } from "@/lib/engine/totals";

/** What goes to the state. A format's first file is an initial file. */
export const SENT_KINDS = ["initial", "batch"] as const;

/** What comes back: the records that it refused, those that break a validation, or all that it holds. */
export const ANSWER_KINDS = ["errors", "validation-errors", "held"] as const;
export type AnswerKind = (typeof ANSWER_KINDS)[number];

export const STATE_FILE_KINDS = [...SENT_KINDS, ...ANSWER_KINDS] as const;
export type StateFileKind = (typeof STATE_FILE_KINDS)[number];

export const STATE_FILE_NAMES: Record<StateFileKind, string> = {
  initial: "Initial file",
  batch: "Batch update",
  errors: "Error file",
  "validation-errors": "Validation error file",
  held: "The state's copy",
};

export function isSent({ kind }: { kind: StateFileKind }): boolean {
  return kind === "initial" || kind === "batch";
}

/** Why nothing of a sent file is at the state: it never came, or the state held or refused it. */
export const FATES = ["undelivered", "not-loaded"] as const;
/** A person marks a file with one of those. Only Editcycle has it wait, until it is delivered by SFTP. */
export const EVERY_FATE = [...FATES, "waiting"] as const;
export type Fate = (typeof EVERY_FATE)[number];

export function isWaiting({ fate }: { fate: Fate | null }): boolean {
  return fate === "waiting";
}

export function mayHaveArrived({ fate }: { fate: Fate | null }): boolean {
  return fate !== "undelivered" && fate !== "waiting";
}

export const FATE_NAMES: Record<Fate, string> = {
  waiting: "not yet delivered",
  undelivered: "never delivered",
  "not-loaded": "held or refused by the state",
};

/** "unsure": the connection broke while the file was being given its name. */
export const DELIVERY_OUTCOMES = ["delivered", "failed", "unsure"] as const;

export const deliverySchema = z.object({
  at: z.string(),
  by: z.string(),
  to: z.string().describe("The host and folder."),
  outcome: z.enum(DELIVERY_OUTCOMES),
  problem: z.string().nullable(),
});
export type Delivery = z.infer<typeof deliverySchema>;

export const transactionCountsSchema = z.object({
  added: z.number(),
  changed: z.number(),
  deleted: z.number(),
});
export type TransactionCounts = z.infer<typeof transactionCountsSchema>;

export function linesIn({ added, changed, deleted }: TransactionCounts): number {
  return added + changed + deleted;
}

/** The receipt of one file that went to the state, or came from it. */
export const stateFileSchema = z.object({
  id: z.number(),
  change: z.number().describe("The files that went, or were read, together share it."),
  format: z.string(),
  formatName: z.string(),
  kind: z.enum(STATE_FILE_KINDS),
  name: z.string(),
  bytes: z.number(),
  sha256: z.string(),
  lines: z.number(),
  transactions: transactionCountsSchema.nullable().describe("For a file that was sent."),
  unmatched: z.number().describe("Of an error file: lines that match no record here."),
  refused: z.number().describe("Of a sent file: lines that the state's error files have refused."),
  fate: z.enum(EVERY_FATE).nullable().describe("Null while a sent file counts as loaded."),
  deliveries: z.array(deliverySchema).describe("Each try over SFTP, oldest first."),
  notes: z.array(z.string()),
  by: z.string(),
  at: z.string(),
});
export type StateFileReceipt = z.infer<typeof stateFileSchema>;

/**
 * The initial files that the state has probably set aside under the 20 percent rule, since its error
 * file names so many of their lines. A later file or a copy settles the matter. Newest first.
 */
export function likelySetAside(newestFirst: readonly StateFileReceipt[]): StateFileReceipt[] {
  const telling = newestFirst.filter(
    (file) => (isSent(file) || file.kind === "held") && !file.fate,
  );
  return telling.filter(
    (file) =>
      file === telling.find(({ format }) => format === file.format) &&
      file.kind === "initial" &&
      isHeld({ submitted: file.lines, accepted: file.lines - file.refused }),
  );
}

export const returnedFileSchema = z.object({
  upload: z.string(),
  as: z
    .enum(["errors", "held"])
    .optional()
    .describe("Needed unless the file is named as an error file."),
  format: z.string().optional().describe("For a file that is not named as a data set."),
});
export type ReturnedFile = z.infer<typeof returnedFileSchema>;

/** What a line of an error file tells of the state's copy. */
export const VERDICTS = [
  /** The line was refused, and the state's copy is as it was. */
  "rejected",
  /** An add was refused because the state has that key, with values that it does not give. */
  "already-held",
  /** A change or delete was refused because the state has no such record. */
  "not-held",
  /** The state took the key from an initial file, and wants no second record of it. */
  "duplicate",
  /** The record was loaded, and breaks a validation. */
  "invalid",
] as const;
export type StateVerdict = (typeof VERDICTS)[number];

/**
 * How many of one format's sent files, given oldest first, the state has not answered. An error file
 * answers one of them, and a copy answers them all.
 */
export function unansweredAmong(files: readonly Pick<StateFileReceipt, "kind" | "fate">[]): number {
  let unanswered = 0;
  for (const { kind, fate } of files) {
    if (fate !== null) continue;
    if (kind === "initial") unanswered = 1;
    else if (kind === "batch") unanswered++;
    else if (kind === "errors") unanswered = Math.max(0, unanswered - 1);
    else if (kind === "held") unanswered = 0;
  }
  return unanswered;
}
