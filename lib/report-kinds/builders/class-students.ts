import { FTE_OPTION_NAMES } from "@/lib/domain/fte-option";
import type { Edition, Field, ScheduleEdition } from "@/lib/engine/edition";
import { FTE_DECIMALS } from "@/lib/engine/state-profile";
import { claimOf, fundingFields, type FundingFields } from "@/lib/funding/claim";
import {
  hasSchedule,
  meetingFields,
  scheduleOrder,
  shownValue,
  textOf,
} from "@/lib/funding/class-fields";
import { fteColumn } from "@/lib/funding/fte-column";
import {
  textColumn,
  type DetailRow,
  type ReportDetail,
} from "@/lib/reports/figures/tabular-report";
import { fieldsOf, nullText } from "@/lib/reports/model/listed-record";
import type { CellValue } from "@/lib/reports/spreadsheet/finding-table";
import { riskOf } from "@/lib/store/funding/fte-risks";
import { nameOnRecords } from "@/lib/store/records/person-name";
import { linkedRecords, type StoredRecord } from "@/lib/store/records/records";
import { memoized } from "@/lib/support/memoized";
import { Refusal } from "@/lib/support/refusal";
import { nullingFact, rowOf, type Show, type Subject } from "./fte-detail";

const HALF_AN_FTE = 10 ** FTE_DECIMALS / 2;
export const FTE_COLUMNS = ["Fundable", "FTE pending"].map((heading) => ({
  ...fteColumn(heading),
  width: 11,
}));

export function accepted(records: readonly StoredRecord[]): StoredRecord[] {
  return records.filter(({ status }) => status === "accepted");
}

export function classFields(edition: ScheduleEdition): Field[] {
  return [...fieldsOf(edition, [edition.schedule.course]), ...meetingFields(edition)];
}

/** The students' side of a listing, for one school at a time. */
export class Students {
  readonly edition: ScheduleEdition;
  readonly funding: FundingFields;

  constructor(
    private readonly subject: Subject,
    edition: Edition | undefined,
  ) {
    const funding = edition && fundingFields(edition);
    if (!edition || !funding || !hasSchedule(edition))
      throw new Refusal(
        "not-found",
        `${subject.edition.format.name} has no classes that earn FTE.`,
      );
    this.edition = edition;
    this.funding = funding;
  }

  get facts(): ReportDetail["facts"] {
    const { fte, final } = this.subject;
    const measure = fte === "A" ? "" : ", counting all that is reported for them in the district";
    return [
      ["Students", `${FTE_OPTION_NAMES[fte]}${measure}. Only accepted records are listed.`],
      ["FTE pending", nullingFact(final)[1]],
    ];
  }

  /** The school's records that the FTE option lets through, in order of the student's name. */
  at(school: string): { name: string; record: StoredRecord }[] {
    const { survey, rules, fte } = this.subject;
    const format = this.edition.format.id;
    const studentOf = memoized((person: string) => {
      const all = accepted(linkedRecords(survey, format, "person", person));
      const total = all.reduce((sum, { image }) => sum + claimOf(this.funding, image).fte, 0);
      const isChosen = { A: true, L: total < HALF_AN_FTE, G: total > HALF_AN_FTE }[fte];
      return { isChosen, name: (all[0] && nameOnRecords(survey, rules, all[0])) ?? "" };
    });
    const inSchedule = scheduleOrder(this.edition);
    return accepted(linkedRecords(survey, format, "school", school))
      .filter(({ person }) => studentOf(person).isChosen)
      .map((record) => ({ name: studentOf(record.person).name, record }))
      .sort(
        (a, b) =>
          a.name.localeCompare(b.name) ||
          a.record.person.localeCompare(b.record.person) ||
          inSchedule(a.record, b.record),
      );
  }

  row(
    name: string,
    record: StoredRecord,
    fields: readonly Field[],
    leading: (show: Show) => CellValue[] = () => [],
  ): DetailRow {
    const { edition, funding, subject } = this;
    const risk = riskOf(subject.survey, record.id);
    const nulled = subject.final ? (risk?.fields ?? []) : [];
    const { fte } = claimOf(funding, record.image);
    const figures = risk
      ? [nulled.includes(funding.fte.id) ? nullText(funding.fte) : null, fte]
      : [fte, null];
    return rowOf(record.id, (show) => {
      const image = show(edition, record.image);
      const values = fields.map((field) => shownValue(field, image, nulled));
      return [
        ...leading(show),
        name,
        textOf(edition, edition.links.person, image),
        ...values,
        ...figures,
      ];
    });
  }
}

export const STUDENT_COLUMNS = [textColumn("Student", 24), textColumn("Identifier", 14)];
