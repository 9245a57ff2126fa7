import type { RuleKind } from "@/lib/engine/edition";
import type { Survey } from "../handles/survey";

const EXAMPLES_OF_A_RULE = 3;

// A survey may have a million findings, so they are compared in SQLite and not in memory.
// An aggregate finding is known by its school, and any other by its record.
const OPEN_FINDINGS = `
  select f.record, iif(f.record = 0, f.school, '') whole_school, f.format, f.rule, f.kind,
    f.school, f.fields, f.detail, coalesce(r.image, '') image
  from findings f left join records r on r.id = f.record
  where not f.excused and f.kind <> 'returned'`;

const onlyIn = (one: string, other: string): string => `
  select * from (
    select *, count(*) over same_rule count, row_number() over (same_rule order by record) place
    from ${one} one where not exists (select 1 from ${other} other
      where (other.record, other.whole_school, other.format, other.rule, other.kind)
        = (one.record, one.whole_school, one.format, one.rule, one.kind))
    window same_rule as (partition by format, rule, kind))
  where place <= ${EXAMPLES_OF_A_RULE} order by count desc, format, rule, kind, place`;

export interface DifferingFinding {
  record: number;
  format: string;
  rule: string;
  kind: RuleKind;
  school: string;
  fields: string;
  detail: string | null;
  image: string;
  count: number;
  place: number;
}

function copyOpenFindings({ db }: Survey, table: "earlier" | "later"): void {
  db.$client.exec(`
    create temp table ${table} as ${OPEN_FINDINGS};
    create index temp.${table}_record on ${table} (record, whole_school)`);
}

/** Notes the open findings, for one call of `findingsSinceNoted` in the same transaction. */
export function noteOpenFindings(survey: Survey): void {
  copyOpenFindings(survey, "earlier");
}

/** The first few of each rule. */
export function findingsSinceNoted(
  survey: Survey,
): Record<"raised" | "cleared", DifferingFinding[]> {
  const sqlite = survey.db.$client;
  copyOpenFindings(survey, "later");
  const raised = sqlite.prepare<[], DifferingFinding>(onlyIn("later", "earlier")).all();
  const cleared = sqlite.prepare<[], DifferingFinding>(onlyIn("earlier", "later")).all();
  sqlite.exec("drop table temp.earlier; drop table temp.later");
  return { raised, cleared };
}
