import { z } from "zod";

/**
 * What an answer of the API is about. Each operation reads one topic or changes some, and the
 * browser fetches again only what reads a topic that has changed.
 */
export const TOPICS = [
  /** One record, with its findings and its person's other records. */
  "record",
  /** Whatever else a save can move: counts, queues, searches, FTE and history. */
  "findings",
  /** What no save moves: the rules and codes that judge a survey. */
  "survey",
  /** The call that says what has changed in a survey. */
  "activity",
  /** What belongs to no survey: users, settings, the calendar. */
  "installation",
  /** The layouts and rules of the formats, with their reference tables. */
  "formats",
] as const;
export type Topic = (typeof TOPICS)[number];

/** Editions are large, and only new rules or a new reference file can change them. */
export const ALL_BUT_FORMATS = TOPICS.filter((topic) => topic !== "formats");

export const changedSchema = z.object({
  topics: z.array(z.enum(TOPICS)).readonly(),
  records: z
    .array(z.number())
    .optional()
    .describe(
      "The records that may now read differently, besides those with `followsAnySave`. If absent, any may.",
    ),
});
export type Changed = z.infer<typeof changedSchema>;
