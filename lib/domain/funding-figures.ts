import { z } from "zod";
import { formatSchoolYear } from "@/lib/engine/school-year";
import { yearSchema } from "./survey-key";

export const FACTOR_DECIMALS = 3;
export const DISTRICT_FACTOR_DECIMALS = 4;
export const CENTS = 2;

/** In the order of the budget process. The latest that a year has is the one in force. */
export const VERSIONS = ["COM", "GOV", "LEG"] as const;
export type Version = (typeof VERSIONS)[number];
export const VERSION_NAMES: Record<Version, string> = {
  COM: "Commissioner",
  GOV: "Governor",
  LEG: "Legislative",
};

/** Additions and deductions change a district's total. The other two are only kept and shown. */
export const COMPONENT_KINDS = ["addition", "deduction", "amount", "number"] as const;
export type ComponentKind = (typeof COMPONENT_KINDS)[number];

export function decimalsOf(kind: ComponentKind): number {
  return kind === "number" ? 4 : CENTS;
}

function listOfDistinct<Item extends z.ZodType>(
  item: Item,
  nameOf: (item: z.output<Item>) => string,
): z.ZodArray<Item> {
  return z
    .array(item)
    .max(100)
    .superRefine((items, context) => {
      const twice = items.map(nameOf).find((name, index, all) => all.indexOf(name) !== index);
      if (twice !== undefined) context.addIssue(`${twice} is listed twice. Give it once.`);
    });
}

const programSchema = z.object({
  program: z.string().regex(/^\d{3}$/, "Write the program as three digits, such as 101."),
  title: z.string().trim().max(60),
  factor: z
    .int()
    .min(0)
    .max(20_000, "Use a cost factor of at most 20.000.")
    .describe("In thousandths."),
});

const componentSchema = z.object({
  name: z.string().trim().min(1, "Give each component a name.").max(40),
  kind: z.enum(COMPONENT_KINDS),
});

const districtSchema = z.object({
  district: z.string().regex(/^\d{2}$/, "Write the district as two digits, such as 03."),
  costFactor: z
    .int()
    .min(1, "Use a district cost factor above zero.")
    .max(20_000, "Use a district cost factor of at most 2.0000.")
    .describe("In ten-thousandths."),
  values: z
    .array(z.int().min(0).max(1e14, "Use a smaller value.").nullable())
    .describe("One for each component, in order: cents or, for a number, ten-thousandths."),
});

export const figuresKeySchema = z.object({ year: yearSchema, version: z.enum(VERSIONS) });
export type FiguresKey = z.infer<typeof figuresKeySchema>;

export function versionTitle({ year, version }: FiguresKey): string {
  return `${VERSION_NAMES[version]} version of the funding figures for ${formatSchoolYear(year)}`;
}

export const figuresSchema = z
  .object({
    source: z.string().trim().min(1, "Say where the figures come from.").max(200),
    isSample: z.boolean().describe("They are not official, and are labelled so wherever used."),
    baseAllocation: z
      .int()
      .min(1, "Use a base student allocation above zero.")
      .max(10_000_000, "Use a base student allocation of at most $100,000.")
      .describe("The base student allocation, in cents."),
    programs: listOfDistinct(programSchema, ({ program }) => `Program ${program}`).min(
      1,
      "Give the cost factor of at least one program.",
    ),
    components: listOfDistinct(componentSchema, ({ name }) => name),
    districts: listOfDistinct(districtSchema, ({ district }) => `District ${district}`),
  })
  .refine(
    ({ components, districts }) =>
      districts.every(({ values }) => values.length === components.length),
    "Give each district one value for each component, with null for none.",
  );
export type Figures = z.infer<typeof figuresSchema>;

export const keptFiguresSchema = figuresKeySchema.extend({
  figures: figuresSchema,
  inForce: z.boolean(),
  updatedBy: z.string(),
  updatedAt: z.string(),
});
export type KeptFigures = z.infer<typeof keptFiguresSchema>;

export const FIGURE_REPORTS = ["FTE1", "PRG1", "FEF1", "OTH1"] as const;
export type FigureReport = (typeof FIGURE_REPORTS)[number];
export const FIGURE_REPORT_TITLES: Record<FigureReport, string> = {
  FTE1: "Program totals",
  PRG1: "Program cost factors",
  FEF1: "FEFP components",
  OTH1: "Other FEFP data",
};
