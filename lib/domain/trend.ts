import { z } from "zod";

export const trendPointSchema = z.object({
  day: z.string(),
  errors: z.number().describe("Records in error."),
  fte: z
    .number()
    .nullable()
    .describe("At risk, in ten-thousandths. Null if no format earns FTE, or it was not yet kept."),
  dollars: z.number().nullable().describe("An estimate of that FTE's worth, by today's figures."),
});
export type TrendPoint = z.infer<typeof trendPointSchema>;
