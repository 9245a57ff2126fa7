import type { z } from "zod";
import type { InputFault } from "@/lib/domain/input-fault";
import { counted, formatCount, listOf } from "@/lib/engine/rules/wording";
import { Refusal } from "@/lib/support/refusal";

const KINDS: Partial<Record<string, string>> = {
  string: "a text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
};

/** Its message names members as the API does. Screens word `faults` for themselves. */
export class InvalidInput extends Refusal {
  readonly faults: InputFault[];

  constructor({ issues }: z.ZodError) {
    super("invalid", issues.map(({ path, message }) => `${path.join(".")}: ${message}`).join(" "));
    this.faults = issues.map(({ path, message }) => ({
      path: path.filter((step) => typeof step !== "symbol"),
      message,
    }));
  }
}

function amountOf(origin: string, limit: number | bigint): string {
  if (origin === "string") return counted(Number(limit), "character");
  return origin === "array" ? counted(Number(limit), "item") : formatCount(Number(limit));
}

/** Says what would be right, where a schema has no message of its own and zod's says only what is wrong. */
export function whatWouldBeRight(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case "invalid_type":
      return `Give ${KINDS[issue.expected] ?? "an object"}.`;
    case "invalid_value":
      return `Use ${listOf(issue.values.map(String), "or")}.`;
    case "invalid_format":
      return `Write it as a ${issue.format}.`;
    case "too_small":
      if (issue.origin === "string" && issue.minimum === 1) return "Fill this in.";
      return `Use ${issue.inclusive ? "at least" : "more than"} ${amountOf(issue.origin, issue.minimum)}.`;
    case "too_big":
      return `Use ${issue.inclusive ? "at most" : "less than"} ${amountOf(issue.origin, issue.maximum)}.`;
    case "invalid_union":
      return "Use one of the forms that the OpenAPI document gives.";
    default:
      return undefined;
  }
}
