import type { ClassSchedule, Funding, Nulling, SummaryDeclaration } from "./declarations";
import type { Component } from "./state-profile";

/** One year's layout and rules of a reporting format. Plain data, so it travels to the browser. */
export interface Edition {
  format: Format;
  /** The school year in which this edition took effect, such as "0304". */
  year: string;
  /** Where the layout and rules come from, and how far to trust them. */
  source: string;
  /** The state's layout is not known at all: the fields and their positions are our own. */
  localLayout?: boolean;
  length: number;
  /** A format that has a year but no survey has the one survey "". */
  surveys: string[];
  /** Why a survey is complete without this format. It is still taken if it is sent. */
  optional?: string;
  fields: Field[];
  composites: Composite[];
  key: string[];
  links: Record<Link, string[]>;
  /** For a format with no school field: the format that gives each person's school. */
  schoolFrom?: string;
  /** Where the error file carries rule numbers, in layouts that reserve room for them. */
  errorCodes?: Span;
  relations: Record<string, Relation>;
  /** Table ids, each with the year of the built-in rows that serve until others are supplied. */
  tables: Record<string, string>;
  definitions: Record<string, string>;
  rules: Rule[];
  funding?: Funding;
  schedule?: ClassSchedule;
  summary?: SummaryDeclaration;
}

export const LOCAL_LAYOUT_NOTE =
  "The layout and rules are Editcycle's own, since the state's were not available. Passing them says nothing of what the state will accept.";

export interface Format {
  id: string;
  name: string;
  component: Component;
  /** Position among the formats of a survey, on screen and when loading. */
  order: number;
  /** Data set numbers by kind, such as `submitted` or `edit-listing`. */
  dataSets: Record<string, string>;
  /** The codes and option numbers of the state's own screens for this format. */
  screens?: string[];
}

/** Zero-based and half-open, as `String.slice` takes them. */
export interface Span {
  start: number;
  end: number;
}

export const FIELD_TYPES = ["text", "digits", "number", "money", "date"] as const;
export type FieldType = (typeof FIELD_TYPES)[number];

export interface Field extends Span {
  id: string;
  name: string;
  type: FieldType;
  decimals: number;
  /** A number or money field that can be negative. */
  signed?: boolean;
  codes?: Code[];
  table?: string;
  help?: string;
  /** The heading under which forms show this field, and those after it. */
  section?: string;
  /** All but its last four characters are hidden. */
  sensitive: boolean;
  /** It is hidden, unless a field of one of the person's records has its `discloses` code. */
  withheld?: boolean;
  discloses?: string;
  /** No source gives this position. */
  provisional: boolean;
}

export interface Code {
  code: string;
  meaning: string;
}

/** A data element made of several fields. */
export interface Composite extends Span {
  id: string;
  name: string;
  fields: string[];
  /** Set on a repeating group, whose field ids are each member followed by its slot number. */
  repeats?: { slots: number; members: string[] };
}

/** The indexed ways in which records find one another. */
export const LINKS = ["person", "group", "school"] as const;
export type Link = (typeof LINKS)[number];

export interface Relation {
  format: string;
  by: Link;
  /** Further fields that must agree. */
  match: { theirs: string; ours: string }[];
  /** A relation to our own format. This one then starts from its records, and not from ours. */
  via?: string;
  /** Our field that names the district whose records are meant, if it may not be our own. */
  district?: string;
  /** The survey of the same year whose records are meant, if it is not our own. */
  survey?: string;
}

export const RULE_KINDS = ["reject", "duplicate", "validation", "exception", "aggregate"] as const;
export type RuleKind = (typeof RULE_KINDS)[number];

/** No pack has a rule of the last kind: it is an error that only the state has raised. */
export const FINDING_KINDS = [...RULE_KINDS, "returned"] as const;
export type FindingKind = (typeof FINDING_KINDS)[number];

export interface Rule {
  number: string;
  kind: RuleKind;
  title: string;
  /** What would be right. The values sent are put before it when a finding is explained. */
  message: string;
  remedy: string;
  when?: string;
  require?: string;
  /** A sentence with `{expressions}`, for values that lie outside the record. */
  detail?: string;
  /** On a duplicate rule: the record with the highest value is kept, not the first. */
  keepHighest?: string;
  /** On an aggregate: one school that meets it is enough, and failing that the district is reported. */
  anySchool?: boolean;
  nulls?: Nulling;
  /** The transaction code that marks this kind of error in a validation error file. */
  returnCode?: string;
  /** Why this rule cannot be run at all. */
  unchecked?: string;
  /** Ours, not the state's. */
  local: boolean;
  note?: string;
}

export type ScheduleEdition = Edition & { schedule: ClassSchedule };
