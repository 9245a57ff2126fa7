import { z } from "zod";
import { CLASS_MEMBERS, SUMMARY_SIDES } from "../declarations";
import { FIELD_TYPES, LINKS, RULE_KINDS } from "../edition";
import { isSchoolYear } from "../school-year";
import { COMPONENTS } from "../state-profile";
import { CALENDAR_DATES } from "../survey-context";
import { COLUMN_TYPES } from "../table";

// Packs are read with YAML's failsafe schema, in which every scalar is a text. That keeps 0021,
// 00000850 and N as they are written; numbers and flags are converted here.

const text = z.string().trim().min(1);
const whole = z.string().regex(/^\d+$/, "Write a whole number").transform(Number);
const upTo = (most: number): z.ZodType<number, string> => whole.pipe(z.number().max(most));
const flag = z.stringbool();
const name = z.string().regex(/^[a-z][A-Za-z0-9]*$/, "Write a name in camelCase");
const id = z.string().regex(/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/, "Write an id in kebab-case");
const schoolYear = z.string().refine(isSchoolYear, "Write a school year such as 0304");
const ruleNumber = z.string().regex(/^[1-9A-Z][0-9A-Z#$]{0,3}$/, "Write a number such as 7 or 2A");

const span = z
  .string()
  .regex(/^[1-9]\d*(-[1-9]\d*)?$/, "Write positions as 42 or 43-50")
  .transform((positions) => {
    const [first = 0, last = first] = positions.split("-").map(Number);
    return { start: first - 1, end: last };
  })
  .refine(({ start, end }) => start < end, "The last position is before the first");

const leafField = z.strictObject({
  use: name.optional(),
  name: text.optional(),
  at: span.optional(),
  type: z.enum(FIELD_TYPES).optional(),
  decimals: upTo(15).optional(),
  signed: flag.optional(),
  codes: z.record(z.string(), z.string()).optional(),
  table: id.optional(),
  help: text.optional(),
  section: text.optional(),
  sensitive: flag.optional(),
  withheld: flag.optional(),
  discloses: text.optional(),
  provisional: flag.optional(),
});

const field = leafField.extend({
  after: name.optional(),
  repeats: upTo(50).optional(),
  parts: z.record(name, leafField).optional(),
});

const values = z.record(name, z.string());

const given = z.strictObject({
  district: z.string().optional(),
  year: schoolYear.optional(),
  survey: z.string().optional(),
  today: z.iso.date().optional(),
  update: flag.optional(),
  stored: flag.optional(),
  calendar: z.partialRecord(z.enum(CALENDAR_DATES), z.iso.date()).optional(),
  tables: z.record(id, z.array(values)).optional(),
  related: z.record(name, z.array(values)).optional(),
  earlier: z.array(values).optional(),
});

const example = z
  .object({ given: given.optional() })
  .catchall(z.string())
  .transform(({ given = {}, ...record }) => ({ given, record }));

const ruleBody = z.strictObject({
  kind: z.enum(RULE_KINDS).optional(),
  title: text.optional(),
  message: text.optional(),
  remedy: text.optional(),
  detail: text.optional(),
  note: text.optional(),
  when: text.optional(),
  require: text.optional(),
  codes: name.optional(),
  number: name.optional(),
  min: whole.optional(),
  max: whole.optional(),
  keepHighest: text.optional(),
  anySchool: flag.optional(),
  nulls: z
    .strictObject({
      field: name,
      across: z.enum(["record", "person"]).default("record"),
      format: id.optional(),
    })
    .optional(),
  returnCode: z.string().length(1).optional(),
  unchecked: text.optional(),
  local: flag.optional(),
  given: given.optional(),
  passes: z.array(example).optional(),
  fails: z.array(example).optional(),
  skips: z.array(example).optional(),
});

const relation = z.strictObject({
  format: id,
  by: z.enum(LINKS),
  via: name.optional(),
  district: name.optional(),
  survey: z.string().length(1).optional(),
  match: z
    .array(z.string().regex(/^\w+(=\w+)?$/, "Write a field, or theirField=ourField"))
    .default([])
    .transform((pairs) =>
      pairs.map((pair) => {
        const [theirs = "", ours = theirs] = pair.split("=");
        return { theirs, ours };
      }),
    ),
});

const summary = z.strictObject({
  title: text,
  by: name,
  line: name,
  amount: name,
  parts: z.array(z.strictObject({ name: text, codes: text, side: z.enum(SUMMARY_SIDES) })).min(1),
  sections: z
    .array(z.strictObject({ name: text, codes: text.optional(), format: id.optional() }))
    .default([]),
});

const shared = {
  fields: z.record(name, field).default({}),
  tables: z.record(id, z.union([z.literal("supplied"), schoolYear])).default({}),
  define: z.record(name, text).default({}),
};

export const commonDocument = z.strictObject({
  ...shared,
  rules: z.record(id, ruleBody).default({}),
});

export const editionDocument = z.strictObject({
  ...shared,
  name: text.optional(),
  source: text,
  extends: schoolYear.optional(),
  common: z.array(id).default([]),
  localLayout: flag.optional(),
  provisional: flag.optional(),
  length: upTo(2000).optional(),
  surveys: z.array(z.string().length(1)).optional(),
  optional: text.optional(),
  key: z.array(name).min(1).optional(),
  person: z.array(name).optional(),
  group: z.array(name).optional(),
  schoolFrom: id.optional(),
  errorCodes: span.optional(),
  funding: z
    .strictObject({
      fte: name,
      program: name,
      grade: name,
      groups: z.record(text, z.array(text)).default({}),
    })
    .optional(),
  schedule: z
    .strictObject({
      of: z.enum(CLASS_MEMBERS),
      roster: name,
      course: name,
      titles: z.array(id).default([]),
      order: z.array(name).default([]),
      shows: z.array(name).default([]),
    })
    .optional(),
  relations: z.record(name, relation).default({}),
  summary: summary.optional(),
  example: example.optional(),
  rules: z
    .array(ruleBody.extend({ rule: ruleNumber, use: id.optional() }))
    .max(1000)
    .default([]),
  deleted: z
    .strictObject({
      fields: z.array(name).default([]),
      rules: z.array(ruleNumber).default([]),
      tables: z.array(id).default([]),
    })
    .optional(),
});

export const formatDocument = z.strictObject({
  name: text,
  component: z.enum(COMPONENTS),
  order: whole,
  screens: z.array(text).optional(),
  dataSets: z.record(id, z.string().regex(/^\d{5}$/, "Write a five-digit number")).default({}),
});

export const tableDocument = z.strictObject({
  name: text,
  key: z.array(name).min(1),
  label: name.optional(),
  personal: flag.optional(),
  columns: z.record(
    name,
    z.strictObject({
      heading: text,
      type: z.enum(COLUMN_TYPES).default("text"),
      width: upTo(100).optional(),
      optional: flag.default(false),
      default: z.string().optional(),
    }),
  ),
  builtIn: z
    .record(schoolYear, z.strictObject({ source: text, provisional: text.optional() }))
    .default({}),
});

export type CommonDocument = z.output<typeof commonDocument>;
export type EditionDocument = z.output<typeof editionDocument>;
export type FieldDocument = z.output<typeof field>;
export type RuleDocument = z.output<typeof ruleBody>;
export type Example = z.output<typeof example>;
