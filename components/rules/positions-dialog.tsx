import { useState, type ReactNode } from "react";
import { useMergingSave, useOpened } from "@/components/shared/editing/merging-save";
import { TextArea, TextField, Tick } from "@/components/ui/fields";
import { Table } from "@/components/ui/table";
import { memberParts, rowParts, type Part } from "@/lib/domain/editing/merge";
import { readPublishedLayout } from "@/lib/domain/published-layout";
import { layoutOf, type Layout } from "@/lib/domain/rulebook";
import type { Composite, Field } from "@/lib/engine/edition";
import { rangeOf } from "@/lib/engine/pack-format/compare-editions";
import { counted, listOf } from "@/lib/engine/rules/wording";
import { EditDialog, type SendEdit } from "./edit-dialog";
import type { DraftEdition } from "./rulebook";

interface Placeable {
  element: Field | Composite;
  isProvisional: boolean;
}

/** The elements whose positions are guesses, or were until they were set here. */
export function placeable({ edition, placed }: DraftEdition): Placeable[] {
  const { fields, composites } = edition;
  const parts = composites.flatMap((composite) => composite.fields);
  const isGuess = (id: string): boolean =>
    fields.some((each) => each.id === id && each.provisional);
  return [
    ...fields
      .filter(({ id }) => !parts.includes(id))
      .map((element) => ({ element, isProvisional: element.provisional })),
    ...composites.map((element) => ({ element, isProvisional: element.fields.some(isGuess) })),
  ]
    .filter(({ element, isProvisional }) => isProvisional || placed.includes(element.id))
    .sort((a, b) => a.element.start - b.element.start);
}

interface Position {
  field: string;
  name: string;
  at: string;
  confirmed: boolean;
}

function PositionsTable({
  positions,
  onChange,
}: {
  positions: readonly Position[];
  onChange: (field: string, change: Partial<Position>) => void;
}): ReactNode {
  return (
    <Table
      label="Positions"
      headings={["Field", "Positions", "Confirmed"]}
      className="max-h-[30vh] rounded-lg border"
    >
      {positions.map(({ field, name, at, confirmed }) => (
        <tr key={field}>
          <th scope="row">{name}</th>
          <td className="py-1!">
            <TextField
              label={`Positions of ${name}`}
              hideLabel
              value={at}
              onChange={({ target }) => onChange(field, { at: target.value })}
              required
              pattern="\s*\d+(-\d+)?\s*"
              title="Such as 42 or 43-50"
              className="w-28"
            />
          </td>
          <td>
            <Tick
              label="Confirmed"
              aria-label={`${name} is confirmed`}
              checked={confirmed}
              onChange={({ target }) => onChange(field, { confirmed: target.checked })}
            />
          </td>
        </tr>
      ))}
    </Table>
  );
}

function layoutParts(
  versions: readonly Layout[],
  elements: readonly (Field | Composite)[],
): Part<Layout>[] {
  return [
    ...rowParts(versions, "positions", {
      key: ({ field }: Layout["positions"][number]) => field,
      label: ({ field }) => elements.find(({ id }) => id === field)?.name ?? field,
      text: ({ at, confirmed }) => (confirmed ? `${at}, confirmed` : at),
    }),
    ...memberParts<Layout>({ length: "Record length" }),
  ];
}

export function PositionsDialog({
  draft: stored,
  onClose,
}: {
  draft: DraftEdition;
  onClose: () => void;
}): ReactNode {
  const draft = useOpened(stored);
  const saveOrMerge = useMergingSave();
  const { format, year, fields, composites } = draft.edition;
  const [length, setLength] = useState(String(draft.edition.length));
  const [outcome, setOutcome] = useState("Each row that names a field sets and confirms it.");
  const [positions, setPositions] = useState(() =>
    placeable(draft).map(({ element, isProvisional }): Position => {
      const { id: field, name } = element;
      return { field, name, at: rangeOf(element), confirmed: !isProvisional };
    }),
  );
  const update = (changeOf: (field: string) => Partial<Position> | undefined): void =>
    setPositions((all) => all.map((each) => ({ ...each, ...changeOf(each.field) })));

  const takeLayout = (text: string): void => {
    const published = readPublishedLayout(text, [...fields, ...composites]);
    update((field) => {
      const at = published.positions.get(field);
      return at === undefined ? undefined : { at, confirmed: true };
    });
    // A few rows copied from the middle of a table say nothing of where the record ends.
    const found = positions.filter(({ field }) => published.positions.has(field)).length;
    if (found === positions.length || published.length > Number(length))
      setLength(String(published.length));
    const strays = listOf(
      published.unmatched.map((name) => `“${name}”`),
      "or",
    );
    setOutcome(
      `That sets ${found} of ${counted(positions.length, "field")}. ${strays && `No field is called ${strays}.`}`,
    );
  };

  const save = (_: FormData, send: SendEdit): Promise<void> => {
    const opened = layoutOf(draft.edition);
    const typed = new Map(
      positions.map(({ field, at, confirmed }) => [field, { field, at: at.trim(), confirmed }]),
    );
    return saveOrMerge({
      opened,
      mine: {
        length: Number(length),
        positions: opened.positions.map((each) => typed.get(each.field) ?? each),
      },
      parts: (versions) => layoutParts(versions, [...fields, ...composites]),
      save(layout, seen) {
        const own = layout.positions.filter(({ field }) => typed.has(field));
        return send(
          { kind: "set-positions", format: format.id, year, length: layout.length, positions: own },
          seen,
        );
      },
    });
  };
  return (
    <EditDialog
      wide
      title="Set provisional positions"
      submitLabel="Save to the draft"
      save={save}
      onClose={onClose}
    >
      <p className="text-muted">
        No source gave these positions, so their rules are not checked in fixed-width files. Take
        each from the state&rsquo;s layout and confirm it, and its rules will run. A guess that is
        in the way can be moved without being confirmed.
      </p>
      <TextArea
        label="Paste the state’s layout table, if you have it"
        placeholder="1   1-2   2   N/R   District Number"
        rows={2}
        autoFocus
        onChange={({ target }) => takeLayout(target.value)}
        hint={<span role="status">{outcome}</span>}
      />
      <PositionsTable
        positions={positions}
        onChange={(changed, change) => update((field) => (field === changed ? change : undefined))}
      />
      <div className="flex items-end justify-between gap-4">
        <TextField
          label="Record length"
          type="number"
          min={1}
          required
          value={length}
          onChange={({ target }) => setLength(target.value)}
          className="w-32"
        />
        <Tick
          label="Confirm them all"
          checked={positions.every(({ confirmed }) => confirmed)}
          onChange={({ target: { checked } }) => update(() => ({ confirmed: checked }))}
        />
      </div>
    </EditDialog>
  );
}
