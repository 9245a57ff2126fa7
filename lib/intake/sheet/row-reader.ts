import type { Composite, Edition, Field } from "@/lib/engine/edition";
import { isConcealed } from "@/lib/engine/records/masking";
import { buildImage, getElement, widthOf } from "@/lib/engine/records/record-image";
import type { SentRecord } from "@/lib/engine/rules/initial-edit";
import { listOf } from "@/lib/engine/rules/wording";
import {
  compositeReader,
  CONVERSIONS,
  fieldReader,
  type CellReader,
  type Conversion,
  type Habits,
} from "./cell-reader";
import { cleanCell } from "./cell-text";
import type { Grid } from "./grid";
import type { Row } from "./sheet";

const LONGEST_QUOTED = 60;

interface Placement {
  column: number;
  element: Field | Composite;
  fields: readonly Field[];
  read: CellReader;
}

interface Unplaced {
  placement: Placement;
  text: string;
  problem: string;
}

function isSensitive({ fields }: Placement): boolean {
  return fields.some(isConcealed);
}

/**
 * A value that cannot go in its field is kept after the end of the record, and the field is filled
 * with #, as a spreadsheet would fill it. A sensitive one starts in its field, where it is masked.
 */
function setAside({ placement, text }: Unplaced): { inField: string; after: string } {
  const width = widthOf(placement.element);
  if (!isSensitive(placement)) return { inField: "#".repeat(width), after: text };
  return { inField: text.slice(0, width), after: text.slice(width) };
}

function describe({ placement, text, problem }: Unplaced): string {
  const isQuoted = !isSensitive(placement) && text.length <= LONGEST_QUOTED;
  return `The spreadsheet's ${placement.element.name}${isQuoted ? `, "${text}",` : ""} ${problem}.`;
}

/** Lays a spreadsheet's rows out as records. It remembers what it had to convert. */
export class RowReader {
  private readonly placements: readonly Placement[];
  private readonly base: string;
  private readonly converted = new Map<Conversion, Set<Placement>>();

  constructor(
    private readonly grid: Grid,
    edition: Edition,
    habitsOf: (field: Field) => Habits,
    defaults: Readonly<Record<string, string>>,
  ) {
    this.base = buildImage(edition, defaults);
    this.placements = grid.columns
      .flatMap(({ index, target }) => {
        if (!target) return [];
        const element = getElement(edition, target.id);
        const fields = edition.fields.filter(({ id }) => target.fills.includes(id));
        const read =
          "type" in element
            ? fieldReader(element, habitsOf(element))
            : compositeReader(element, fields);
        return [{ column: index, element, fields, read }];
      })
      .sort((a, b) => a.element.start - b.element.start);
  }

  read(row: Row): SentRecord {
    const unplaced: Unplaced[] = [];
    const pieces: string[] = [];
    let position = 0;
    for (const placement of this.placements) {
      const { start, end } = placement.element;
      const raw = this.rawValue(placement, cleanCell(row.cells[placement.column] ?? ""), unplaced);
      pieces.push(this.base.slice(position, start), raw.padEnd(end - start));
      position = end;
    }
    pieces.push(this.base.slice(position));
    const record = { line: row.number, image: pieces.join("") };
    const stray = this.grid.strayCells(row);
    return stray === undefined && unplaced.length === 0
      ? record
      : this.withMisfit(record, row, stray, unplaced);
  }

  notes(): string[] {
    return Object.entries(CONVERSIONS).flatMap(([conversion, sentence]) => {
      const converted = this.converted.get(conversion as Conversion);
      const names = this.placements
        .filter((each) => converted?.has(each))
        .map(({ element }) => `"${element.name}"`);
      return names.length > 0 ? [`${sentence} ${listOf(names, "and")}.`] : [];
    });
  }

  private rawValue(placement: Placement, text: string, unplaced: Unplaced[]): string {
    const value = placement.read(text);
    if ("problem" in value) {
      const entry = { placement, text, problem: value.problem };
      unplaced.push(entry);
      return setAside(entry).inField;
    }
    if (value.conversion) {
      this.converted.set(
        value.conversion,
        (this.converted.get(value.conversion) ?? new Set()).add(placement),
      );
    }
    return value.raw;
  }

  private withMisfit(
    { line, image }: SentRecord,
    row: Row,
    stray: string | undefined,
    unplaced: readonly Unplaced[],
  ): SentRecord {
    const after = [
      ...unplaced.map((each) => setAside(each).after),
      ...this.grid.unheadedValues(row).map(cleanCell),
    ];
    const whole = [image, ...after.filter((text) => text !== "")].join(" ");
    // Under the wrong headings, any value may be an SSN, so none is quoted.
    if (stray !== undefined) {
      const detail = `The row ${stray}. A value that holds the separator needs quotation marks around it.`;
      return { line, image: whole, misfit: { detail, fields: [] } };
    }
    // A sensitive value's field is never named, and naming the rest would say that they are all.
    const fields = unplaced.some(({ placement }) => isSensitive(placement))
      ? []
      : unplaced.flatMap(({ placement }) => placement.fields.map(({ id }) => id));
    return { line, image: whole, misfit: { detail: unplaced.map(describe).join(" "), fields } };
  }
}
