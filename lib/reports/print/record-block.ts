import type { Edition, Field } from "@/lib/engine/edition";
import { leafIds, readText, widthOf } from "@/lib/engine/records/record-image";
import { listsRefusals } from "../listings";
import { KIND_NAMES } from "../model/front-matter";
import {
  fieldsOf,
  identifyingFields,
  nullText,
  type ListedFinding,
  type ListedRecord,
} from "../model/listed-record";
import type { Listing } from "../report";
import { fieldGrid, type Cell } from "./field-grid";
import {
  at,
  band,
  BLANK_LINE,
  endingAt,
  PAGE_WIDTH,
  paragraph,
  ruled,
  type Block,
  type Line,
} from "./line";

const MESSAGE_COLUMN = 9;

function marksByField(edition: Edition, findings: readonly ListedFinding[]): Map<string, string> {
  const marks = new Map<string, string>();
  for (const { rule, fields } of findings) {
    for (const id of leafIds(edition, fields)) {
      marks.set(id, `${marks.get(id) ?? ""} *${rule}`.trimStart());
    }
  }
  return marks;
}

function cellsOf(field: Field, { image, kept, nulled, pending }: ListedRecord, marks = ""): Cell[] {
  const sent = readText(image, field);
  const values = kept ? [sent, readText(kept.image, field)] : [sent];
  const cell = { label: field.name, width: widthOf(field), values, marks };
  if (!pending.includes(field.id)) return [cell];
  return [
    nulled.includes(field.id) ? { ...cell, values: [nullText(field)] } : cell,
    { ...cell, label: `${field.name} pending`, marks: "" },
  ];
}

function findingLines(finding: ListedFinding, listing: Listing): Line[] {
  const notes = [
    ...(listsRefusals(listing) ? [] : [`${KIND_NAMES[finding.kind]}.`]),
    ...(finding.local ? ["Local rule."] : []),
  ];
  const mark = at(1, `*${finding.rule}`, "alert");
  return [
    ...paragraph(MESSAGE_COLUMN, [...notes, finding.message].join(" "), "plain", mark),
    ...paragraph(MESSAGE_COLUMN, finding.remedy, "label"),
  ];
}

function placeOf({ line, kept }: ListedRecord): string {
  const place = line === null ? "Entered on-line" : `Line ${line}`;
  if (!kept) return place;
  return `${place}, a duplicate of ${kept.line === null ? "a record entered on-line" : `line ${kept.line}`}`;
}

function headingOf(record: ListedRecord): Line {
  const { status } = record;
  const outcome = status === "accepted" ? "" : `Record not loaded: ${status}`;
  return band(at(1, placeOf(record), "strong"), endingAt(PAGE_WIDTH - 1, outcome, "alert"));
}

/** Prints one listing's records: every field of a refused record, and only the fields at issue of a loaded one. */
export function recordPrinter(edition: Edition, listing: Listing): (record: ListedRecord) => Block {
  const everyField = edition.fields.toSorted((a, b) => a.start - b.start);
  const identifying = identifyingFields(edition).map(({ id }) => id);
  return (record) => {
    const marks = marksByField(edition, record.findings);
    const fields = listsRefusals(listing)
      ? everyField
      : fieldsOf(edition, [...identifying, ...marks.keys(), ...record.pending]);
    const cells = fields.flatMap((field) => cellsOf(field, record, marks.get(field.id)));
    return [
      headingOf(record),
      ...fieldGrid(cells, record.kept && ["Duplicate", "Kept"]),
      ...ruled(record.findings.flatMap((finding) => findingLines(finding, listing))),
      BLANK_LINE,
    ];
  };
}

export function aggregateBlock(
  subject: "school" | "district",
  finding: ListedFinding,
  listing: Listing,
): Block {
  const heading = band(at(1, `The ${subject} as a whole`, "strong"));
  return [heading, ...findingLines(finding, listing), BLANK_LINE];
}
