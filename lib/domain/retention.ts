import { z } from "zod";
import { startingYear } from "@/lib/engine/school-year";
import { SCHOOL_YEAR_END, YEARS_KEPT } from "@/lib/engine/state-profile";

/**
 * The state says five years, and not from when. We count from the end of the school year, which is
 * our own reading.
 */
export function keptUntil(schoolYear: string): string {
  return `${startingYear(schoolYear) + 1 + YEARS_KEPT}-${SCHOOL_YEAR_END}`;
}

export const STILL_ON_DISK =
  "The destruction is not finished: a download or a backup was still reading the data, so a copy remains on disk. Editcycle tries again every minute.";

const stampSchema = z.object({ by: z.string(), at: z.string() });

export const destructionSchema = stampSchema.extend({
  isFinished: z.boolean().describe("False while a copy of the records may remain on disk."),
});

export const holdReasonSchema = z.string().trim().min(1, "Say why it must be kept.").max(300);

export const retainedSurveySchema = z.object({
  survey: z.string(),
  district: z.string(),
  title: z.string(),
  keptUntil: z.string(),
  state: z.enum(["due", "held", "kept", "destroying", "destroyed"]),
  hold: stampSchema.extend({ reason: z.string() }).nullable(),
  destruction: destructionSchema.nullable(),
});
export type RetainedSurvey = z.infer<typeof retainedSurveySchema>;
