import type { Edition } from "@/lib/engine/edition";
import type { Survey } from "@/lib/store/handles/survey";
import { figuresInForce } from "@/lib/store/installation/funding-figures";
import { Formula, type ProgramFte } from "./formula";
import type { StoredRisk } from "./nulling";

/** Of the formats that have arrived, those that earn FTE. */
export function fundedEditions(survey: Survey): Edition[] {
  const rules = survey.rules();
  return survey
    .arrivedFormats()
    .map((format) => rules.edition(format))
    .filter(({ funding }) => funding);
}

export function formulaOf({ installation, id }: Survey): Formula {
  return new Formula(figuresInForce(installation, id.year)?.figures, id.district);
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
