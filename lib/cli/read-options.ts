import { statSync } from "node:fs";
import { listOf } from "@/lib/engine/rules/wording";
import { Question, readOptionsSchema, type ReadOptions } from "@/lib/intake/read-options";
import { Refusal } from "@/lib/support/refusal";
import { flagOf, type ReadingOptions } from "./file-options";

export function readOptionsOf({
  encoding,
  sheet,
  amounts,
  dateOrder,
  column,
}: ReadingOptions): ReadOptions {
  const result = readOptionsSchema.safeParse({
    encoding,
    sheet,
    amounts,
    dateOrder,
    columns: column,
  });
  if (result.success) return result.data;
  const faults = result.error.issues.map((issue) => {
    const flag = flagOf(String(issue.path[0]));
    return issue.code === "invalid_value"
      ? `${flag} takes ${listOf(issue.values.map(String), "or")}.`
      : `${flag} cannot take that value.`;
  });
  throw new Refusal("invalid", faults.join("\n"));
}

/**
 * Gives a reader each answer only once it has asked for it. An `--encoding` that is meant for the
 * survey files must not garble a reference file that raised no question.
 */
export async function answeringWhenAsked<T>(
  answers: ReadOptions,
  read: (options: ReadOptions) => Promise<T>,
): Promise<T> {
  const given: ReadOptions = {};
  for (;;) {
    try {
      return await read(given);
    } catch (error) {
      const option = error instanceof Question ? error.asks.option : undefined;
      if (!option || option in given || answers[option] === undefined) throw error;
      Object.assign(given, { [option]: answers[option] });
    }
  }
}

export function requireFile(file: string): void {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new Refusal("not-found", `There is no file "${file}".`);
  if (stats.isDirectory())
    throw new Refusal("unreadable", `${file} is a folder. Name the files in it.`);
}
