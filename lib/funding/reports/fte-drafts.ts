import { findRule } from "@/lib/engine/finding";
import { tellingKey } from "@/lib/engine/records/record-identity";
import { appendTo } from "@/lib/engine/rules/related-records";
import { numberColumn, textColumn } from "@/lib/reports/figures/tabular-report";
import { fieldsOf } from "@/lib/reports/model/listed-record";
import { riskOf, type StoredRisk } from "@/lib/store/funding/fte-risks";
import { nameOnRecords } from "@/lib/store/records/person-name";
import { linkedRecords, type StoredRecord } from "@/lib/store/records/records";
import { Refusal } from "@/lib/support/refusal";
import { byCode, claimOf, fundingFields, meaningOf, type FundingFields } from "../claim";
import { shownValue, textOf } from "../class-fields";
import { fieldColumn, fteColumn, nullingFact, rowOf, type Draft, type Subject } from "./draft";

const NO_GROUP = "No group";

function fieldsFor({ edition }: Subject): FundingFields {
  const fields = fundingFields(edition);
  if (!fields) throw new Refusal("not-found", `${edition.format.name} records earn no FTE.`);
  return fields;
}

interface Summed {
  program: string;
  grade: string;
  fundable: number;
  nulled: number;
}

/** 60796. The rows of the district's own table are summed from these when the report is read. */
export function preliminaryFte(subject: Subject): Draft {
  const { survey, edition, final } = subject;
  const fields = fieldsFor(subject);
  const groups = Object.entries(edition.funding?.groups ?? {});
  const groupOf = (program: string): string =>
    groups.find(([, own]) => own.includes(program))?.[0] ?? NO_GROUP;
  const byGrade = byCode(fields.grade);
  const sql = `
    select program, grade, sum(iif(standing = 'fundable', fte, 0)) fundable, sum(iif(standing = 'nulled', fte, 0)) nulled
    from fte_counts where standing in ('fundable', 'nulled') and school = ? group by program, grade`;
  return {
    columns: [
      ...[
        textColumn("Program group", 22),
        textColumn("Program", 7),
        textColumn("Title", 38),
        textColumn("Grade", 5),
      ],
      ...["Fundable", "Non-fundable", "Reported"].map(fteColumn),
    ],
    facts: [
      [
        "Figures",
        "Unweighted FTE of the accepted records. A rejected record is not in the survey, and is not counted.",
      ],
      nullingFact(final),
    ],
    rows: (school) =>
      survey
        .statement<Summed>(sql)
        .all(school)
        .sort(
          (a, b) =>
            groupOf(a.program).localeCompare(groupOf(b.program)) ||
            a.program.localeCompare(b.program) ||
            byGrade(a.grade, b.grade),
        )
        .map(({ program, grade, fundable, nulled }) =>
          rowOf(null, () => [
            groupOf(program),
            program,
            meaningOf(fields.program, program),
            grade,
            fundable,
            nulled,
            fundable + nulled,
          ]),
        ),
  };
}

/** A school's records that are, or will be, nulled: each student's together, in order of name. */
function nulledStudents(
  { survey, rules, edition }: Subject,
  school: string,
): { name: string; records: StoredRecord[] }[] {
  const sql = `
    select r.* from fte_risks k join records r on r.id = k.record
    where k.school = ? and k.standing = 'nulled' and +r.format = ? order by r.person, r.key`;
  const byPerson = new Map<string, StoredRecord[]>();
  for (const record of survey.statement<StoredRecord>(sql).all(school, edition.format.id))
    appendTo(byPerson, record.person, record);
  return [...byPerson.values()]
    .map((records) => ({
      name: (records[0] && nameOnRecords(survey, rules, records[0])) ?? "",
      records,
    }))
    .sort((a, b) => a.name.localeCompare(b.name));
}

type BrokenRule = Pick<StoredRisk, "format" | "rule">;

function ruleLabel({ rules, edition }: Subject, { format, rule }: BrokenRule): string {
  return format === edition.format.id ? rule : `${rules.edition(format).format.name} ${rule}`;
}

function causeText(subject: Subject, record: StoredRecord): string {
  const risk = riskOf(subject.survey, record.id);
  return risk ? ruleLabel(subject, risk) : "";
}

function legendFact(subject: Subject): [string, string] {
  const sql =
    "select distinct format, rule from fte_counts where standing = 'nulled' order by 1, 2";
  const entries = subject.survey
    .statement<BrokenRule>(sql)
    .all()
    .map(
      (each) =>
        `${ruleLabel(subject, each)}: ${findRule(subject.rules.edition(each.format), each.rule)?.title ?? ""}.`,
    );
  return ["Rules", entries.join(" ") || "None that nulls FTE is broken."];
}

/** 61095. */
export function studentFteErrors(subject: Subject): Draft {
  const { survey, edition, final } = subject;
  const fields = fieldsFor(subject);
  const sum = (records: readonly StoredRecord[]): number =>
    records.reduce((total, { image }) => total + claimOf(fields, image).fte, 0);
  return {
    columns: [
      ...[textColumn("Student", 32), textColumn("Identifier", 14), textColumn("Rules", 24)],
      numberColumn("Courses", 7),
      ...["Fundable", "Non-fundable", "Reported"].map(fteColumn),
    ],
    facts: [
      [
        "Lists",
        "Each student who has non-fundable FTE, with all of the student's accepted records at the school.",
      ],
      nullingFact(final),
      legendFact(subject),
      [
        "Limit",
        "FTE above a limit for one student is lost only if a rule of this edition says so. It is then listed under that rule.",
      ],
    ],
    rows: (school) =>
      nulledStudents(subject, school).flatMap(({ name, records }) => {
        const [first] = records;
        if (!first) return [];
        const all = linkedRecords(survey, first.format, "person", first.person).filter(
          (each) => each.status === "accepted" && each.school === school,
        );
        const causes = [...new Set(records.map((record) => causeText(subject, record)))].join("; ");
        return rowOf(first.id, (show) => [
          name,
          textOf(edition, edition.links.person, show(edition, first.image)),
          causes,
          ...[all.length, sum(all) - sum(records), sum(records), sum(all)],
        ]);
      }),
  };
}

/** 60871. */
export function invalidRecords(subject: Subject): Draft {
  const { survey, edition, final } = subject;
  const fields = fieldsFor(subject);
  const { person } = edition.links;
  const telling = tellingKey(edition).filter((id) => ![...person, "school"].includes(id));
  const shown = [...fieldsOf(edition, telling), fields.grade, fields.program];
  return {
    columns: [
      ...[textColumn("Student", 30), textColumn("Identifier", 14)],
      ...shown.map(fieldColumn),
      textColumn("FTE", 6),
      textColumn("Rule", 12),
      { ...fteColumn("FTE pending"), width: 10 },
    ],
    facts: [
      [
        "Lists",
        "Each accepted record whose FTE is non-fundable, once, under the first rule that nulls it. That rule may be broken on another of the student's records.",
      ],
      nullingFact(final),
      legendFact(subject),
      ["FTE pending", "The FTE as it was submitted. A nulled value is shown as question marks."],
    ],
    rows: (school) =>
      nulledStudents(subject, school).flatMap(({ name, records }) =>
        records.map((record) => {
          const nulled = final ? (riskOf(survey, record.id)?.fields ?? []) : [];
          const cause = causeText(subject, record);
          return rowOf(record.id, (show) => {
            const image = show(edition, record.image);
            return [
              name,
              textOf(edition, person, image),
              ...[...shown, fields.fte].map((field) => shownValue(field, image, nulled)),
              cause,
              claimOf(fields, record.image).fte,
            ];
          });
        }),
      ),
  };
}
