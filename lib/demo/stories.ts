import { ledgerOf, type Holding, type Ledger } from "@/lib/sample/nights/ledger";
import type { SourceSystem } from "@/lib/sample/nights/source-system";

/** Nights count from 0, and each is followed by the day of the same number. */
export const LAST_NIGHT = 13;
export const TONIGHT = LAST_NIGHT + 1;

/** What befalls one field of one student's record, so that the demo has it whatever chance brings. */
export interface Story {
  format: string;
  field: string;
  /** A student is chosen who has this value. */
  right: string;
  /** What the source sends from each of these nights on. */
  sent: Record<number, string>;
  /** What the clerk types, or notes in accepting an exception. */
  clerk?: { day: number } & ({ types: string } | { accepts: string; note: string });
}

/** The mistake that the coordinator has set to be fixed after every extract. */
export const AUTOMATIC_FIX = {
  day: 3,
  fix: {
    format: "student-course",
    rule: "25",
    field: "readingIntervention",
    sent: "",
    value: "N",
    preview: false,
  },
};

const LUNCH = { format: "student-demographic", field: "lunchStatus", right: "F" };
const LANGUAGE = { format: "student-demographic", field: "homeLanguage", right: "SP" };
const IMMUNIZATION = { format: "federal-state-indicator", field: "immunization", right: "1" };
const { format, field, value: right } = AUTOMATIC_FIX.fix;

const STORIES: readonly Story[] = [
  // Corrections that the source has yet to make.
  { ...LUNCH, sent: { 2: "" }, clerk: { day: 4, types: "F" } },
  // It made one last night, and makes another tonight.
  { ...LANGUAGE, sent: { 5: "sp", [LAST_NIGHT]: "SP" }, clerk: { day: 6, types: "SP" } },
  { ...IMMUNIZATION, sent: { 7: "", [TONIGHT]: "1" }, clerk: { day: 8, types: "1" } },
  // The clerk guessed, and the source turns out to have a third value.
  { ...LUNCH, sent: { 8: "", 12: "F" }, clerk: { day: 9, types: "0" } },
  { ...LANGUAGE, sent: { 10: "", [LAST_NIGHT]: "SP" }, clerk: { day: 11, types: "EN" } },
  { ...LUNCH, sent: { 11: "", [TONIGHT]: "F" }, clerk: { day: 12, types: "D" } },
  // New last night, and tonight.
  ...[LUNCH, LANGUAGE, IMMUNIZATION].flatMap((mistake) =>
    [LAST_NIGHT, TONIGHT].map((night) => ({ ...mistake, sent: { [night]: "" } })),
  ),
  // Put right in the student system, with no correction here.
  { ...LANGUAGE, sent: { 9: "", [LAST_NIGHT]: "SP" } },
  { ...IMMUNIZATION, sent: { 4: "", [LAST_NIGHT]: "1" } },
  // Fixed at the source, and back again.
  { ...IMMUNIZATION, sent: { 1: "", 6: "1", [LAST_NIGHT]: "" } },
  { ...LUNCH, sent: { 3: "", 9: "F", [TONIGHT]: "" } },
  {
    format: "prior-school-status",
    field: "entryCode",
    right: "E01",
    sent: { 1: "E05" },
    clerk: {
      day: 5,
      accepts: "77",
      note: "Taught at home until this year, so it is a first entry.",
    },
  },
  ...[AUTOMATIC_FIX.day, 9, LAST_NIGHT, TONIGHT].map((night) => ({
    format,
    field,
    right,
    sent: { [night]: "" },
  })),
];

export interface CastStory extends Story {
  ledger: Ledger;
  holding: Holding;
}

/** Gives each story a student of its own at one of these schools. A tiny district may lack one. */
export function castStories(source: SourceSystem, schools: readonly string[]): CastStory[] {
  const taken = new Set<string>();
  return STORIES.flatMap((story, index) => {
    const ledger = ledgerOf(source.ledgers, story.format);
    const suited = ledger.holdings.filter(
      ({ sound: [line], mistake }) =>
        line !== undefined &&
        !mistake &&
        ledger.read(line, story.field) === story.right &&
        schools.includes(ledger.read(line, "school")) &&
        !taken.has(ledger.read(line, "fleid")),
    );
    // Spread through the file, and so over the schools.
    const holding = suited[Math.floor((suited.length * index) / STORIES.length)];
    const [line] = holding?.sound ?? [];
    if (!holding || !line) return [];
    taken.add(ledger.read(line, "fleid"));
    return { ...story, ledger, holding };
  });
}

/** Makes the changes that the stories have the source send from this night on. */
export function tellStories(stories: readonly CastStory[], night: number): void {
  for (const { ledger, holding, field, sent } of stories) {
    const value = sent[night];
    if (value !== undefined) ledger.set(holding, { [field]: value });
  }
}
