import { z } from "zod";

/** What the last extract can have made of an open finding: new, or back. */
export const NEWS = ["new", "back"] as const;

export const ageFilterSchema = z.object({
  age: z
    .enum(NEWS)
    .optional()
    .describe("Since the last extract: first raised, or back again. None without an extract."),
  olderThan: z.coerce
    .number<number>()
    .int()
    .min(1)
    .max(3650)
    .optional()
    .describe("Known to have been first raised at least this many days ago."),
});
export type AgeFilter = z.infer<typeof ageFilterSchema>;

export const findingAgeSchema = z.object({
  raisedAt: z.string().describe("When it was first raised."),
  days: z.number().describe("Whole days since then."),
  isExact: z
    .boolean()
    .describe("False if it was stored before ages were kept. It was then raised by that time."),
  returnedAt: z.string().nullable().describe("When it last came back, having been cleared."),
  news: z.enum(NEWS).nullable().describe("Set if either has happened since the last extract."),
});
export type FindingAge = z.infer<typeof findingAgeSchema>;
