import type { Composite, Edition, Field } from "@/lib/engine/edition";
import { maskImage } from "@/lib/engine/records/masking";
import { buildImage, getElement, widthOf } from "@/lib/engine/records/record-image";
import {
  fillingFor,
  joinReasons,
  reasonFor,
  unplacedCells,
  withCells,
} from "@/lib/engine/records/unplaced-cells";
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

/**
 * The field is filled with #, as a spreadsheet would fill it. An identifier keeps its start, or
 * everyone whose identifier did not fit would be taken for one person.
 */
function standIn({ element, fields }: Placement, text: string): string {
  const isIdentifier = fields.some(({ sensitive }) => sensitive);
  return isIdentifier ? text.slice(0, widthOf(element)) : fillingFor(element);
}

/** Lays a spreadsheet's rows out as records. It remembers what it had to convert. */
export class RowReader {
  private readonly placements: readonly Placement[];
  private readonly base: string;
  private readonly converted = new Map<Conversion, Set<Placement>>();

  constructor(
    private readonly grid: Grid,
    private readonly edition: Edition,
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
    if (stray !== undefined) return this.withStray(record, row, stray, unplaced);
    return unplaced.length === 0 ? record : this.withUnplaced(record, unplaced);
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
      unplaced.push({ placement, text, problem: value.problem });
      return standIn(placement, text);
    }
    if (value.conversion) {
      this.converted.set(
        value.conversion,
        (this.converted.get(value.conversion) ?? new Set()).add(placement),
      );
    }
    return value.raw;
  }

  /** Under the wrong headings any value may be an SSN, so none is quoted and no field is named. */
  private withStray(
    { line, image }: SentRecord,
    row: Row,
    stray: string,
    unplaced: readonly Unplaced[],
  ): SentRecord {
    const after = [
      ...unplaced.map(({ text }) => text),
      ...this.grid.unheadedValues(row).map(cleanCell),
    ];
    const whole = [image, ...after.filter((text) => text !== "")].join(" ");
    const detail = `The row ${stray}. A value that holds the separator needs quotation marks around it.`;
    return { line, image: whole, misfit: { detail, fields: [] } };
  }

  /** Everyone who sees the record reads its finding, so that quotes only what no mask would hide. */
  private withUnplaced(record: SentRecord, unplaced: readonly Unplaced[]): SentRecord {
    const { edition } = this;
    const cells = new Map(unplaced.map(({ placement, text }) => [placement.element.id, text]));
    const image = withCells(edition, record.image, cells);
    const shown = unplacedCells(edition, maskImage(edition, image));
    const reasons = unplaced.map(({ placement: { element }, text, problem }) => {
      const isQuoted = shown.get(element.id) === text && text.length <= LONGEST_QUOTED;
      return reasonFor(element, problem, isQuoted ? text : undefined);
    });
    return { line: record.line, image, misfit: joinReasons(edition, reasons) };
  }
}
