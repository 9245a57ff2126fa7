import type { Edition, Field } from "@/lib/engine/edition";
import { leafIds, widthOf } from "@/lib/engine/records/record-image";
import type { SentRecord } from "@/lib/engine/rules/initial-edit";
import type { ColumnsAsk, ReadOptions } from "../read-options";
import {
  SAMPLE_RECORDS,
  type FileIdentity,
  type FileSample,
  type SurveyFile,
} from "../survey-file";
import { unreadable } from "../unreadable";
import type { Habits } from "./cell-reader";
import {
  answeredColumns,
  askForColumns,
  checkForRivalColumns,
  chooseGrid,
  findGrids,
  gridNotes,
  someOf,
  type Search,
} from "./choose-grid";
import type { Grid } from "./grid";
import { findHabits } from "./habits";
import type { Target } from "./headings";
import { RowReader } from "./row-reader";
import type { Sheet } from "./sheet";

/** Whatever the kind of submission, adding is the one transaction that cannot overwrite or delete. */
const DEFAULT_TRANSACTION = "A";
/** These are the same in every row, so people leave them out. */
const OFTEN_LEFT_OUT = ["district", "year", "survey", "transaction"];
const USUAL_HABITS: Habits = { amounts: "dollars", dateOrder: "month-first" };

export function targetsOf({ fields, composites }: Edition): Target[] {
  return [
    ...fields.map(({ id, name }) => ({ id, name, fills: [id] })),
    ...composites.map(({ id, name, fields: fills }) => ({ id, name, fills })),
  ];
}

function namesOf(fields: readonly Field[]): string {
  return someOf(fields.map(({ name }) => name));
}

function missingFields(grid: Grid, edition: Edition): Field[] {
  const filled = grid.filled();
  return edition.fields.filter(({ id }) => !filled.has(id));
}

function defaultsFor(
  missing: readonly Field[],
  { district, year, survey }: Partial<FileIdentity>,
): Record<string, string> {
  const known = new Map(
    Object.entries({ district, year, survey, transaction: DEFAULT_TRANSACTION }),
  );
  return Object.fromEntries(
    missing.flatMap((field) => {
      const value = known.get(field.id);
      return value && value.length <= widthOf(field) ? [[field.id, value]] : [];
    }),
  );
}

/** A heading that is not known matters only while some field is still without a column. */
function checkForUnknownColumns(
  grid: Grid,
  { fileName, targets }: Search,
  missing: readonly Field[],
): void {
  const unknown = grid.unknownColumns();
  if (unknown.length === 0 || missing.length === 0) return;
  const open = targets.filter(({ fills }) =>
    fills.every((id) => missing.some((field) => field.id === id)),
  );
  const headings = someOf(unknown.map(({ heading }) => heading));
  throw askForColumns(
    `${fileName} has no column for ${namesOf(missing)}, and no data element is called ${headings}. `,
    grid,
    unknown,
    open,
  );
}

function columnNotes(
  grid: Grid,
  missing: readonly Field[],
  defaults: Readonly<Record<string, string>>,
): string[] {
  const leftOut = grid.columns.filter(({ target }) => !target).map(({ heading }) => heading);
  const blank = missing.filter(({ id }) => defaults[id] === undefined);
  return [
    ...(leftOut.length > 0 ? [`Columns left out: ${someOf(leftOut)}.`] : []),
    ...missing
      .filter((field) => !blank.includes(field))
      .map(
        ({ id, name }) => `There is no column for "${name}", so every record has ${defaults[id]}.`,
      ),
    ...(blank.length > 0 ? [`Left blank, for want of a column: ${namesOf(blank)}.`] : []),
  ];
}

/** A CSV file or a workbook, whose values are found by heading. */
export class SpreadsheetFile implements SurveyFile {
  readonly byName = true;
  private readingNotes: () => string[] = () => [];

  constructor(
    readonly name: string,
    private readonly sheets: readonly Sheet[],
    private readonly options: ReadOptions,
    private readonly openingNotes: readonly string[],
  ) {}

  /** Every question is asked here, before the first record is given out. */
  records(edition: Edition, identity: Partial<FileIdentity> = {}): Iterable<SentRecord> {
    const search = this.searchFor(edition);
    const grid = chooseGrid(search);
    if (!grid) return [];
    const missing = missingFields(grid, edition);
    const defaults = defaultsFor(missing, identity);
    checkForRivalColumns(grid, search);
    checkForUnknownColumns(grid, search, missing);
    const key = leafIds(edition, edition.key);
    const needed = missing.filter(
      ({ id, codes = [] }) =>
        key.includes(id) && defaults[id] === undefined && !codes.some(({ code }) => code === ""),
    );
    if (needed.length > 0) {
      throw unreadable(
        `${this.name} has no column for ${namesOf(needed)}, which every ${edition.format.name} record needs. Add what is missing, or start from the template.`,
      );
    }

    const reader = new RowReader(grid, edition, findHabits(grid, edition, search), defaults);
    this.readingNotes = () => [
      ...gridNotes(grid, search),
      ...columnNotes(grid, missing, defaults),
      ...reader.notes(),
    ];
    return {
      *[Symbol.iterator]() {
        for (const row of grid.rows()) yield reader.read(row);
      },
    };
  }

  notes(): string[] {
    return [...this.openingNotes, ...this.readingNotes()];
  }

  sample(edition: Edition): FileSample {
    const [grid] = findGrids(this.searchFor(edition));
    if (!grid) return { fit: 0, images: [], isEmpty: true };
    const matched = grid.filled().size;
    const missing = missingFields(grid, edition).filter(({ id }) => !OFTEN_LEFT_OUT.includes(id));
    // People add columns of their own more readily than they drop the state's.
    const faults = missing.length + grid.unknownColumns().length / 2;
    const reader = new RowReader(grid, edition, () => USUAL_HABITS, {});
    const images = grid.sample.slice(0, SAMPLE_RECORDS).map((row) => reader.read(row).image);
    return { fit: matched === 0 ? 0 : matched / (matched + faults), images, isEmpty: false };
  }

  answeredColumns(edition: Edition): ColumnsAsk | undefined {
    return answeredColumns(this.searchFor(edition));
  }

  private searchFor(edition: Edition): Search {
    return {
      fileName: this.name,
      sheets: this.sheets,
      targets: targetsOf(edition),
      options: this.options,
    };
  }
}
