import type { Field } from "@/lib/engine/edition";
import { countsTowardsSchools } from "@/lib/engine/records/record-identity";
import { readText, widthOf } from "@/lib/engine/records/record-image";
import { listsRefusals } from "../listings";
import { KIND_NAMES } from "../model/front-matter";
import {
  fieldsOf,
  identifyingFields,
  type ListedFinding,
  type ListedRecord,
} from "../model/listed-record";
import type { ListingPart } from "../model/listing-parts";
import type { Listing, ReportSource } from "../report";
import { WHOLE_DISTRICT_NAME } from "../report-schools";

/** Only counts and line numbers are numbers. An identifier is text, to keep its leading zeros. */
export type CellValue = string | number | null;

export interface Column {
  heading: string;
  /** In characters. */
  width: number;
  numeric?: boolean;
  /** Implied in the whole numbers that a numeric column holds. */
  decimals?: number;
}

interface Row {
  /** Absent for a finding about the whole district. */
  school?: string;
  finding: ListedFinding;
  /** Absent for an aggregate. */
  record?: ListedRecord;
}

interface FindingColumn extends Column {
  read: (row: Row) => CellValue | undefined;
}

/** A listing as one row for each finding. */
export interface FindingTable {
  columns: readonly Column[];
  rowsOf(part: ListingPart): CellValue[][];
}

function column(heading: string, width: number, read: FindingColumn["read"]): FindingColumn {
  return { heading, width, read };
}

function lineColumn(heading: string, read: FindingColumn["read"]): FindingColumn {
  return { heading, width: 13, numeric: true, read };
}

function fieldColumn(field: Field): FindingColumn {
  const width = Math.max(widthOf(field) + 2, 16);
  return column(field.name, width, ({ record }) => record && readText(record.image, field));
}

function findingColumns(source: ReportSource, listing: Listing): FindingColumn[] {
  const { edition } = source;
  const schoolNames = new Map(source.schools.map(({ number, name }) => [number, name]));
  const names = (ids: readonly string[]): string =>
    fieldsOf(edition, ids)
      .map(({ name }) => name)
      .join("; ");
  const values = (ids: readonly string[], image: string): string =>
    fieldsOf(edition, ids)
      .map((field) => readText(image, field) || "(blank)")
      .join("; ");

  const kept = lineColumn("Line kept", ({ record }) => record?.kept?.line);
  const nulled = [
    column("Nulled", 20, ({ record }) => record && names(record.nulled)),
    column("Pending", 14, ({ record }) => record && values(record.nulled, record.image)),
  ];
  const ofSchool = [
    column("School", 10, ({ school }) => school ?? ""),
    column("School name", 36, ({ school }) =>
      school === undefined ? WHOLE_DISTRICT_NAME : schoolNames.get(school),
    ),
  ];
  return [
    ...(countsTowardsSchools(edition) ? ofSchool : []),
    lineColumn("Line", ({ record }) => record?.line),
    ...(listing === "duplicate-report" ? [kept] : []),
    ...identifyingFields(edition).map(fieldColumn),
    column("Rule", 8, ({ finding }) => finding.rule),
    column("Kind", 16, ({ finding }) => kindLabel(finding)),
    column("Title", 32, ({ finding }) => finding.title),
    column("Fields", 28, ({ finding }) => names(finding.fields)),
    column(
      "Values sent",
      20,
      ({ finding, record }) => record && values(finding.fields, record.image),
    ),
    ...(source.final && !listsRefusals(listing) ? nulled : []),
    column("Message", 70, ({ finding }) => finding.message),
    column("Remedy", 55, ({ finding }) => finding.remedy),
  ];
}

export function kindLabel({ kind, local }: Pick<ListedFinding, "kind" | "local">): string {
  return local ? `${KIND_NAMES[kind]} (local)` : KIND_NAMES[kind];
}

function rowsIn(part: ListingPart): Row[] {
  if (part.type === "aggregate") return [{ school: part.school?.number, finding: part.finding }];
  if (part.type !== "record") return [];
  const { record } = part;
  return record.findings.map((finding) => ({ school: record.school, finding, record }));
}

export function findingTable(source: ReportSource, listing: Listing): FindingTable {
  const columns = findingColumns(source, listing);
  return {
    columns,
    rowsOf: (part) => rowsIn(part).map((row) => columns.map(({ read }) => read(row) ?? null)),
  };
}
