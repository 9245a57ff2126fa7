import { and, asc, desc, eq, gte, isNotNull, isNull, lt, or, sql, type SQL } from "drizzle-orm";
import { alias, type SQLiteColumn } from "drizzle-orm/sqlite-core";
import { records } from "@/db/survey/schema";
import { schoolFromParameter, type RecordSearch } from "@/lib/domain/workbench";
import { foldName } from "@/lib/engine/records/record-identity";
import { findElement, findField, leafIds } from "@/lib/engine/records/record-image";
import { Refusal } from "@/lib/support/refusal";
import { withinScope } from "../findings/counts";
import type { ScopedSurvey } from "../handles/scoped-survey";
import { findRecord, type StoredRecord } from "./records";

export const SEARCH_PAGE = 50;

/** Editions call the same element by either name. */
const SEX_FIELDS = ["sex", "gender"];

const LAST_DIGITS = 4;

const SSN_DIGITS = 9;

/** A range and not LIKE, so that the index is used. */
function startsWith(column: SQLiteColumn, prefix: string): SQL | undefined {
  return and(gte(column, prefix), lt(column, `${prefix}\uffff`));
}

/** The records table, under its own name or another. */
type Rows = Record<"format" | "image" | "school", SQLiteColumn>;

function fieldStartsWith(
  rows: Rows,
  view: ScopedSurvey,
  formats: readonly string[],
  ids: readonly string[],
  prefix: string,
): SQL {
  const perFormat = formats.flatMap((format) => {
    const [element] = ids.flatMap((id) => findElement(view.rules.edition(format), id) ?? []);
    return element
      ? [
          and(
            eq(rows.format, format),
            sql`substr(${rows.image}, ${element.start + 1}, ${prefix.length}) = ${prefix}`,
          ),
        ]
      : [];
  });
  return or(...perFormat) ?? sql`false`;
}

/** Searches by the start of a number would tell its hidden digits, one after another. */
function isStartOfSsn(text: string): boolean {
  return /^\d+$/.test(text) && text.length < SSN_DIGITS;
}

function isIdentifier(text: string): boolean {
  return /\d/.test(text);
}

/** What a search asks of a record, apart from its name, identifier and key. */
function facts(rows: Rows, view: ScopedSurvey, search: RecordSearch): SQL | undefined {
  const formats = search.format ? [search.format] : view.survey.arrivedFormats();
  const school = schoolFromParameter(search.school);
  const born = search.birthDate?.replace(/(\d{4})-(\d\d)-(\d\d)/, "$2$3$1");
  return and(
    withinScope(rows.school, view.scope),
    school === undefined ? undefined : eq(rows.school, school),
    search.sex ? fieldStartsWith(rows, view, formats, SEX_FIELDS, search.sex) : undefined,
    born ? fieldStartsWith(rows, view, formats, ["birthDate"], born) : undefined,
  );
}

/**
 * Of a person's records that match, one stands for them: a named one if there is any, from the
 * earliest format. Different names under one identifier may be different people, and stay apart.
 */
function standsForPerson(view: ScopedSurvey, search: RecordSearch): SQL {
  const other = alias(records, "other");
  const rivals = and(
    eq(other.person, records.person),
    or(isNull(records.name), eq(other.name, records.name)),
    facts(other, view, search),
  );
  const formats = JSON.stringify(view.survey.arrivedFormats());
  const first = sql`select ${other.id} from ${records} ${other} indexed by records_person where ${rivals}
    order by ${other.name} is null, instr(${formats}, json_quote(${other.format})), ${other.status}, ${other.id} limit 1`;
  return sql`(${records.person} = '' or ${records.id} = (${first}))`;
}

export function textMatches(text: string, hasFormat: boolean, mayReveal: boolean): SQL | undefined {
  if (isIdentifier(text)) {
    const identifier = text.replace(/[\s-]/g, "").toUpperCase();
    // Lists show only the last four digits, so people search by them.
    const ending =
      identifier.length === LAST_DIGITS
        ? sql`substr(${records.person}, -4) = ${identifier}`
        : undefined;
    if (isStartOfSsn(identifier) && !mayReveal) return ending ?? sql`false`;
    return or(startsWith(records.person, identifier), ending);
  }
  const folded = foldName(text).replace(/\s*,\s*/, ", ");
  const [first = "", ...last] = folded.split(/\s+/);
  const firstNameFirst =
    last.length > 0 && !folded.includes(",")
      ? and(
          startsWith(records.name, last.join(" ")),
          sql`instr(${records.name}, ${`, ${first}`}) > 0`,
        )
      : undefined;
  const named = or(startsWith(records.name, folded), firstNameFirst);
  return hasFormat
    ? sql`${records.person} in (select ${records.person} from ${records} where ${named})`
    : named;
}

/** With a format, its records in key order. Without one, people in order of name or identifier. */
export function matchingRecords(
  view: ScopedSurvey,
  search: RecordSearch,
  mayReveal = false,
): StoredRecord[] {
  const { survey } = view;
  const { format } = search;
  const text = search.text.trim();
  const order = format ? "key" : isIdentifier(text) ? "person" : "name";
  const conditions = [
    facts(records, view, search),
    format ? eq(records.format, format) : standsForPerson(view, search),
  ];
  if (order === "name") conditions.push(isNotNull(records.name));
  if (text) conditions.push(textMatches(text, format !== undefined, mayReveal));
  for (const [id, prefix] of Object.entries(search.key)) {
    if (!format || !findElement(view.rules.edition(format), id))
      throw new Refusal("invalid", `"${id}" is not a field of the format being browsed.`);
    if (!prefix) continue;
    const edition = view.rules.edition(format);
    if (!leafIds(edition, edition.key).includes(id))
      throw new Refusal("invalid", `"${id}" is not a key field of the format being browsed.`);
    const isGuess = findField(edition, id)?.sensitive && isStartOfSsn(prefix) && !mayReveal;
    conditions.push(
      isGuess
        ? textMatches(prefix, true, false)
        : fieldStartsWith(records, view, [format], [id], prefix),
    );
  }

  const last = search.after === undefined ? undefined : findRecord(survey, search.after);
  if (last) conditions.push(sql`(${records[order]}, ${records.id}) > (${last[order]}, ${last.id})`);
  return survey.db
    .select()
    .from(records)
    .where(and(...conditions))
    .orderBy(records[order], records.id)
    .limit(SEARCH_PAGE)
    .all();
}

/** The id of the record before or after this one, in key order. */
export function neighbour(
  { survey, scope }: ScopedSurvey,
  record: StoredRecord,
  side: "<" | ">",
): number | null {
  const order = side === ">" ? asc : desc;
  const beyond = sql`(${records.key}, ${records.id}) ${sql.raw(side)} (${record.key}, ${record.id})`;
  const row = survey.db
    .select({ id: records.id })
    .from(records)
    .where(and(eq(records.format, record.format), beyond, withinScope(records.school, scope)))
    .orderBy(order(records.key), order(records.id))
    .limit(1)
    .get();
  return row?.id ?? null;
}
