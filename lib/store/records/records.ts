import type { records } from "@/db/survey/schema";
import type { OpenFinding } from "@/lib/domain/counts";
import type { FindingKind, Link, RuleKind } from "@/lib/engine/edition";
import type { Finding, ReturnedFinding } from "@/lib/engine/finding";
import { RememberingSource } from "@/lib/engine/rules/related-records";
import type { RecordStatus } from "@/lib/engine/totals";
import type { Found } from "@/lib/load/file-lines";
import type { SurveyRecords } from "@/lib/load/survey-records";
import { INSERT, UPDATE } from "../handles/bulk-sql";
import type { SurveyDatabase } from "../handles/survey-database";
import { homeSchool } from "./home-schools";

// These run once for every record of a load, so they are prepared statements. Each column of
// `records` is one word, so a raw row has the shape that Drizzle gives it.

export type StoredRecord = typeof records.$inferSelect;

const LINK_COLUMNS: Record<Link, string> = {
  person: "person",
  group: "grouping",
  school: "school",
};
const PAGE_SIZE = 2000;

export function findRecord(survey: SurveyDatabase, id: number): StoredRecord | undefined {
  return survey.statement<StoredRecord>("select * from records where id = ?").get(id);
}

const ROW = `
  records (id, format, status, concern, key, school, person, grouping, name, image, version, submission, line)
  values (nullif(@id, 0), @format, @status, @concern, @key, @school, @person, @grouping, @name, @image, @version, @submission, @line)`;
const INDEXED = ["key", "school", "person", "grouping", "name"] as const;
const SET_UNINDEXED = `
  ${UPDATE} records set status = ?, concern = ?, image = ?, version = ?, submission = ?, line = ? where id = ?`;

/** Gives the record's id, which is new if it was 0. With `old`, indexes are left alone if they can be. */
export function writeRecord(
  survey: SurveyDatabase,
  record: StoredRecord,
  old?: StoredRecord,
): number {
  const { id, status, concern, image, version, submission, line } = record;
  if (old && INDEXED.every((column) => old[column] === record[column])) {
    survey.statement(SET_UNINDEXED).run(status, concern, image, version, submission, line, id);
    return id;
  }
  const sql = id === 0 ? `${INSERT} ${ROW}` : `replace into ${ROW}`;
  return Number(survey.statement(sql).run(record).lastInsertRowid);
}

/** The accepted record first, if there is one. */
export function recordsWithKey(
  survey: SurveyDatabase,
  format: string,
  key: string,
): StoredRecord[] {
  const found = survey
    .statement<StoredRecord>("select * from records where format = ? and key = ?")
    .all(format, key);
  return found.sort((a, b) => Number(b.status === "accepted") - Number(a.status === "accepted"));
}

export function acceptedWithKey(
  survey: SurveyDatabase,
  format: string,
  key: string,
): StoredRecord | undefined {
  const [first] = recordsWithKey(survey, format, key);
  return first?.status === "accepted" ? first : undefined;
}

export function linkedRecords(
  survey: SurveyDatabase,
  format: string,
  link: Link,
  value: string,
  status?: RecordStatus,
): StoredRecord[] {
  const only = status ? `and status = '${status}'` : "";
  const sql = `select * from records where ${LINK_COLUMNS[link]} = ? and format = ? ${only} order by id`;
  return survey.statement<StoredRecord>(sql).all(value, format);
}

const IN_PAGE = "from records where id >= ? and id < ? and +format = ?";

/** The parameters of `IN_PAGE`. Reading a page at a time lets the caller write as it goes. */
function* pagesOf(survey: SurveyDatabase, format: string): Generator<[number, number, string]> {
  const range = survey
    .statement<{ first: number | null; last: number }>(
      "select min(id) first, max(id) last from records where format = ?",
    )
    .get(format);
  if (!range?.first) return;
  for (let from = range.first; from <= range.last; from += PAGE_SIZE)
    yield [from, from + PAGE_SIZE, format];
}

export function* recordsOfFormat(survey: SurveyDatabase, format: string): Generator<StoredRecord> {
  const select = survey.statement<StoredRecord>(`select * ${IN_PAGE} order by id`);
  for (const page of pagesOf(survey, format)) yield* select.all(page);
}

/** By id. Two single columns are read in a quarter of the time that whole rows take. */
export function* imagesOfFormat(
  survey: SurveyDatabase,
  format: string,
  which: "accepted" | "all",
): Generator<Found> {
  const status = which === "accepted" ? "and status = 'accepted'" : "";
  const column = <Value>(name: string, page: unknown[]): Value[] =>
    survey.statement<Value>(`select ${name} ${IN_PAGE} ${status} order by id`).pluck().all(page);
  for (const page of pagesOf(survey, format)) {
    const images = column<string>("image", page);
    yield* column<number>("id", page).map((at, index) => ({ at, image: images[index] ?? "" }));
  }
}

interface FindingRow<Kind extends FindingKind = RuleKind> {
  rule: string;
  kind: Kind;
  fields: string;
  detail: string | null;
  excused: number;
}

function toFinding<Kind extends FindingKind>({
  rule,
  kind,
  fields,
  detail,
  excused,
}: FindingRow<Kind>): OpenFinding<Kind> {
  const finding: OpenFinding<Kind> = { rule, kind, fields: JSON.parse(fields) as string[] };
  if (detail !== null) finding.detail = detail;
  if (excused) finding.excused = true;
  return finding;
}

const ON_RECORD = "select rule, kind, fields, detail, excused from findings where record = ?";
const OURS = `${ON_RECORD} and kind <> 'returned' order by id`;
const RETURNED = `${ON_RECORD} and kind = 'returned' order by id`;

/** What our own rules found. */
export function findingsOf(survey: SurveyDatabase, record: number): OpenFinding[] {
  return survey.statement<FindingRow>(OURS).all(record).map(toFinding);
}

export function returnedFindingsOf(survey: SurveyDatabase, record: number): ReturnedFinding[] {
  return survey.statement<FindingRow<"returned">>(RETURNED).all(record).map(toFinding);
}

/** Our findings on a format's records, record by record, whether or not they were excused. */
export function* findingsOfFormat(
  survey: SurveyDatabase,
  format: string,
): Generator<[number, Finding[]]> {
  const sql = `
    select record, rule, kind, fields, detail, 0 excused from findings
    where record > 0 and +format = @format and kind <> 'returned' order by record, id`;
  let last: [number, Finding[]] | undefined;
  for (const row of survey.rows<FindingRow & { record: number }>(sql, { format })) {
    if (last && last[0] !== row.record) yield last;
    if (last?.[0] !== row.record) last = [row.record, []];
    last[1].push(toFinding(row));
  }
  if (last) yield last;
}

/** A format's aggregate findings, by school. */
export function aggregatesOf(survey: SurveyDatabase, format: string): Map<string, OpenFinding[]> {
  const sql = "select * from findings where record = 0 and +format = ? order by id";
  const bySchool = new Map<string, OpenFinding[]>();
  for (const row of survey.statement<FindingRow & { school: string }>(sql).all(format)) {
    bySchool.set(row.school, [...(bySchool.get(row.school) ?? []), toFinding(row)]);
  }
  return bySchool;
}

const acceptedBy = (columns: string): Record<Link, string> => {
  const by = (link: Link): string =>
    `select ${columns} from records where ${LINK_COLUMNS[link]} = ? and format = ? and status = 'accepted' order by id`;
  return { person: by("person"), group: by("group"), school: by("school") };
};
const LINKED_IMAGES = acceptedBy("image");
const LINKED_FOUND = acceptedBy("id at, image");

/** The accepted records of a survey, as rules see them. */
export class StoredSource extends RememberingSource implements SurveyRecords {
  constructor(private readonly survey: SurveyDatabase) {
    super();
  }

  find(format: string, link: Link, value: string): Found[] {
    return this.survey.statement<Found>(LINKED_FOUND[link]).all(value, format);
  }

  all(format: string): Iterable<Found> {
    return imagesOfFormat(this.survey, format, "accepted");
  }

  schools(format: string): string[] {
    const sql = "select distinct school from records where format = ?";
    return this.survey.statement<string>(sql).pluck().all(format);
  }

  homeSchool(format: string, person: string): string {
    return homeSchool(this.survey, format, person);
  }

  protected override fetch(format: string, link: Link, value: string): string[] {
    return this.survey.statement<string>(LINKED_IMAGES[link]).pluck().all(value, format);
  }
}

/** All of them if any is rejected or has a validation, and otherwise none. */
export function recordsOfPersonInError(survey: SurveyDatabase, person: string): StoredRecord[] {
  const isInError =
    "select 1 from records where person = ? and (status = 'rejected' or concern = 'validation')";
  if (!survey.statement(isInError).get(person)) return [];
  return survey
    .statement<StoredRecord>("select * from records where person = ? order by id")
    .all(person);
}

/** Whether it is stored as rejected, or as a duplicate. */
export function isRefused(survey: SurveyDatabase, id: number): boolean {
  const sql = "select 1 from records where id = ? and status <> 'accepted'";
  return survey.statement(sql).get(id) !== undefined;
}

const SET_CONCERN = `${UPDATE} records set concern = ? where id = ?`;

export function setConcern(
  survey: SurveyDatabase,
  id: number,
  concern: StoredRecord["concern"],
): void {
  survey.statement(SET_CONCERN).run(concern, id);
}

/** Its correction moves with it. */
export function setSchool(survey: SurveyDatabase, id: number, school: string): void {
  survey.statement("update records set school = ? where id = ?").run(school, id);
  survey.statement("update corrections set school = ? where record = ?").run(school, id);
}

export function dropRecord(survey: SurveyDatabase, id: number): void {
  survey.statement("delete from records where id = ?").run(id);
}

/** The same person's other records, up to a number that no real person reaches. */
export function recordsBeside(
  survey: SurveyDatabase,
  { person, id }: StoredRecord,
): StoredRecord[] {
  const sql = "select * from records where person = ? and id <> ? limit 500";
  return survey.statement<StoredRecord>(sql).all(person, id);
}

/** In every format. */
export function recordsOfPerson(survey: SurveyDatabase, person: string): StoredRecord[] {
  if (person === "") return [];
  return survey.statement<StoredRecord>("select * from records where person = ?").all(person);
}
