import { z } from "zod";

/** How a record here stands to the state's copy, when the two are not the same. */
export const DISAGREEMENTS = ["notSent", "rejectedByState", "differs", "onlyAtState"] as const;
export type Disagreement = (typeof DISAGREEMENTS)[number];

export const AGREEMENTS = ["agree", ...DISAGREEMENTS] as const;
export type Agreement = (typeof AGREEMENTS)[number];

export const AGREEMENT_NAMES: Record<Agreement, string> = {
  agree: "Agrees",
  notSent: "Not sent",
  rejectedByState: "Rejected by the state",
  differs: "Differs",
  onlyAtState: "Only at the state",
};

/** Each accepted record is in exactly one of the first four. */
export const agreementCountsSchema = z.object({
  agree: z.number(),
  notSent: z.number(),
  rejectedByState: z.number(),
  differs: z.number(),
  onlyAtState: z.number(),
});
export type AgreementCounts = z.infer<typeof agreementCountsSchema>;

const sidesSchema = agreementCountsSchema.extend({
  fte: z
    .object({ ours: z.number(), state: z.number() })
    .describe("As reported on accepted records, in ten-thousandths."),
});
export type Sides = z.infer<typeof sidesSchema>;

/** From the weakest. A sent record counts as held until an answer says otherwise. */
export const PROOFS = ["nothing-sent", "unanswered", "error-file", "copy"] as const;
export type Proof = (typeof PROOFS)[number];

export const PROOF_NAMES: Record<Proof, string> = {
  "nothing-sent": "Holds nothing",
  unanswered: "Awaited",
  "error-file": "Error file",
  copy: "Its own copy",
};

export const reconciliationSchema = z.object({
  formats: z.array(
    sidesSchema.extend({
      format: z.string(),
      formatName: z.string(),
      proof: z.enum(PROOFS).describe("What the state has said since the format was last sent."),
    }),
  ),
  schools: z.array(sidesSchema.extend({ school: z.string(), schoolName: z.string() })),
  total: sidesSchema,
});
export type Reconciliation = z.infer<typeof reconciliationSchema>;

export function disagreeing(counts: AgreementCounts): number {
  return DISAGREEMENTS.reduce((sum, each) => sum + counts[each], 0);
}
