import type { ReactNode } from "react";
import type { Typed } from "@/components/data/use-typed-search";
import {
  birthDateField,
  keyWithinPerson,
  personFields,
  sexField,
} from "@/components/shared/fields/columns";
import { SelectField, TextField, type Choice } from "@/components/ui/fields";
import type { RecordSearch } from "@/lib/domain/workbench";
import { parseIsoDay } from "@/lib/engine/dates";
import type { Edition, Field } from "@/lib/engine/edition";
import { parseTyped } from "@/lib/engine/records/field-text";

const SEXES: readonly Choice[] = [
  ["", "Any"],
  ["F", "Female"],
  ["M", "Male"],
];
const LONGEST_TEXT = 80;

interface FieldsProps {
  typed: Typed;
  onChange: (typed: Typed) => void;
}

/** A format is searched only by what it holds. People are searched by everything. */
function offeredIn(edition: Edition | undefined): Record<"text" | "birthDate" | "sex", boolean> {
  if (!edition) return { text: true, birthDate: true, sex: true };
  return {
    text: personFields(edition).length > 0,
    birthDate: birthDateField(edition) !== undefined,
    sex: sexField(edition) !== undefined,
  };
}

/** The start of a field as it stands in a file. A date is there without its slashes. */
function prefixOf(typed: string, field: Field): string {
  if (field.codes) return typed;
  if (field.type !== "date") return typed.trim().toUpperCase();
  const whole = parseTyped(typed, field);
  return "raw" in whole ? whole.raw.trim() : typed.replace(/\D/g, "");
}

export function searchFor(
  typed: Typed,
  edition: Edition | undefined,
): Omit<RecordSearch, "format" | "school"> {
  const offered = offeredIn(edition);
  const key = (edition ? keyWithinPerson(edition) : []).map(
    (field) => [field.id, prefixOf(typed.key[field.id] ?? "", field)] as const,
  );
  return {
    text: offered.text ? typed.text : "",
    birthDate:
      offered.birthDate && parseIsoDay(typed.birthDate) !== undefined ? typed.birthDate : undefined,
    sex: offered.sex && typed.sex ? typed.sex : undefined,
    key: Object.fromEntries(key),
  };
}

export function PersonFields({
  edition,
  typed,
  onChange,
}: FieldsProps & { edition: Edition | undefined }): ReactNode {
  const offered = offeredIn(edition);
  return (
    <>
      {offered.text && (
        <TextField
          label="Name or identifier"
          type="search"
          className="max-w-md grow basis-64"
          placeholder="Last, first; a number or its last four"
          autoComplete="off"
          spellCheck={false}
          autoFocus={!edition}
          maxLength={LONGEST_TEXT}
          value={typed.text}
          onChange={({ target }) => onChange({ ...typed, text: target.value })}
        />
      )}
      {offered.birthDate && (
        <TextField
          label="Birth date"
          type="date"
          className="w-36"
          max="9999-12-31"
          value={typed.birthDate}
          onChange={({ target }) => onChange({ ...typed, birthDate: target.value })}
        />
      )}
      {offered.sex && (
        <SelectField
          label="Sex"
          className="w-24"
          choices={SEXES}
          value={typed.sex}
          onChange={({ target }) => onChange({ ...typed, sex: target.value })}
        />
      )}
    </>
  );
}

/** The rest of a format's key. The school has a list of its own. */
export function KeyFields({
  edition,
  typed,
  onChange,
}: FieldsProps & { edition: Edition }): ReactNode {
  const fields = keyWithinPerson(edition).filter(({ id }) => !edition.links.school.includes(id));
  return fields.map(({ id, name, type, codes }) => {
    const control = {
      label: name,
      className: "min-w-36",
      value: typed.key[id] ?? "",
      onChange: ({ target }: { target: { value: string } }) =>
        onChange({ ...typed, key: { ...typed.key, [id]: target.value } }),
    };
    if (!codes)
      return (
        <TextField
          key={id}
          {...control}
          size={10}
          placeholder={type === "date" ? "MM/DD/YYYY" : "Starts with"}
          autoComplete="off"
        />
      );
    const choices = codes.map(({ code, meaning }): Choice => [code || " ", `${code} ${meaning}`]);
    return (
      <SelectField
        key={id}
        {...control}
        className="max-w-52 min-w-36"
        choices={[["", "Any"], ...choices]}
      />
    );
  });
}
