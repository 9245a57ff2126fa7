import { parse, stringify } from "yaml";
import { amendmentsPath, editionPath, type Catalog } from "@/lib/catalog/catalog";
import { fieldsWithCodes, type PackEdit, type RuleForm } from "@/lib/domain/rulebook";
import { rangeOf } from "@/lib/engine/pack-format/compare-editions";
import type { Pack } from "@/lib/engine/pack-format/resolve-pack";
import type { Example } from "@/lib/engine/pack-format/schema";
import { findElement } from "@/lib/engine/records/record-image";
import { listOf } from "@/lib/engine/rules/wording";
import { formatSchoolYear } from "@/lib/engine/school-year";
import { found, Refusal } from "@/lib/support/refusal";
import { agreeingExamples, ownPack, ruleFrom } from "./try-rule";

type EditionEdit = Extract<PackEdit, { format: string }>;

/** The files that an edit writes, or with null removes, and a sentence for the record. */
export interface Written {
  files: Record<string, string | null>;
  summary: string;
  /** No other format's expressions can break by it, so they need not be checked again. */
  isConfined?: boolean;
}

/** An amendments file as it is written, before its texts are read as numbers and positions. */
interface RawAmendments {
  length?: string | number;
  fields?: Record<string, object>;
  rules?: { rule: string }[];
  off?: Record<string, string>;
}

function toYaml(document: object): string {
  const plain: unknown = JSON.parse(
    JSON.stringify(document, (_key, value: unknown) =>
      typeof value === "number" || typeof value === "boolean" ? String(value) : value,
    ),
  );
  return stringify(plain, { schema: "failsafe", lineWidth: 110 });
}

function isEmpty(value: unknown): boolean {
  return typeof value === "object" && value !== null && Object.keys(value).length === 0;
}

function withoutEmpty(entries: object): object {
  return Object.fromEntries(Object.entries(entries).filter(([, value]) => !isEmpty(value)));
}

function writtenExample({ record, given }: Example): object {
  return withoutEmpty({ ...record, given: withoutEmpty(given) });
}

function writtenRule(
  catalog: Catalog,
  pack: Pack,
  form: RuleForm,
  reason: string,
): { rule: string } {
  const rule = ruleFrom(pack.edition, form);
  const { passes, fails } = agreeingExamples(catalog, pack, rule);
  const examples = { passes: passes.map(writtenExample), fails: fails.map(writtenExample) };
  const body = { reason, ...rule, number: undefined, local: rule.local || undefined };
  return { rule: rule.number, ...body, ...withoutEmpty(examples) };
}

function checkRule({ edition }: Pack, form: RuleForm, isNew: boolean): void {
  const exists = edition.rules.some(({ number }) => number === form.number);
  if (exists && isNew)
    throw new Refusal("conflict", `There is already a rule ${form.number}. Choose another number.`);
  if (!exists && !isNew) throw new Refusal("not-found", `There is no rule ${form.number}.`);
  if (isNew && form.local !== /^L\d+$/.test(form.number)) {
    throw new Refusal(
      "invalid",
      `The number is ${form.number}. A local rule, and no other, has one such as L1.`,
    );
  }
}

function amended(
  catalog: Catalog,
  pack: Pack,
  edit: Exclude<EditionEdit, { kind: "start-edition" }>,
  { rules = [], off = {}, fields = {}, length }: RawAmendments,
  reason: string,
): [changes: RawAmendments, verbAndObject: string] {
  const otherRules = (number: string): { rule: string }[] =>
    rules.filter(({ rule }) => rule !== number);
  const otherOff = (number: string): Record<string, string> =>
    Object.fromEntries(Object.entries(off).filter(([rule]) => rule !== number));

  switch (edit.kind) {
    case "add-rule":
    case "amend-rule": {
      const { number, local } = edit.rule;
      const isNew = edit.kind === "add-rule";
      checkRule(pack, edit.rule, isNew);
      const rule = writtenRule(catalog, pack, edit.rule, reason);
      const verb = isNew ? (local ? "Added local" : "Added") : "Amended";
      return [{ rules: [...otherRules(number), rule] }, `${verb} rule ${number}`];
    }
    case "switch-rule":
      return edit.on
        ? [{ off: otherOff(edit.number) }, `Switched on rule ${edit.number}`]
        : [{ off: { ...off, [edit.number]: reason } }, `Switched off rule ${edit.number}`];
    case "withdraw-amendment":
      return [
        { rules: otherRules(edit.number), off: otherOff(edit.number) },
        `Withdrew the changes to rule ${edit.number}`,
      ];
    case "set-codes": {
      const { id, name } = found(
        fieldsWithCodes(pack.edition).find(({ id }) => id === edit.field),
        `field "${edit.field}" with codes`,
      );
      const twice = edit.codes.find(
        ({ code }, index) => edit.codes.findIndex((each) => each.code === code) < index,
      );
      if (twice) throw new Refusal("invalid", `The code "${twice.code}" is listed twice.`);
      const codes = Object.fromEntries(edit.codes.map(({ code, meaning }) => [code, meaning]));
      return [
        { fields: { ...fields, [id]: { ...fields[id], codes } } },
        `Set the codes of ${name}`,
      ];
    }
    case "set-positions": {
      const placed = edit.positions.map(({ field, at, confirmed }) => {
        const element = found(findElement(pack.edition, field), `field "${field}"`);
        const isMoved = rangeOf(element) !== at;
        return { field, at, confirmed, isMoved, name: element.name };
      });
      const changed = placed.filter(({ isMoved, confirmed }) => isMoved || confirmed);
      const written = changed.map(
        ({ field, at, confirmed }) =>
          [field, { ...fields[field], at, provisional: !confirmed }] as const,
      );
      const isResized = edit.length !== pack.edition.length;
      const places = [
        ...changed.map(({ name, at }) => `${name} at ${at}`),
        ...(isResized ? [`the length at ${edit.length}`] : []),
      ];
      return [
        {
          fields: { ...fields, ...Object.fromEntries(written) },
          length: isResized ? edit.length : length,
        },
        `Set ${listOf(places, "and")}`,
      ];
    }
  }
}

function startEdition(catalog: Catalog, format: string, year: string, from: string): Written {
  const { edition, base } = ownPack(catalog, format, from);
  const [name, earlier] = [edition.format.name, formatSchoolYear(from)];
  if (catalog.years(format).includes(year))
    throw new Refusal("conflict", `${name} already has a ${formatSchoolYear(year)} edition.`);
  const started = {
    source: `Started at this installation from the ${earlier} edition, whose source is: ${edition.source}`,
    extends: from,
    // The rules' examples have that year's dates in them.
    example: { given: { year: base.given.year ?? from } },
  };
  const amendments = catalog.files.get(amendmentsPath(format, from))?.text() ?? null;
  return {
    files: {
      [editionPath(format, year)]: toYaml(started),
      [amendmentsPath(format, year)]: amendments,
    },
    summary: `Started ${name} ${formatSchoolYear(year)} from ${earlier}`,
  };
}

/** Turns what a form asks of an edition into the files that say it. */
export function applyEdit(catalog: Catalog, edit: EditionEdit, reason: string): Written {
  const { format, year } = edit;
  if (edit.kind === "start-edition") return startEdition(catalog, format, year, edit.from);
  const pack = ownPack(catalog, format, year);
  const path = amendmentsPath(format, year);
  const text = catalog.files.get(path)?.text() ?? "{}";
  const before = parse(text, { schema: "failsafe" }) as RawAmendments;
  const [changes, what] = amended(catalog, pack, edit, before, reason);
  const after = toYaml(withoutEmpty({ ...before, ...changes }));
  return {
    files: { [path]: after.trim() === "{}" ? null : after },
    isConfined: true,
    summary: `${what} in ${pack.edition.format.name} ${formatSchoolYear(year)}`,
  };
}
