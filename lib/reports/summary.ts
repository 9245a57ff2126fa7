import { z } from "zod";

const named = { code: z.string(), name: z.string() };

const groupSchema = z.object({
  ...named,
  difference: z.number(),
  parts: z.array(
    z.object({ total: z.number(), lines: z.array(z.object({ ...named, amount: z.number() })) }),
  ),
});
export type SummaryGroup = z.infer<typeof groupSchema>;

const sectionSchema = z.object({
  heading: z.string().describe("Empty if the pack declares no sections."),
  groups: z.array(groupSchema),
  values: z
    .array(z.object({ name: z.string(), value: z.string() }))
    .nullable()
    .describe("In a section that shows another format's record, in place of groups."),
});
export type SummarySection = z.infer<typeof sectionSchema>;

/** One format's amounts, totalled as its pack declares. They are whole, with `decimals` implied. */
export const summarySchema = z.object({
  format: z.string(),
  formatName: z.string(),
  title: z.string(),
  dataSet: z.string(),
  localLayout: z.boolean(),
  groupHeading: z.string(),
  lineHeading: z.string(),
  decimals: z.number(),
  parts: z.array(z.object({ name: z.string(), total: z.number() })),
  difference: z.number().describe("What comes in, less what goes out. Zero when they balance."),
  leftOut: z.number().describe("Rejected and duplicate records, which are not counted."),
  sections: z.array(sectionSchema),
  keptAt: z.string().nullable().describe("Null for the records as they stand now."),
});
export type Summary = z.infer<typeof summarySchema>;

/** Its name among a format's data sets. */
export const SUMMARY_KIND = "document";

export const NOTHING_REPORTED = "Nothing reported";
