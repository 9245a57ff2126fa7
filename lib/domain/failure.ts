import { logUnexpected } from "@/lib/support/log";
import { isRefusal } from "@/lib/support/refusal";
import type { Failure } from "./job";

function isDiskFull(error: unknown): boolean {
  return (
    error instanceof Error &&
    "code" in error &&
    ["ENOSPC", "SQLITE_FULL"].includes(String(error.code))
  );
}

/** What to tell the user. A refusal speaks for itself; anything else is logged under a reference. */
export function failureOf(error: unknown, where: Record<string, unknown>): Failure {
  if (isRefusal(error)) {
    const { code, message, asks, faults, findings, stored } = error as Failure;
    return { code, message, asks, faults, findings, stored };
  }
  const reference = logUnexpected(error, where);
  const cause = isDiskFull(error)
    ? "The server's disk is full"
    : "Something went wrong on the server";
  return {
    code: "unexpected",
    reference,
    message: `${cause}, and nothing was changed. Give your administrator the reference ${reference}.`,
  };
}
