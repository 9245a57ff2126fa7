/** One thing that a form can change, and that is merged as a whole: a field, or a cell of a grid. */
export interface Part<Whole> {
  /** Unique among a form's parts. */
  id: string;
  label: string;
  /** Versions with the same text agree. Empty for a part that is blank or absent. */
  text(whole: Whole): string;
  copy(from: Whole, into: Whole): Whole;
}

export interface Sides<Whole> {
  /** What the form was filled from. */
  opened: Whole;
  /** What is stored now. */
  theirs: Whole;
  mine: Whole;
}

export type Side = "theirs" | "mine";

export interface PartChange<Whole> {
  part: Part<Whole>;
  /** A part that both changed in the same way counts as theirs. */
  by: Side | "both";
}

/** The parts that either side has changed. */
export function changedParts<Whole>(
  parts: readonly Part<Whole>[],
  { opened, theirs, mine }: Sides<Whole>,
): PartChange<Whole>[] {
  return parts.flatMap((part): PartChange<Whole>[] => {
    const [was, their, my] = [part.text(opened), part.text(theirs), part.text(mine)];
    if (my === was || my === their) return their === was ? [] : [{ part, by: "theirs" }];
    return [{ part, by: their === was ? "mine" : "both" }];
  });
}

/** The side chosen for each part that both changed, by its id. */
export type Choices = Readonly<Record<string, Side | undefined>>;

/** The parts in which mine goes over theirs. Where both changed one, only a choice makes it so. */
export function partsToKeep<Whole>(
  changes: readonly PartChange<Whole>[],
  choices: Choices,
): Part<Whole>[] {
  return changes
    .filter(({ part, by }) => (by === "both" ? choices[part.id] : by) === "mine")
    .map(({ part }) => part);
}

export function merge<Whole>(kept: readonly Part<Whole>[], { theirs, mine }: Sides<Whole>): Whole {
  return kept.reduce((into, part) => part.copy(mine, into), theirs);
}

export function plainText(value: unknown): string {
  if (typeof value === "boolean") return value ? "Yes" : "No";
  return typeof value === "string" || typeof value === "number" ? String(value) : "";
}

type Wording<Value> = string | readonly [label: string, text: (value: Value) => string];

/** A part for each member that is given a label. One that is no plain value needs its text too. */
export function memberParts<Whole extends object>(wordings: {
  [Member in keyof Whole]?: Wording<Whole[Member]>;
}): Part<Whole>[] {
  return (Object.entries(wordings) as [keyof Whole & string, Wording<unknown>][]).map(
    ([id, wording]) => {
      const [label, textOf] = typeof wording === "string" ? [wording, plainText] : wording;
      return {
        id,
        label,
        text: (whole) => textOf(whole[id]),
        copy: (from, into) => ({ ...into, [id]: from[id] }),
      };
    },
  );
}

/** The rows with one put in the place of that which matches, or at the end. Without one, it is removed. */
export function withRow<Row>(
  rows: readonly Row[],
  matches: (row: Row) => boolean,
  row: Row | undefined,
): Row[] {
  if (row === undefined) return rows.filter((each) => !matches(each));
  return rows.some(matches) ? rows.map((each) => (matches(each) ? row : each)) : [...rows, row];
}

interface RowWording<Row> {
  key: (row: Row) => string;
  label: (row: Row) => string;
  text: (row: Row) => string;
}

/** A part for each row that any of the versions has in a list. */
export function rowParts<List extends string, Row, Whole extends Record<List, readonly Row[]>>(
  versions: readonly (Whole & Record<List, readonly Row[]>)[],
  list: List,
  { key, label, text }: RowWording<Row>,
): Part<Whole>[] {
  const rows = new Map(versions.flatMap((whole) => whole[list].map((row: Row) => [key(row), row])));
  return [...rows].map(([id, example]) => {
    const matches = (row: Row): boolean => key(row) === id;
    return {
      id: `${list} ${id}`,
      label: label(example),
      text: (whole) => whole[list].filter(matches).map(text).join(),
      copy: (from, into) => ({
        ...into,
        [list]: withRow(into[list], matches, from[list].find(matches)),
      }),
    };
  });
}
