import { useMemo, useState } from "react";
import { useCycle, useSurvey, type LoadedEdition } from "@/components/data/survey";
import { datesForRules, todayAt } from "@/lib/domain/calendar";
import type { Edition, Field } from "@/lib/engine/edition";
import { explain, type ExplainedFinding } from "@/lib/engine/finding";
import { displayValue, parseTyped } from "@/lib/engine/records/field-text";
import { HIDDEN, isPartlyHidden } from "@/lib/engine/records/masking";
import { transactionOf } from "@/lib/engine/records/record-identity";
import { leafIds, readRaw, writeRaw } from "@/lib/engine/records/record-image";
import { withValuesOf } from "@/lib/engine/records/unplaced-cells";
import { FormatRules, INITIAL_ADD } from "@/lib/engine/rules/format-rules";
import { NO_RECORDS } from "@/lib/engine/rules/related-records";

/** The server's engine. Rules that need other records cannot be told here, and wait for the save. */
function useBrowserRules({ edition, tables }: LoadedEdition, byName: boolean): FormatRules {
  const { district, year, survey } = useSurvey().id;
  const entry = useCycle()?.calendar;
  return useMemo(() => {
    const context = {
      district,
      year,
      survey,
      calendar: datesForRules(entry),
      // oxlint-disable-next-line react/purity -- the server judges the save by its own clock.
      today: todayAt(new Date()),
      editionOf: () => undefined,
      isSubmitted: () => false,
      table: (id: string) => tables.find(({ shape }) => shape.id === id),
    };
    return new FormatRules(edition, context, { trustsProvisional: byName });
  }, [district, year, survey, entry, edition, tables, byName]);
}

/** The text in each field that has been typed in, by field id. */
export type Typed = Readonly<Record<string, string | undefined>>;

export interface Typing {
  typed: Typed;
  /** The record with what has been typed, as far as that can be stored. */
  image: string;
  changed: Field[];
  isDirty: boolean;
  /** Why what is typed in a field cannot be stored, by field id. */
  problems: Map<string, string>;
  /** The reject rules that an image breaks. */
  judge: (image: string) => ExplainedFinding[];
  /** Whether the browser can tell that what is typed keeps a reject rule. */
  keeps: (rule: string) => boolean;
  textOf: (field: Field) => string;
  type: (fieldId: string, text: string) => void;
  /** Forgets what was typed in any other field, such as one that was put back as it was. */
  keepOnly: (fieldIds: readonly string[]) => void;
  clear: () => void;
}

interface TypingOptions {
  keyIsStored?: boolean;
  byName?: boolean;
  /** The fields that are masked in the base. Rules that read one wait until it has been typed over. */
  hidden?: readonly string[];
  typedBefore?: Typed;
}

/** Lays what was typed over an image. Fields left alone keep their very bytes. */
function applyTyping(
  edition: Edition,
  base: string,
  typed: Typed,
  hidden: readonly string[],
): Pick<Typing, "image" | "changed" | "problems"> {
  let image = base;
  const problems = new Map<string, string>();
  for (const field of edition.fields) {
    const text = typed[field.id];
    if (text === undefined) continue;
    const parsed = parseTyped(text, field);
    if (hidden.includes(field.id) && text.includes(HIDDEN) && text !== displayValue(base, field))
      problems.set(field.id, `${field.name} is partly hidden. Type the whole of it.`);
    else if ("raw" in parsed) image = writeRaw(image, field, parsed.raw);
    else problems.set(field.id, parsed.problem);
  }
  const changed = edition.fields.filter((field) => readRaw(image, field) !== readRaw(base, field));
  // A value typed over a spreadsheet's cell that did not fit takes that cell's place.
  return {
    image: withValuesOf(edition, image, image.slice(0, edition.length), changed),
    changed,
    problems,
  };
}

/** What a clerk has typed over a record, and what the browser's rules make of it. */
export function useTyping(
  loaded: LoadedEdition,
  base: string,
  { keyIsStored = false, byName = true, hidden = [], typedBefore = {} }: TypingOptions = {},
): Typing {
  const { edition } = loaded;
  const rules = useBrowserRules(loaded, byName);
  const [typed, setTyped] = useState(typedBefore);

  const { image, changed, problems } = applyTyping(edition, base, typed, hidden);
  const canTell = (number: string, judged: string): boolean => {
    const read = leafIds(
      edition,
      rules.compiled.find(({ rule }) => rule.number === number)?.fields ?? [],
    );
    return !edition.fields.some(
      (field) =>
        hidden.includes(field.id) &&
        read.includes(field.id) &&
        isPartlyHidden(readRaw(judged, field)),
    );
  };

  return {
    typed,
    image,
    changed,
    problems,
    isDirty: changed.length + problems.size > 0,
    judge(judged) {
      const isUpdate = (transactionOf(edition, judged) ?? "A") !== "A";
      const transaction = isUpdate ? { update: true, stored: keyIsStored } : INITIAL_ADD;
      // The fields of an over-long record are not where the layout has them.
      if (judged.length > edition.length) return [];
      return rules
        .edit(judged, NO_RECORDS, transaction)
        .filter(({ rule }) => canTell(rule, judged))
        .map((finding) => explain(edition, finding, judged));
    },
    keeps(number) {
      const compiled = rules.compiled.find(({ rule }) => rule.number === number);
      if (compiled?.rule.kind !== "reject" || compiled.relations.length > 0) return false;
      return canTell(number, image) && compiled.holds(rules.frameOf(image, NO_RECORDS)) === true;
    },
    textOf: (field) => typed[field.id] ?? displayValue(base, field),
    type: (fieldId, text) => setTyped((before) => ({ ...before, [fieldId]: text })),
    keepOnly: (fieldIds) =>
      setTyped((before) => Object.fromEntries(fieldIds.map((id) => [id, before[id]]))),
    clear: () => setTyped({}),
  };
}
