import { z } from "zod";

/** Passed over: a later night's file came with it. Empty: as its format was declared to be. */
export const WATCHED_STATES = [
  "sent",
  "loaded",
  "held",
  "passed-over",
  "empty",
  "refused",
] as const;

export const watchedFolderSchema = z.object({
  folder: z.string().nullable().describe("Null when none is being watched."),
  problem: z.string().nullable().describe("Why the folder cannot be read."),
  files: z
    .array(
      z.object({
        name: z.string(),
        survey: z.string().nullable(),
        state: z.enum(WATCHED_STATES),
        problem: z.string().nullable(),
        takenAt: z.string(),
      }),
    )
    .describe("What became of each file that is in it, and of each in an archive. Newest first."),
});
export type WatchedFolder = z.infer<typeof watchedFolderSchema>;
