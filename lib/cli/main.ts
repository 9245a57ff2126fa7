import { CommanderError } from "commander";
import { ApiError } from "@/lib/api/client";
import { PackError } from "@/lib/engine/pack-format/pack-error";
import type { Question } from "@/lib/intake/read-options";
import { Refusal } from "@/lib/support/refusal";
import { flagThatSettles } from "./file-options";
import { createProgram } from "./program";
import { withStartChecks } from "./start-checks";

const NOT_UNDERSTOOD = 2;

function describe(error: unknown): string {
  if (error instanceof Refusal || error instanceof ApiError) {
    const { asks } = error instanceof ApiError ? error.failure : (error as Partial<Question>);
    return asks ? `${error.message} ${flagThatSettles(asks)}` : error.message;
  }
  if (!(error instanceof Error)) return String(error);
  const isExpected = error instanceof PackError || "syscall" in error;
  return isExpected ? error.message : (error.stack ?? error.message);
}

function isClosedPipe(error: unknown): boolean {
  return error instanceof Error && "code" in error && error.code === "EPIPE";
}

try {
  await withStartChecks(createProgram()).parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : NOT_UNDERSTOOD;
  } else if (!isClosedPipe(error)) {
    console.error(`editcycle: ${describe(error)}`);
    process.exitCode = NOT_UNDERSTOOD;
  }
}
