import {
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  parseDocument,
  visit,
  type Alias,
  type Document,
  type Node,
} from "yaml";
import type { z } from "zod";
import { FaultyPack, type PackEntry, type PackFault } from "@/lib/engine/pack-format/pack-error";
import { listOf } from "@/lib/engine/rules/wording";
import { checkSize, type PackFile } from "./pack-files";
import { preRead } from "./pre-read";

interface Fault {
  offset: number;
  cause: string;
}

/** Where the deepest entry on the path starts, since a missing key has no place of its own. */
function offsetOf(document: Document, path: readonly PropertyKey[]): number {
  if (path.length === 0) return 0;
  const parent = document.getIn(path.slice(0, -1), true);
  const node = isMap(parent)
    ? parent.items.find(({ key }) => isScalar(key) && key.value === path.at(-1))?.key
    : document.getIn(path, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, path.slice(0, -1));
}

/** A few lines of aliases can stand for gigabytes, or for a value with no end. */
const MOST_ALIASES = 200;

function holdsAlias(node: Node): boolean {
  let holds = false;
  visit(node, {
    Alias() {
      holds = true;
      return visit.BREAK;
    },
  });
  return holds;
}

function aliasFault(document: Document, alias: Alias, count: number): string | undefined {
  if (count > MOST_ALIASES) return `A file can have ${MOST_ALIASES} aliases at most`;
  const target = alias.resolve(document);
  if (!target) return "Put quotes around a value that starts with *";
  return holdsAlias(target) ? "An alias cannot stand for a value that holds aliases" : undefined;
}

/** YAML reads the start of `!blank(a) && b` as a tag, and would silently leave `b`. */
function syntaxFault(document: Document): Fault | undefined {
  const [error] = document.errors;
  if (error) return { offset: error.pos[0], cause: error.message };
  let fault: Fault | undefined;
  let aliases = 0;
  const stopIf = ({ range }: Node, cause: string | undefined): symbol | undefined => {
    if (!cause) return undefined;
    fault = { offset: range?.[0] ?? 0, cause };
    return visit.BREAK;
  };
  visit(document, {
    Value: (_key, node) => stopIf(node, node.tag && "Put quotes around a value that starts with !"),
    Alias: (_key, alias) => stopIf(alias, aliasFault(document, alias, ++aliases)),
  });
  return fault;
}

const SHAPES: Partial<Record<string, string>> = {
  string: "a single value",
  array: "a list",
  object: "keys and values",
  record: "keys and values",
};

/** For the checks that the schema does not word itself. */
function advice(issue: z.core.$ZodRawIssue): string {
  switch (issue.code) {
    case "invalid_type":
      return issue.input === undefined
        ? "This is missing"
        : `Write ${SHAPES[issue.expected] ?? issue.expected}`;
    case "invalid_value":
      return `Write ${listOf(issue.values.map(String), "or")}`;
    case "invalid_key":
      return issue.issues[0]?.message ?? "Choose another key";
    case "unrecognized_keys":
      return "There is no such key";
    case "too_big":
      return `This is over the limit of ${issue.maximum}`;
    default:
      return issue.input === ""
        ? "This is empty"
        : `${JSON.stringify(issue.input)} cannot stand here`;
  }
}

function schemaFaults(document: Document, issue: z.core.$ZodIssue): Fault[] {
  const paths =
    issue.code === "unrecognized_keys"
      ? issue.keys.map((key) => [...issue.path, key])
      : [issue.path];
  return paths.map((path) => ({
    offset: offsetOf(document, path),
    cause: [path.join("."), issue.message].filter(Boolean).join(": "),
  }));
}

function parse(text: string): Document {
  return parseDocument(text, { schema: "failsafe", prettyErrors: false });
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

function valueOf(document: Document): unknown {
  return document.toJS({ maxAliasCount: -1 });
}

/** Undefined if the YAML is at fault. */
export function soundValueOf(text: string): unknown {
  const document = parse(text);
  return syntaxFault(document) ? undefined : valueOf(document);
}

const MOST_FAULTS_TOLD = 20;

function parsed<Schema extends z.ZodType>(
  label: string,
  text: string,
  schema: Schema,
): z.output<Schema> {
  checkSize(label, text.length);
  const quickly = schema.safeParse(preRead(text));
  if (quickly.success) return quickly.data;

  const document = parse(text);
  const refusal = (faults: readonly Fault[]): FaultyPack =>
    new FaultyPack(
      faults.map(({ offset, cause }) => ({ file: label, line: lineAt(text, offset), cause })),
    );

  const fault = syntaxFault(document);
  if (fault) throw refusal([fault]);
  const result = schema.safeParse(valueOf(document), { error: advice });
  if (result.success) return result.data;
  const issues = result.error.issues.slice(0, MOST_FAULTS_TOLD);
  throw refusal(issues.flatMap((issue) => schemaFaults(document, issue)));
}

// Versions of the packs share nearly all of their files, and parsing is most of the cost of one.
const documents = new WeakMap<z.ZodType, Map<string, unknown>>();
const MOST_REMEMBERED = 300;

/** Reads one YAML file of a pack. A fault is reported with its file and line. */
export function readDocument<Schema extends z.ZodType>(
  file: PackFile,
  schema: Schema,
): z.output<Schema> {
  const text = file.text();
  const known = documents.get(schema) ?? new Map<string, unknown>();
  documents.set(schema, known);
  if (known.size > MOST_REMEMBERED) known.clear();
  if (!known.has(text)) known.set(text, parsed(file.label, text, schema));
  return known.get(text) as z.output<Schema>;
}

const PROSE_KEYS = new Set<unknown>(["name", "title", "message", "remedy", "note", "source"]);

/** `Form #3` has no space after the sign, and `Use # or $` is prose that stops in mid-sentence. */
function readsAsText(key: unknown, value: string, afterSign: string): boolean {
  return afterSign !== " " || (PROSE_KEYS.has(key) && !/[.?!]$/.test(value));
}

/**
 * Values that YAML cuts short at a ` #` which was probably meant as text. They are not faults,
 * since it may be a comment, and such files have always loaded.
 */
export function valuesCutShort(file: PackFile): PackFault[] {
  const text = file.text();
  if (!/\S[ \t]+#/.test(text)) return [];
  const warnings: PackFault[] = [];
  visit(parse(text), {
    Scalar(_place, { type, range, value }, ancestors) {
      const end = range?.[1] ?? 0;
      const afterSign = /^[ \t]+#(.?)/.exec(text.slice(end))?.[1];
      if (type !== "PLAIN" || !value || afterSign === undefined) return;
      const parent = ancestors.at(-1);
      const key = isPair(parent) && isScalar(parent.key) ? parent.key.value : undefined;
      if (typeof value !== "string" || !readsAsText(key, value, afterSign)) return;
      const cause = `This value ends at "${value}", because # starts a comment. Put it in quotes to keep the rest.`;
      warnings.push({ file: file.label, line: lineAt(text, end), cause });
    },
  });
  return warnings;
}

/** The line on which a file has this entry, if it does. */
export function lineOf(file: PackFile, [key, id]: PackEntry): number | undefined {
  const text = file.text();
  const document = parse(text);
  const within = document.get(key, true);
  const step = isSeq(within)
    ? within.items.findIndex((item) => isMap(item) && item.get("rule") === id)
    : id;
  const path = id === undefined ? [key] : [key, step ?? id];
  return document.hasIn(path) ? lineAt(text, offsetOf(document, path)) : undefined;
}
