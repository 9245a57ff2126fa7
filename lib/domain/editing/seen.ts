import { z } from "zod";
import { Refusal } from "@/lib/support/refusal";

/** Some members of a thing, as a caller read them. Null: it did not exist. Undefined: not said. */
export type Seen = Readonly<Record<string, unknown>> | null | undefined;

/** A query carries only text, so there it is written as JSON. */
function fromQuery(value: unknown): unknown {
  try {
    return typeof value === "string" ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

/** The member by which an update says what it replaces. `members` tells the caller which it can name. */
export function seenSchema(members: string): z.ZodOptional<z.ZodType<Seen, Seen>> {
  const values = z.record(z.string(), z.unknown(), "Write it as a JSON object.").nullable();
  return (z.preprocess(fromQuery, values) as z.ZodType<Seen, Seen>)
    .describe(
      `${members}, as last read, or null if there was none. If what is stored differs, 409 gives that as \`stored\`. Left out, nothing is compared.`,
    )
    .optional();
}

class Stale extends Refusal {
  constructor(
    what: string,
    readonly stored: Seen,
    verb: string,
  ) {
    super("conflict", `Someone else has ${verb} ${what} meanwhile. Nothing was overwritten.`);
  }
}

/** The same text for the same JSON, in whatever order its members came. */
function canonical(value: unknown): string {
  return JSON.stringify(value ?? null, (_, each: unknown) =>
    typeof each === "object" && each !== null && !Array.isArray(each)
      ? Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1)))
      : each,
  );
}

export function isSame(a: unknown, b: unknown): boolean {
  return canonical(a) === canonical(b);
}

/**
 * Refuses an update whose caller saw other values than are stored. Call it in the transaction that
 * writes, and give it nothing that the caller may not read.
 */
export function requireAsSeen(seen: Seen, stored: object | null | undefined, what: string): void {
  if (seen === undefined || (!seen && !stored)) return;
  if (!stored) throw new Stale(what, null, "removed");
  if (!seen) throw new Stale(what, { ...stored }, "added");
  const named = Object.entries(stored).filter(([member]) => Object.hasOwn(seen, member));
  if (named.length === 0)
    throw new Refusal("invalid", `seen: Name any of ${Object.keys(stored).join(", ")}.`);
  if (named.some(([member, value]) => !isSame(value, seen[member])))
    throw new Stale(what, Object.fromEntries(named), "changed");
}
