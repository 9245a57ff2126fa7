import type { Amount, FteFilter, FteRecord, Risk } from "@/lib/domain/fte";
import { findRule } from "@/lib/engine/finding";
import { claimOf, fundingFields } from "@/lib/funding/claim";
import { formulaOf, fundedEditions } from "@/lib/funding/survey-funding";
import { heldBy, riskOf, type StoredRisk } from "@/lib/store/funding/fte-risks";
import { fundableRecords, recordsAtRisk, type RecordPage } from "@/lib/store/funding/fte-slices";
import { findRecord } from "@/lib/store/records/records";
import type { SurveyView } from "../survey-view";

export function describeRisk(view: SurveyView, risk: StoredRisk | undefined): Risk | null {
  if (!risk) return null;
  const { standing, fields, format, rule } = risk;
  const record = findRecord(view.survey, risk.cause);
  const cause = {
    record: record && view.sees(record) ? record.id : null,
    formatName: view.formatName(format),
    rule,
    title: findRule(view.rules.edition(format), rule)?.title ?? `Rule ${rule}`,
  };
  return { standing, fields, cause };
}

/** What a record's errors keep at risk, on itself and on others. Null if nothing. */
export function stakeOf({ survey }: SurveyView, record: number): Amount | null {
  const held = heldBy(survey, record);
  return held.some(({ fte }) => fte > 0) ? formulaOf(survey).amountOf(held) : null;
}

/** The records behind a figure of FTE, in the order in which they came. */
export function fteRecords(view: SurveyView, filter: FteFilter, page: RecordPage): FteRecord[] {
  const formula = formulaOf(view.survey);
  const funded = fundedEditions(view.survey).flatMap((edition) => {
    const fields = fundingFields(edition);
    return fields ? { id: edition.format.id, fields } : [];
  });
  const records =
    filter.standing === "fundable"
      ? fundableRecords(view, funded, filter, page)
      : recordsAtRisk(view, filter, page);
  return records.flatMap((record) => {
    const fields = fundingFields(view.rules.edition(record.format));
    if (!fields) return [];
    const risk = riskOf(view.survey, record.id);
    const { program, grade, fte } = risk ?? claimOf(fields, record.image);
    const { name, key, school } = view.summarise(record);
    const amount = formula.amountOf([{ program, fte, records: 1 }]);
    return {
      record: record.id,
      name,
      key,
      school,
      program,
      grade,
      amount,
      risk: describeRisk(view, risk),
    };
  });
}
