import { z } from "zod";
import { RULE_KINDS, type Edition, type Field, type Rule } from "@/lib/engine/edition";
import { rangeOf, type Difference } from "@/lib/engine/pack-format/compare-editions";
import { yearSchema } from "./survey-key";

/** Stands for the draft wherever a version of the packs is asked for. */
export const DRAFT = 0;

export const reasonSchema = z.string().trim().min(1, "Give a reason.").max(500);

const editNoteSchema = z.object({
  summary: z.string(),
  reason: z.string(),
  madeBy: z.string(),
  madeAt: z.string(),
});
export type EditNote = z.infer<typeof editNoteSchema>;

const packFaultSchema = z.object({ file: z.string(), line: z.number(), cause: z.string() });

const words = z.string().trim().max(4000).default("");

/** What a form can say of a rule. Whatever else an amended rule had, it keeps. */
export const ruleFormSchema = z.object({
  number: z.string().trim().min(1, "Give the rule a number.").max(4),
  kind: z.enum(RULE_KINDS),
  local: z.boolean(),
  title: words,
  when: words,
  require: words,
  message: words,
  remedy: words,
});
export type RuleForm = z.infer<typeof ruleFormSchema>;

export function ruleFormOf(rule: Pick<Rule, "number" | "kind"> & Partial<Rule>): RuleForm {
  const { number, kind, local = false } = rule;
  const { title = "", when = "", require = "", message = "", remedy = "" } = rule;
  return { number, kind, local, title, when, require, message, remedy };
}

const positionSchema = z.object({ field: z.string(), at: z.string(), confirmed: z.boolean() });
const layoutSchema = z.object({
  length: z.number().int().min(1),
  positions: z.array(positionSchema),
});
export type Layout = z.infer<typeof layoutSchema>;

/** Where each element stands, in order. The parts of an element move with it. */
export function layoutOf({ length, fields, composites }: Edition): Layout {
  const parts = composites.flatMap((composite) => composite.fields);
  const guesses = fields.filter(({ provisional }) => provisional).map(({ id }) => id);
  const positions = [...fields.filter(({ id }) => !parts.includes(id)), ...composites]
    .sort((a, b) => a.start - b.start)
    .map((element) => ({
      field: element.id,
      at: rangeOf(element),
      confirmed: !("fields" in element ? element.fields : [element.id]).some((id) =>
        guesses.includes(id),
      ),
    }));
  return { length, positions };
}

const typedValues = z.record(z.string(), z.string());

/** How a record to try a rule on differs from its pack's example, in values as people type them. */
export const sampleSchema = z.object({
  survey: z.string().max(1).optional(),
  record: typedValues.default({}),
  related: z
    .record(z.string(), z.array(typedValues).max(20))
    .default({})
    .describe("By relation. One that is left out finds one record."),
});
export type Sample = z.infer<typeof sampleSchema>;

/** The fields whose codes a form can set. The parts of an element are amended in a pack. */
export function fieldsWithCodes({ fields, composites }: Edition): Field[] {
  const parts = composites.flatMap((composite) => composite.fields);
  return fields.filter(({ id, codes }) => codes && !parts.includes(id));
}

const ofEdition = z.object({ format: z.string(), year: yearSchema });
const ofRule = ofEdition.extend({ number: z.string() });

export const packEditSchema = z.discriminatedUnion("kind", [
  ofEdition.extend({ kind: z.literal("start-edition"), from: yearSchema }),
  ofEdition.extend({ kind: z.literal("add-rule"), rule: ruleFormSchema }),
  ofEdition.extend({ kind: z.literal("amend-rule"), rule: ruleFormSchema }),
  ofRule.extend({ kind: z.literal("switch-rule"), on: z.boolean() }),
  ofRule.extend({ kind: z.literal("withdraw-amendment") }),
  ofEdition.extend({
    kind: z.literal("set-positions"),
    ...layoutSchema.shape,
  }),
  ofEdition.extend({
    kind: z.literal("set-codes"),
    field: z.string(),
    codes: z.array(z.object({ code: z.string(), meaning: z.string() })).min(1),
  }),
  z.object({ kind: z.literal("remove-files"), paths: z.array(z.string()).min(1) }),
  z.object({ kind: z.literal("restore-version"), version: z.number().int().min(1) }),
]);
export type PackEdit = z.infer<typeof packEditSchema>;

const sampleInputSchema = z.object({ field: z.custom<Field>(), usual: z.string() });
export type SampleInput = z.infer<typeof sampleInputSchema>;

export const ruleTrialSchema = z.object({
  problems: z
    .object({ when: z.string(), require: z.string() })
    .partial()
    .describe("Why an expression cannot be used."),
  inputs: z.array(sampleInputSchema).describe("The fields that the rule reads."),
  related: z.array(
    z.object({ name: z.string(), formatName: z.string(), inputs: z.array(sampleInputSchema) }),
  ),
  verdict: z.enum(["passes", "fails", "untold"]).nullable(),
  note: z.string().describe("The message that a clerk would get, or why there is no verdict."),
  contradicted: z.number().describe("The rule's own examples that now get another answer."),
});
export type RuleTrial = z.infer<typeof ruleTrialSchema>;

const ruleEffectSchema = z.object({
  format: z.string(),
  formatName: z.string(),
  rule: z.string(),
  kind: z.enum(RULE_KINDS),
  title: z.string(),
  change: z.enum(["raised", "cleared"]),
  count: z.number(),
  examples: z.array(
    z.object({
      record: z.number().describe("0 for a school as a whole."),
      school: z.string(),
      message: z.string(),
    }),
  ),
});
export type RuleEffect = z.infer<typeof ruleEffectSchema>;

export function findingsChanged(
  effects: readonly RuleEffect[],
): Record<RuleEffect["change"], number> {
  const totals = { raised: 0, cleared: 0 };
  for (const { change, count } of effects) totals[change] += count;
  return totals;
}

/** What other packs do to one survey. */
export const surveyEffectSchema = z.object({
  rules: z.array(ruleEffectSchema),
  refused: z.number().describe("Accepted records that become rejected or duplicates."),
  accepted: z.number().describe("The reverse."),
  notes: z.array(z.string()),
});
export type SurveyEffect = z.infer<typeof surveyEffectSchema>;

export const rulebookOverviewSchema = z.object({
  active: z.number(),
  revision: z.string(),
  hasDraft: z.boolean(),
  isReleaseWaiting: z.boolean().describe("The draft holds the packs of a new release."),
  edits: z.array(editNoteSchema.extend({ id: z.number() })),
  faults: z.array(packFaultSchema),
  warnings: z.array(packFaultSchema).describe("What loads, but probably not as it was meant."),
  changes: z.array(
    z.object({
      format: z.string(),
      formatName: z.string(),
      year: z.string(),
      how: z.enum(["added", "removed", "changed"]),
      differences: z.array(z.custom<Difference>()),
    }),
  ),
  versions: z.array(
    z.object({
      version: z.number(),
      reason: z.string(),
      edits: z.array(editNoteSchema),
      activatedBy: z.string(),
      activatedAt: z.string(),
    }),
  ),
  ownFiles: z.array(
    z.object({ path: z.string(), replacesBuiltIn: z.boolean(), hidesRelease: z.boolean() }),
  ),
  formats: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      editions: z.array(z.object({ year: z.string(), isOwn: z.boolean(), isAmended: z.boolean() })),
    }),
  ),
  surveysBehind: z
    .array(z.object({ survey: z.string(), version: z.number(), obstacle: z.string().nullable() }))
    .describe("Open surveys that have not taken up the active version, or cannot."),
});
export type RulebookOverview = z.infer<typeof rulebookOverviewSchema>;
