import type { Edition, Field, Rule } from "../edition";
import { formatNumber } from "../records/field-text";
import { isEnvelope } from "../records/record-identity";
import { findField, getElement } from "../records/record-image";
import { listOf } from "../rules/wording";
import { PackError } from "./pack-error";
import type { RuleDocument } from "./schema";

type Derived = Partial<Pick<Rule, "title" | "message" | "remedy" | "require">>;

/** With more codes than this, their meanings would bury the message; the form shows them. */
const MOST_MEANINGS = 6;

function faultOf(number: string, predicate: string): PackError {
  return new PackError(`Rule ${number} ${predicate}`, ["rules", number]);
}

function codesRule({ id, name, codes = [] }: Field): Derived {
  const choices = codes.map(({ code, meaning }) =>
    meaning && codes.length <= MOST_MEANINGS ? `${code || "blank"} (${meaning})` : code || "blank",
  );
  return {
    require: `known(${id})`,
    title: /code$/i.test(name) ? name : `${name} code`,
    message: `Use ${listOf(choices, "or")}.`,
    remedy: "Choose the code that applies. Codes are upper case.",
  };
}

function rangeWording(field: Field, min: number | undefined, max: number | undefined): string {
  const highest = max === undefined ? undefined : formatNumber(max, field);
  if (field.signed && min === undefined)
    return highest ? ` of ${highest} or less` : ", with a minus in front if it is negative";
  const lowest = formatNumber(min ?? 0, field);
  return highest ? ` from ${lowest} to ${highest}` : ` of ${lowest} or more`;
}

function numberRule(field: Field, { min, max }: RuleDocument): Derived {
  const clauses = [`valid(${field.id})`];
  if (min !== undefined) clauses.push(`${field.id} >= ${min}`);
  if (max !== undefined) clauses.push(`${field.id} <= ${max}`);
  return {
    require: clauses.join(" && "),
    title: field.name,
    message: `Use ${field.type === "money" ? "an amount" : "a number"}${rangeWording(field, min, max)}.`,
    remedy: "Enter the right figure. In a file, fill the field with digits, using leading zeros.",
  };
}

function duplicateRule(edition: Edition): Derived {
  const key = edition.key.filter((id) => !isEnvelope(id)).map((id) => getElement(edition, id).name);
  return {
    title: "Duplicate record",
    message: `A survey holds only one record for each ${listOf(key, "and") || "district"}.`,
    remedy: "If this record repeats the other, discard it. If not, correct its key.",
  };
}

function derive(number: string, document: RuleDocument, edition: Edition): Derived {
  if (document.kind === "duplicate") return duplicateRule(edition);
  const id = document.codes ?? document.number;
  if (id === undefined) return {};
  const field = findField(edition, id);
  if (!field) throw faultOf(number, `names "${id}", which is not a field.`);
  if (document.require) throw faultOf(number, "has both a shorthand and require.");
  return document.codes ? codesRule(field) : numberRule(field, document);
}

/** Fills in what a shorthand implies, and insists on the rest. */
export function resolveRule(number: string, document: RuleDocument, edition: Edition): Rule {
  const { kind = "reject", local = false, ...written } = document;
  const { title, message, remedy, require } = { ...derive(number, document, edition), ...written };
  if (!title || !message || !remedy) {
    throw faultOf(number, "needs a title, a message and a remedy.");
  }
  if (!require && kind !== "duplicate" && !written.unchecked) {
    throw faultOf(number, "needs require, codes or number.");
  }
  if (kind === "duplicate" && (written.when ?? require ?? written.unchecked)) {
    throw faultOf(number, "is a duplicate rule, which goes by the key alone.");
  }
  if (kind !== "duplicate" && written.keepHighest) {
    throw faultOf(number, "has keepHighest, which is for a duplicate rule.");
  }
  if (kind !== "aggregate" && written.anySchool) {
    throw faultOf(number, "has anySchool, which is for an aggregate rule.");
  }
  if (written.nulls && !written.nulls.format && !findField(edition, written.nulls.field)) {
    throw faultOf(number, `nulls "${written.nulls.field}", which is not a field.`);
  }
  const { when, detail, keepHighest, anySchool, nulls, returnCode, unchecked, note } = written;
  // A rule listed as not checked must not run, whatever it took from a common file.
  const conditions = unchecked ? {} : { when, require, detail };
  const optional = { keepHighest, anySchool, nulls, returnCode, unchecked, note };
  return { number, kind, title, message, remedy, local, ...conditions, ...optional };
}
