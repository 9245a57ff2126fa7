import { z } from "zod";
import { formatCount } from "@/lib/engine/rules/wording";
import { FTE_DECIMALS } from "@/lib/engine/state-profile";
import { formatDecimal } from "@/lib/support/decimal";
import { VERSION_NAMES, VERSIONS } from "./funding-figures";

/**
 * How a record's FTE stands. It is `nulled` from the moment that a validation would null it: until
 * the close that is only pending. A duplicate has no standing, since the record kept has its FTE.
 */
export const RISKS = ["nulled", "rejected"] as const;
export const STANDINGS = ["fundable", ...RISKS] as const;
export type Standing = (typeof STANDINGS)[number];

export function formatFte(fte: number): string {
  return formatDecimal(fte, FTE_DECIMALS);
}

export function formatDollars(dollars: number): string {
  return `$${formatCount(dollars)}`;
}

const fte = z.number().describe("In ten-thousandths.");

export const amountSchema = z.object({
  records: z.number(),
  fte,
  weighted: fte.nullable().describe("In ten-thousandths. Null if the year has no figures."),
  dollars: z.number().nullable().describe("An estimate of base funding, in whole dollars."),
});
export type Amount = z.infer<typeof amountSchema>;

export const fundingContextSchema = z.object({
  isFunded: z.boolean().describe("Whether a format that earns FTE has arrived."),
  isClosed: z.boolean(),
  figures: z
    .object({ version: z.enum(VERSIONS), isSample: z.boolean(), caveats: z.array(z.string()) })
    .nullable(),
});
export type FundingContext = z.infer<typeof fundingContextSchema>;

export const fteAtRiskSchema = fundingContextSchema.extend({
  fundable: amountSchema,
  nulled: amountSchema,
  rejected: amountSchema,
  atRisk: amountSchema.describe("Nulled and rejected together."),
  schools: z.array(amountSchema.extend({ school: z.string(), name: z.string() })),
  rules: z.array(
    amountSchema.extend({
      format: z.string(),
      formatName: z.string(),
      rule: z.string(),
      title: z.string(),
    }),
  ),
});
export type FteAtRisk = z.infer<typeof fteAtRiskSchema>;

export const FTE_DIMENSIONS = ["school", "program", "grade"] as const;
export type FteDimension = (typeof FTE_DIMENSIONS)[number];

/** Each is a value as reported, or "none" for a blank. */
export const fteSliceSchema = z
  .object({ school: z.string(), program: z.string(), grade: z.string() })
  .partial();
export type FteSlice = z.infer<typeof fteSliceSchema>;

const byStanding = z.object({
  fundable: amountSchema,
  nulled: amountSchema,
  rejected: amountSchema,
});
export type ByStanding = z.infer<typeof byStanding>;

export const fteTotalsSchema = fundingContextSchema.extend({
  rows: z.array(byStanding.extend({ value: z.string(), name: z.string() })),
  total: byStanding,
});
export type FteTotals = z.infer<typeof fteTotalsSchema>;

export const fteFilterSchema = fteSliceSchema.extend({
  standing: z.enum([...STANDINGS, "at-risk"]).default("at-risk"),
  format: z.string().optional().describe("With rule: the one that the FTE is counted under."),
  rule: z.string().optional(),
});
export type FteFilter = z.infer<typeof fteFilterSchema>;

export const riskSchema = z.object({
  standing: z.enum(RISKS),
  fields: z.array(z.string()).describe("Those that the close nulls."),
  cause: z.object({
    record: z.number().nullable().describe("Null if it is at a school that the caller cannot see."),
    formatName: z.string(),
    rule: z.string(),
    title: z.string(),
  }),
});
export type Risk = z.infer<typeof riskSchema>;

export const fteRecordSchema = z.object({
  record: z.number(),
  name: z.string().nullable(),
  key: z.string(),
  school: z.string(),
  program: z.string(),
  grade: z.string(),
  amount: amountSchema,
  risk: riskSchema.nullable(),
});
export type FteRecord = z.infer<typeof fteRecordSchema>;

/** Where the weights and dollars on a screen come from. */
export function describeFigures({ figures, isClosed }: FundingContext): string {
  if (!figures && isClosed)
    return "The year had no funding figures when this survey closed, so it shows no weighted FTE or dollars.";
  if (!figures)
    return "Weighted FTE and dollars will show once an administrator has entered this year's funding figures.";
  const source = figures.isSample
    ? "sample figures, not the state's"
    : `the ${VERSION_NAMES[figures.version]} version of this year's figures`;
  return [
    `Dollars are estimates of base funding, from ${source}${isClosed ? ", as at the close" : ""}.`,
    ...figures.caveats,
  ].join(" ");
}
