import type { ScheduleView, Seat, Seats } from "@/lib/domain/schedule";
import type { Field, ScheduleEdition } from "@/lib/engine/edition";
import { displayValue } from "@/lib/engine/records/field-text";
import { claimOf, fundingFields } from "@/lib/funding/claim";
import {
  courseOf,
  courseTitle,
  hasSchedule,
  meetingFields,
  rosterEdition,
  scheduleEditions,
  scheduleOrder,
  shortName,
  shownValue,
  textOf,
  titleTables,
} from "@/lib/funding/class-fields";
import { formulaOf } from "@/lib/funding/survey-funding";
import { fieldsOf } from "@/lib/reports/model/listed-record";
import { riskOf, type ProgramFte } from "@/lib/store/funding/fte-risks";
import { linkedRecords, type StoredRecord } from "@/lib/store/records/records";
import { Refusal } from "@/lib/support/refusal";
import type { SurveyView } from "../survey-view";
import { describeRisk } from "./fte-records";

function linked(
  view: SurveyView,
  format: string,
  by: "person" | "group",
  value: string | null,
): StoredRecord[] {
  return value
    ? linkedRecords(view.survey, format, by, value).filter((each) => view.sees(each))
    : [];
}

function seatsOf(
  view: SurveyView,
  edition: ScheduleEdition,
  records: readonly StoredRecord[],
  leading: readonly Field[],
): Seats {
  const { survey } = view;
  const columns = [...leading, ...fieldsOf(edition, edition.schedule.shows)];
  const funding = fundingFields(edition);
  const titles = titleTables(view.rules, edition);
  const isClosed = survey.isClosed();
  const parts: Record<"fundable" | "atRisk", ProgramFte[]> = { fundable: [], atRisk: [] };

  const seats = records.map((record): Seat => {
    const { id, status, concern, name, schoolName, maskedImage } = view.summarise(record);
    const risk = riskOf(survey, id);
    const claim =
      risk ?? (funding && status === "accepted" ? claimOf(funding, record.image) : undefined);
    if (claim) parts[risk ? "atRisk" : "fundable"].push({ ...claim, records: 1 });
    const course = courseOf(edition, maskedImage);
    const nulled = isClosed ? (risk?.fields ?? []) : [];
    return {
      record: id,
      status,
      concern,
      name,
      schoolName,
      course,
      identifier: textOf(edition, edition.links.person, maskedImage),
      courseTitle: courseTitle(titles, course),
      values: columns.map((field) => shownValue(field, maskedImage, nulled)),
      fte: claim?.fte ?? null,
      risk: describeRisk(view, risk),
    };
  });
  const formula = formulaOf(survey);
  return {
    format: edition.format.id,
    formatName: edition.format.name,
    of: edition.schedule.of,
    columns: columns.map(shortName),
    seats,
    fte: funding
      ? { fundable: formula.amountOf(parts.fundable), atRisk: formula.amountOf(parts.atRisk) }
      : null,
  };
}

type Heading = Pick<ScheduleView, "title" | "facts">;

export function personHeading(view: SurveyView, record: StoredRecord): Heading {
  const edition = view.rules.edition(record.format);
  const { name, school, schoolName, maskedImage } = view.summarise(record);
  const identifier = textOf(edition, edition.links.person, maskedImage);
  return {
    title: name ?? identifier,
    facts: [name === null ? "Name not known" : identifier, `${school} ${schoolName}`],
  };
}

export function classHeading(
  view: SurveyView,
  edition: ScheduleEdition,
  record: StoredRecord,
): Heading {
  const { school, schoolName, maskedImage } = view.summarise(record);
  const course = courseOf(edition, maskedImage);
  const title = courseTitle(titleTables(view.rules, edition), course);
  return {
    title: title === null ? `Course ${course}` : `${course} ${title}`,
    facts: [
      `${school} ${schoolName}`,
      ...meetingFields(edition).map(
        (field) => `${shortName(field)} ${displayValue(maskedImage, field)}`,
      ),
    ],
  };
}

/** The classes that the record's person takes or teaches, rejected records included. */
export function scheduleOf(view: SurveyView, record: StoredRecord): ScheduleView {
  const lists = scheduleEditions(view.survey).flatMap((edition) => {
    const records = linked(view, edition.format.id, "person", record.person).sort(
      scheduleOrder(edition),
    );
    return records.length > 0 ? seatsOf(view, edition, records, meetingFields(edition)) : [];
  });
  return { ...personHeading(view, record), isClosed: view.survey.isClosed(), lists };
}

export function hasClasses(view: SurveyView, record: StoredRecord): boolean {
  return scheduleEditions(view.survey).some(
    ({ format }) => linked(view, format.id, "person", record.person).length > 0,
  );
}

/** The teachers and then the students of the record's class, each in order of name. */
export function rosterOf(view: SurveyView, record: StoredRecord): ScheduleView {
  const edition = view.rules.edition(record.format);
  if (!hasSchedule(edition))
    throw new Refusal("conflict", `A ${edition.format.name} record belongs to no class.`);
  const other = rosterEdition(view.rules, edition);
  const sides = other && hasSchedule(other) ? [edition, other] : [edition];
  const lists = (edition.schedule.of === "teacher" ? sides : sides.toReversed()).map((side) => {
    const list = seatsOf(view, side, linked(view, side.format.id, "group", record.grouping), []);
    list.seats.sort((a, b) => (a.name ?? a.identifier).localeCompare(b.name ?? b.identifier));
    return list;
  });
  return { ...classHeading(view, edition, record), isClosed: view.survey.isClosed(), lists };
}
