import type { Survey } from "../handles/survey";
import type { StoredRecord } from "../records/records";
import type { ProgramFte, StoredRisk } from "./fte-risks";

export type BrokenRule = Pick<StoredRisk, "format" | "rule">;

export function fundableByProgram(survey: Survey): ProgramFte[] {
  const sql = `
    select program, sum(records) records, sum(fte) fte from fte_counts where standing = 'fundable' group by program`;
  return survey.statement<ProgramFte>(sql).all();
}

interface GradeFte {
  program: string;
  grade: string;
  fundable: number;
  nulled: number;
}

export function fteByProgramAndGrade(survey: Survey, school: string): GradeFte[] {
  const sql = `
    select program, grade, sum(iif(standing = 'fundable', fte, 0)) fundable, sum(iif(standing = 'nulled', fte, 0)) nulled
    from fte_counts where standing in ('fundable', 'nulled') and school = ? group by program, grade`;
  return survey.statement<GradeFte>(sql).all(school);
}

/** A school's records that are, or will be, nulled, with each person's together. */
export function nulledRecords(survey: Survey, format: string, school: string): StoredRecord[] {
  const sql = `
    select r.* from fte_risks k join records r on r.id = k.record
    where k.school = ? and k.standing = 'nulled' and +r.format = ? order by r.person, r.key`;
  return survey.statement<StoredRecord>(sql).all(school, format);
}

export function rulesThatNull(survey: Survey): BrokenRule[] {
  const sql =
    "select distinct format, rule from fte_counts where standing = 'nulled' order by 1, 2";
  return survey.statement<BrokenRule>(sql).all();
}
