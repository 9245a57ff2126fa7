import { z } from "zod";
import { timeSchema } from "./calendar";
import { MODES } from "./mode";

export const DEFAULT_QUIET_SECONDS = 60;

function wholeNumber(least: number, most: number, what: string): z.ZodInt {
  const advice = `Write ${what} as a whole number from ${least} to ${most}.`;
  return z.int(advice).min(least, advice).max(most, advice);
}

/** Which end the installation is, and how it takes extracts. */
export const settingsSchema = z.object({
  mode: z.enum(MODES),
  brakePercent: wholeNumber(1, 100, "the brake's percent").describe(
    "An extract that loses more than this share of a school's records is held.",
  ),
  watchedFolder: z
    .string()
    .min(1, "Give the folder's whole path.")
    .max(1000)
    .nullable()
    .describe("A folder of the server, whose files are loaded as extracts."),
  quietSeconds: wholeNumber(1, 1800, "the seconds to wait").describe(
    "How long the folder's files must stay unchanged before they are taken.",
  ),
  usualHour: timeSchema
    .nullable()
    .describe("Eastern. An extract that has not come by then is late. Null: as on recent nights."),
});
export type Settings = z.infer<typeof settingsSchema>;
