import { eq } from "drizzle-orm";
import { stateErrors } from "@/db/survey/state-schema";
import { INSERT } from "../handles/bulk-sql";
import type { Survey } from "../handles/survey";

export type StateError = typeof stateErrors.$inferSelect;
export type NewStateError = Omit<StateError, "id" | "file">;

const ADD = `
  ${INSERT} state_errors
    (file, rules, is_open, line, format, key, school, image, code, verdict, sent_file, sent_line, record)
  values (?, ?, ?, @line, @format, @key, @school, @image, @code, @verdict, @sentFile, @sentLine, @record)`;

export function addStateErrors(
  survey: Survey,
  file: number,
  errors: readonly NewStateError[],
): void {
  for (const error of errors)
    survey.statement(ADD).run(file, JSON.stringify(error.rules), Number(error.isOpen), error);
}

export function stateErrorsOf({ db }: Survey, format: string): StateError[] {
  return db
    .select()
    .from(stateErrors)
    .where(eq(stateErrors.format, format))
    .orderBy(stateErrors.id)
    .all();
}

export function setErrorOpen(survey: Survey, id: number, isOpen: boolean): void {
  survey.statement("update state_errors set is_open = ? where id = ?").run(Number(isOpen), id);
}
