import type { Random, Weighted } from "./random";
import type { Values } from "./raw-values";

/** Spoils the records that one person or class has in one format. */
export type Mistake<Subject = unknown> = (
  records: readonly Values[],
  random: Random,
  subject: Subject,
) => readonly Values[];

/** How a format goes wrong. */
export interface Habits<Subject> {
  /** A multiple of the rate asked for. It allows for the errors that follow on related records. */
  proneness: number;
  kinds: Weighted<Mistake<Subject>>;
}

/** Changes one of the records. */
export function inRecord<Subject = unknown>(
  changes: (record: Values, subject: Subject, random: Random) => Values,
): Mistake<Subject> {
  return (records, random, subject) => {
    const chosen = random.pick(records);
    const spoiled = { ...chosen, ...changes(chosen, subject, random) };
    return records.map((record) => (record === chosen ? spoiled : record));
  };
}

export function inField<Subject = unknown>(
  id: string,
  spoil: (value: string, subject: Subject, random: Random) => string,
): Mistake<Subject> {
  return inRecord((record, subject, random) => ({
    [id]: spoil(record[id] ?? "", subject, random),
  }));
}

export const lostZeros = (id: string): Mistake =>
  inField(id, (value) => value.replace(/^0+(?=.)/, ""));
export const lowerCase = (id: string): Mistake => inField(id, (value) => value.toLowerCase());
export const february30 = inField("birthDate", (date) => `0230${date.slice(4)}`);
export const duplicate: Mistake = (records, random) => [...records, random.pick(records)];
export const leftOut: Mistake = () => [];

/** The lines that one person or class has in one format. */
export interface Entry {
  sound: readonly string[];
  /** The same with a mistake, if one was made. */
  spoiled?: readonly string[];
}

export function linesWithMistakes(entries: readonly Entry[]): string[] {
  return entries.flatMap(({ sound, spoiled }) => spoiled ?? sound);
}

/** The records as a district might keep them: as they are, or now and then with one mistake. */
export function entriesOf<Subject>(
  random: Random,
  rate: number,
  { proneness, kinds }: Habits<Subject>,
  subject: Subject,
  records: readonly Values[],
  write: (values: Values) => string,
): Entry[] {
  if (records.length === 0) return [];
  const sound = records.map(write);
  if (!random.chance(rate * proneness)) return [{ sound }];
  return [{ sound, spoiled: random.weighted(kinds)(records, random, subject).map(write) }];
}
