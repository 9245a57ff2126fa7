import type { z } from "zod";
import { listOf } from "@/lib/engine/rules/wording";

const KINDS: Partial<Record<string, string>> = {
  string: "a text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
};

/** Says what would be right, where a schema has no message of its own and zod's says only what is wrong. */
export function whatWouldBeRight(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case "invalid_type":
      return `Give ${KINDS[issue.expected] ?? "an object"}.`;
    case "invalid_value":
      return `Use ${listOf(issue.values.map(String), "or")}.`;
    case "invalid_format":
      return `Write it as a ${issue.format}.`;
    case "invalid_union":
      return "Use one of the forms that the OpenAPI document gives.";
    default:
      return undefined;
  }
}
