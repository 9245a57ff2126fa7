import { builtInCatalog } from "@/lib/catalog/catalog";
import { SurveyRules } from "@/lib/catalog/survey-rules";
import { parseIsoDay } from "@/lib/engine/dates";
import type { TableContent } from "@/lib/engine/table";
import type { SampleSurvey } from "@/lib/sample/staff-survey";
import type { SampleCalendar } from "@/lib/sample/student/school-calendar";
import { checkWithRecords, type CheckedWithRecords } from "@/test/support/checked-records";

/** Edits and validates an invented student survey in memory, with these reference tables. */
export function checkSample(
  { survey, files, calendar }: SampleSurvey & { calendar: SampleCalendar },
  tables: ReadonlyMap<string, TableContent>,
): CheckedWithRecords[] {
  const rules = new SurveyRules(builtInCatalog(), {
    ...survey,
    today: 2026_12_21,
    calendar: {
      surveyWeekStart: parseIsoDay(calendar.surveyWeekStart),
      surveyWeekEnd: parseIsoDay(calendar.surveyWeekEnd),
      dueDate: parseIsoDay(calendar.dueDate),
    },
    submitted: new Set(),
    supplied: (id) => tables.get(id),
  });
  const toCheck = files.map(({ format, name, images }) => {
    const records = () => images.map((image, index) => ({ line: index + 1, image }));
    // As if from a spreadsheet, so that the rules on provisional positions run too.
    return { format, file: { name, byName: true, records, notes: () => [] } };
  });
  return checkWithRecords(toCheck, rules);
}

/** Each finding as its format and rule. */
export function findingsIn(files: CheckedWithRecords[]): string[] {
  return files.flatMap(({ edition, records, aggregates }) =>
    [...records.flatMap(({ findings }) => findings), ...[...aggregates.values()].flat()].map(
      ({ rule }) => `${edition.format.id} ${rule}`,
    ),
  );
}
