import type { SurveyRules } from "@/lib/catalog/survey-rules";
import type { RuleEffect } from "@/lib/domain/rulebook";
import type { RuleKind } from "@/lib/engine/edition";
import { explain, type Finding } from "@/lib/engine/finding";
import { maskImage } from "@/lib/engine/records/masking";
import type { Survey } from "@/lib/store/handles/survey";

const EXAMPLES_OF_A_RULE = 3;

// A survey may have a million findings, so they are compared in SQLite and not in memory.
// An aggregate finding is known by its school, and any other by its record.
const OPEN_FINDINGS = `
  select f.record, iif(f.record = 0, f.school, '') whole_school, f.format, f.rule, f.kind,
    f.school, f.fields, f.detail, coalesce(r.image, '') image
  from findings f left join records r on r.id = f.record where not f.excused`;

const onlyIn = (one: string, other: string): string => `
  select * from (
    select *, count(*) over same_rule count, row_number() over (same_rule order by record) place
    from ${one} one where not exists (select 1 from ${other} other
      where (other.record, other.whole_school, other.format, other.rule, other.kind)
        = (one.record, one.whole_school, one.format, one.rule, one.kind))
    window same_rule as (partition by format, rule, kind))
  where place <= ${EXAMPLES_OF_A_RULE} order by count desc, format, rule, kind, place`;

interface Row {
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

function effectsOf(rows: Row[], change: RuleEffect["change"], rules: SurveyRules): RuleEffect[] {
  const effects: RuleEffect[] = [];
  for (const { record, format, rule, kind, school, image, count, place, ...row } of rows) {
    const edition = rules.edition(format);
    const fields = JSON.parse(row.fields) as string[];
    const finding: Finding = { rule, kind, fields, detail: row.detail ?? undefined };
    const masked = image && maskImage(edition, image, [finding]);
    const { title, message } = explain(edition, finding, masked);
    const formatName = edition.format.name;
    if (place === 1)
      effects.push({ format, formatName, rule, kind, title, change, count, examples: [] });
    effects.at(-1)?.examples.push({ record, school, message });
  }
  return effects;
}

/**
 * Notes a survey's open findings. The function that it gives tells, once and in the same
 * transaction, which have come and gone since, each in the words of the rules that found it.
 */
export function watchFindings(survey: Survey): () => RuleEffect[] {
  const sqlite = survey.db.$client;
  const snapshot = (table: string): SurveyRules => {
    sqlite.exec(`
      create temp table ${table} as ${OPEN_FINDINGS};
      create index temp.${table}_record on ${table} (record, whole_school)`);
    return survey.rules();
  };
  const rulesBefore = snapshot("earlier");
  return () => {
    const rulesAfter = snapshot("later");
    const raised = sqlite.prepare<[], Row>(onlyIn("later", "earlier")).all();
    const cleared = sqlite.prepare<[], Row>(onlyIn("earlier", "later")).all();
    sqlite.exec("drop table temp.earlier; drop table temp.later");
    return [
      ...effectsOf(raised, "raised", rulesAfter),
      ...effectsOf(cleared, "cleared", rulesBefore),
    ];
  };
}
