import type { fteRisks } from "@/db/survey/fte-schema";
import type { ReportEntry } from "@/lib/reports/report";
import { INSERT } from "../handles/bulk-sql";
import type { Survey } from "../handles/survey";

export type StoredRisk = typeof fteRisks.$inferSelect;

export interface ProgramFte {
  program: string;
  records: number;
  fte: number;
}

export function riskOf(survey: Survey, record: number): StoredRisk | undefined {
  const row = survey
    .statement<Omit<StoredRisk, "fields"> & { fields: string }>(
      "select * from fte_risks where record = ?",
    )
    .get(record);
  return row && { ...row, fields: JSON.parse(row.fields) as string[] };
}

/** The FTE that a record's errors keep at risk, on itself and on other records. */
export function heldBy(survey: Survey, holder: number): ProgramFte[] {
  const sql = `
    select program, count(*) records, sum(fte) fte
    from fte_holds join fte_risks using (record) where holder = ? group by program`;
  return survey.statement<ProgramFte>(sql).all(holder);
}

const ADD_RISK = `
  ${INSERT} fte_risks
  values (@record, @person, @standing, @school, @program, @grade, @fte, ?, @cause, @format, @rule)`;

const ADD_HOLD = `${INSERT} fte_holds values (?, ?)`;

const PERSONS_IN_ERROR = `
  select distinct person from records where id in (select record from findings where kind in ('reject', 'validation'))`;

export function personsInError(survey: Survey): string[] {
  return survey.statement<string>(PERSONS_IN_ERROR).pluck().all();
}

export function personsWithValidationsIn(survey: Survey, grouping: string): string[] {
  const sql = "select person from records where grouping = ? and concern = 'validation'";
  return survey.statement<string>(sql).pluck().all(grouping);
}

export function addRisk(survey: Survey, risk: StoredRisk): void {
  survey.statement(ADD_RISK).run(JSON.stringify(risk.fields), risk);
}

/** Gives the risks that were dropped. */
export function dropRisksOf(survey: Survey, person: string): Omit<StoredRisk, "fields">[] {
  const sql = "delete from fte_risks where person = ? returning *";
  return survey.statement<Omit<StoredRisk, "fields">>(sql).all(person);
}

/** The holder is a record whose error keeps the other's FTE at risk. */
export function addHold(survey: Survey, holder: number, record: number): void {
  survey.statement(ADD_HOLD).run(holder, record);
}

/** Gives the holders. */
export function dropHoldsOn(survey: Survey, record: number): number[] {
  const sql = "delete from fte_holds where record = ? returning holder";
  return survey.statement<number>(sql).pluck().all(record);
}

export function setStake(survey: Survey, holder: number, weighted: number): void {
  if (weighted > 0) survey.statement("replace into fte_stakes values (?, ?)").run(holder, weighted);
  else survey.statement("delete from fte_stakes where holder = ?").run(holder);
}

const NULLED = "select record, fields, format, rule from fte_risks where standing = 'nulled'";

export function nulledIn(survey: Survey): Map<number, ReportEntry["nulling"]> {
  const rows = survey
    .statement<{ record: number; fields: string; format: string; rule: string }>(NULLED)
    .all();
  return new Map(
    rows.map(({ record, fields, ...cause }) => [
      record,
      { fields: JSON.parse(fields) as string[], ...cause },
    ]),
  );
}
