import { z } from "zod";
import { ownEntry } from "../rules/own-entry";
import { PackError } from "./pack-error";
import { editionDocument, type EditionDocument, type FieldDocument } from "./schema";

const { rules, fields, tables, define, relations, length, key, example } = editionDocument.shape;
const reason = z.string().trim().min(1);

/**
 * An installation's changes to one edition. They are kept apart from it, so that a release can
 * replace the edition and leave them standing, and no other edition inherits them.
 */
export const amendmentsDocument = z.strictObject({
  fields,
  tables,
  define,
  relations,
  length,
  key,
  example,
  rules: z.array(rules.unwrap().element.extend({ reason })).default([]),
  off: z.record(z.string(), reason).default({}),
});

export type Amendments = z.output<typeof amendmentsDocument>;

function amendedField(base: FieldDocument | undefined, own: FieldDocument): FieldDocument {
  const { provisional } = own;
  const merged = { ...base, ...own };
  if (provisional === undefined || !merged.parts) return merged;
  const parts = Object.entries(merged.parts).map(
    ([id, part]) => [id, { ...part, provisional }] as const,
  );
  return { ...merged, parts: Object.fromEntries(parts) };
}

/** A rule is replaced whole. A field changes only in the keys that are written. */
export function amend(document: EditionDocument, own: Amendments | undefined): EditionDocument {
  if (!own) return document;
  const byNumber = new Map(document.rules.map((rule) => [rule.rule, rule]));
  for (const { reason: why, ...rule } of own.rules) {
    const note = `${byNumber.has(rule.rule) ? "Amended" : "Added"} at this installation: ${why}`;
    byNumber.set(rule.rule, { ...rule, note });
  }
  for (const [number, why] of Object.entries(own.off)) {
    const rule = byNumber.get(number);
    if (!rule) throw new PackError(`There is no rule ${number} to switch off.`, ["off", number]);
    byNumber.set(number, { ...rule, unchecked: `Switched off: ${why}` });
  }
  const changedFields = Object.entries(own.fields).map(
    ([id, field]) => [id, amendedField(ownEntry(document.fields, id), field)] as const,
  );
  return {
    ...document,
    length: own.length ?? document.length,
    key: own.key ?? document.key,
    example: document.example && {
      given: { ...document.example.given, ...own.example?.given },
      record: { ...document.example.record, ...own.example?.record },
    },
    fields: { ...document.fields, ...Object.fromEntries(changedFields) },
    tables: { ...document.tables, ...own.tables },
    define: { ...document.define, ...own.define },
    relations: { ...document.relations, ...own.relations },
    rules: [...byNumber.values()],
  };
}
