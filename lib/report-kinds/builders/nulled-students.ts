import { findRule } from "@/lib/engine/finding";
import { appendTo } from "@/lib/engine/rules/related-records";
import { nulledRecords, rulesThatNull, type BrokenRule } from "@/lib/store/funding/fte-figures";
import { riskOf } from "@/lib/store/funding/fte-risks";
import { nameOnRecords } from "@/lib/store/records/person-name";
import { type StoredRecord } from "@/lib/store/records/records";
import { type Subject } from "./fte-detail";

/** A school's records that are, or will be, nulled: each student's together, in order of name. */
export function nulledStudents(
  { survey, rules, edition }: Subject,
  school: string,
): { name: string; records: StoredRecord[] }[] {
  const byPerson = new Map<string, StoredRecord[]>();
  for (const record of nulledRecords(survey, edition.format.id, school))
    appendTo(byPerson, record.person, record);
  return [...byPerson.values()]
    .map((records) => ({
      name: (records[0] && nameOnRecords(survey, rules, records[0])) ?? "",
      records,
    }))
    .sort((a, b) => a.name.localeCompare(b.name));
}

function ruleLabel({ rules, edition }: Subject, { format, rule }: BrokenRule): string {
  return format === edition.format.id ? rule : `${rules.edition(format).format.name} ${rule}`;
}

export function causeText(subject: Subject, record: StoredRecord): string {
  const risk = riskOf(subject.survey, record.id);
  return risk ? ruleLabel(subject, risk) : "";
}

export function legendFact(subject: Subject): [string, string] {
  const entries = rulesThatNull(subject.survey).map(
    (each) =>
      `${ruleLabel(subject, each)}: ${findRule(subject.rules.edition(each.format), each.rule)?.title ?? ""}.`,
  );
  return ["Rules", entries.join(" ") || "None that nulls FTE is broken."];
}
