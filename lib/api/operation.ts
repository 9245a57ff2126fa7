import { z } from "zod";
import type { Permission } from "@/lib/domain/access/roles";
import { ALL_BUT_FORMATS, type Topic } from "@/lib/domain/topics";
import type { FileType } from "./content-types";

export const API_ROOT = "/api/v1";

/** Stands in for the output schema of an operation that answers with a file. */
export const FILE = z.custom<never>();

/**
 * One call of the HTTP API. The server, the browser, the command line and the OpenAPI document all
 * work from this description.
 */
export interface Operation<
  Input extends z.ZodObject = z.ZodObject,
  Output extends z.ZodType = z.ZodType,
> {
  method: "GET" | "POST" | "PUT" | "DELETE";
  /** Names in braces are members of the input. With `{survey}`, the permission is for its district. */
  path: string;
  summary: string;
  permission: Permission | "public";
  /** What is not in the path is in the query for GET, DELETE and uploads, and otherwise in the JSON body. */
  input: Input;
  output: Output;
  /** The body is a file's bytes. */
  upload?: true;
  /** For an output of `FILE`, the types that it can have. */
  files?: readonly FileType[];
  /** What its answer is about, if narrower than `topicRead` assumes. */
  reads?: Topic;
  /** What it can change, if other than `topicsChanged` assumes. */
  changes?: readonly Topic[];
}

export function operation<Input extends z.ZodObject, Output extends z.ZodType>(
  description: Operation<Input, Output>,
): Operation<Input, Output> {
  return description;
}

export type InputOf<Op extends Operation> = z.input<Op["input"]>;
export type OutputOf<Op extends Operation> = z.output<Op["output"]>;

// An operation that declares nothing is refreshed too often, rather than too seldom.

export function topicRead({ reads, path }: Operation): Topic {
  return reads ?? (path.includes("{survey}") ? "findings" : "installation");
}

export function topicsChanged({ changes }: Operation): readonly Topic[] {
  return changes ?? ALL_BUT_FORMATS;
}

export function pathParameters({ path }: Operation): string[] {
  return [...path.matchAll(/\{(\w+)\}/g)].flatMap((match) => match[1] ?? []);
}

export function hasJsonBody({ method, upload }: Operation): boolean {
  return (method === "POST" || method === "PUT") && !upload;
}

/** The address of a call, and its JSON body if it has one. */
export function requestFor<Op extends Operation>(
  op: Op,
  input: InputOf<Op>,
): { url: string; body?: string } {
  const inPath = pathParameters(op);
  const values = Object.entries(input as Record<string, string | number | boolean | undefined>);
  const path = values.reduce(
    (filled, [name, value]) => filled.replace(`{${name}}`, encodeURIComponent(value ?? "")),
    op.path,
  );
  const rest = values.filter(([name, value]) => !inPath.includes(name) && value !== undefined);
  if (hasJsonBody(op))
    return { url: API_ROOT + path, body: JSON.stringify(Object.fromEntries(rest)) };
  const query = new URLSearchParams(
    rest.map(([name, value]) => [name, typeof value === "string" ? value : JSON.stringify(value)]),
  ).toString();
  return { url: API_ROOT + path + (query && `?${query}`) };
}

// Pieces that many operations share. Paths and queries carry only text, so these accept it.

export const inSurvey = z.object({
  survey: z.string().describe("District, year and survey, as in 03-0304-2."),
});
export const serial = z.coerce.number<number>().int().min(0);
export const flag = z.union([z.boolean(), z.stringbool()]);
export const nothing = z.object({});
