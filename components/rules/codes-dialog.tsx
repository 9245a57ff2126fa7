import { useState, type ReactNode } from "react";
import { useMergingSave, useOpened } from "@/components/shared/editing/merging-save";
import { SelectField, TextArea, textOf } from "@/components/ui/fields";
import { rowParts } from "@/lib/domain/editing/merge";
import { fieldsWithCodes } from "@/lib/domain/rulebook";
import type { Code, Edition } from "@/lib/engine/edition";
import { EditDialog, type SendEdit } from "./edit-dialog";

const BLANK = "blank";

function lineOf({ code, meaning }: Code): string {
  return `${code || BLANK} = ${meaning}`;
}

/** Blanks before a code are kept, since some codes are right-justified. */
function codeOf(line: string): Code {
  const [written = "", ...meaning] = line.split("=");
  const code = written.trimEnd();
  return { code: code === BLANK ? "" : code, meaning: meaning.join("=").trim() };
}

export function CodesDialog({
  edition,
  onClose,
}: {
  edition: Edition;
  onClose: () => void;
}): ReactNode {
  const fields = useOpened(fieldsWithCodes(edition));
  const saveOrMerge = useMergingSave();
  const [id, setId] = useState(fields[0]?.id ?? "");
  const codes = fields.find((field) => field.id === id)?.codes ?? [];
  const subject = { format: edition.format.id, year: edition.year, field: id };
  const save = (form: FormData, send: SendEdit): Promise<void> =>
    saveOrMerge({
      opened: { codes },
      mine: {
        codes: textOf(form, "codes")
          .split("\n")
          .filter((line) => line.trim() !== "")
          .map(codeOf),
      },
      parts: (versions) =>
        rowParts(versions, "codes", {
          key: ({ code }: Code) => code,
          label: ({ code }) => `Code ${code || BLANK}`,
          text: lineOf,
        }),
      save: (values, seen) => send({ kind: "set-codes", ...subject, ...values }, seen),
    });
  return (
    <EditDialog
      title="Change a field's codes"
      submitLabel="Save to the draft"
      save={save}
      onClose={onClose}
    >
      <SelectField
        label="Field"
        autoFocus
        choices={fields.map((field) => [field.id, field.name])}
        value={id}
        onChange={({ target }) => setId(target.value)}
      />
      <TextArea
        key={id}
        label="Codes"
        name="codes"
        rows={10}
        required
        hint="One to a line, as CODE = meaning. A rule that spells out codes in its condition or its message must be amended too."
        defaultValue={codes.map(lineOf).join("\n")}
      />
    </EditDialog>
  );
}
