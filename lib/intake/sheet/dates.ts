import { formatCount } from "@/lib/engine/rules/wording";
import { Question, type ReadOptions } from "../read-options";

export type DateOrder = NonNullable<ReadOptions["dateOrder"]>;

/** Two digits each, and four for the year. Whether there is such a day is for the caller to say. */
export interface DateParts {
  year: string;
  month: string;
  day: string;
}

const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );
const TIME = /[T ]\d{1,2}:\d{2}(:\d{2}(\.\d+)?)?( ?[AP]M|Z|[+-]\d{2}:?\d{2})?$/i;
const IN_FIGURES = /^(\d{1,2})([/.-])(\d{1,2})\2(\d{4})$/;
const UNAMBIGUOUS = [
  /^(?<year>\d{4})[/.-](?<month>\d{1,2})[/.-](?<day>\d{1,2})$/,
  /^(?<day>\d{1,2})[ -](?<month>[a-z]{3,9})\.?,?[ -](?<year>\d{4})$/i,
  /^(?<month>[a-z]{3,9})\.? (?<day>\d{1,2}),? (?<year>\d{4})$/i,
];

function partsOf(year: string, month: string, day: string): DateParts | undefined {
  const named = MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1;
  const number = named > 0 ? String(named) : month;
  return /^\d+$/.test(number)
    ? { year, month: number.padStart(2, "0"), day: day.padStart(2, "0") }
    : undefined;
}

/** A time of day is dropped. A year of two digits is not read, since it could be either century's. */
export function readDate(text: string, order: DateOrder): DateParts | undefined {
  const date = text.replace(TIME, "");
  const [, first, , second, year] = IN_FIGURES.exec(date) ?? [];
  if (first && second && year) {
    return order === "month-first" ? partsOf(year, first, second) : partsOf(year, second, first);
  }
  for (const pattern of UNAMBIGUOUS) {
    const parts = pattern.exec(date)?.groups;
    if (parts?.year && parts.month && parts.day) return partsOf(parts.year, parts.month, parts.day);
  }
  return undefined;
}

/** Dates are month first, as Florida writes them, unless a file's own dates cast doubt on that. */
export class DateOrderEvidence {
  private monthFirst = 0;
  private dayFirst = 0;
  private doubt?: { text: string; row: number };

  observe(text: string, row: number): void {
    const [, first, separator, second] = IN_FIGURES.exec(text.replace(TIME, "")) ?? [];
    if (first === undefined || first === second) return;
    const [firstIsDay, secondIsDay] = [Number(first) > 12, Number(second) > 12];
    if (secondIsDay && !firstIsDay) this.monthFirst++;
    else if (firstIsDay && !secondIsDay) this.dayFirst++;
    // Points between the figures are a European habit.
    if (!secondIsDay && (firstIsDay || separator === ".")) this.doubt ??= { text, row };
  }

  settle(fileName: string): DateOrder {
    if (!this.doubt || this.monthFirst > this.dayFirst) return "month-first";
    throw new Question(
      `The date in row ${formatCount(this.doubt.row)} of ${fileName}, ${this.doubt.text}, may have the day before the month. `,
      {
        option: "dateOrder",
        prompt: `How are the dates in ${fileName} written?`,
        choices: [
          { value: "month-first", label: "Month first: 9/3/1978 is September 3" },
          { value: "day-first", label: "Day first: 9/3/1978 is March 9" },
        ],
      },
    );
  }
}
