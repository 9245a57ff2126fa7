import { z } from "zod";

/** The page that shows a kind of report: findings by record, rows of figures, or a format's totals. */
export const reportScreenSchema = z.enum(["listing", "table", "summary"]);

/** What screens know of a kind of report. */
export const reportKindSchema = z.object({
  id: z.string(),
  title: z.string(),
  forms: z.array(z.string()).readonly().describe("Empty for a file of fixed-width records."),
  screen: reportScreenSchema.optional().describe("Absent if it can only be downloaded."),
  opensOn: z.number().optional().describe("The table to show first, counted from 0."),
  offersUnmasked: z
    .boolean()
    .optional()
    .describe("Its table hides identifiers that a download can show."),
  isAboutFte: z.boolean().optional(),
  isMadeByName: z.boolean().optional().describe("A request makes it only if it names it."),
});
export type ReportKindDescription = z.infer<typeof reportKindSchema>;

/** In an address, this stands in for a report's id when the kind is about the whole survey. */
export const WHOLE_SURVEY = "survey";
