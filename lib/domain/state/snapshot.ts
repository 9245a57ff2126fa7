import { z } from "zod";

/** Two moments of the state's copy that an auditor asks for. Both follow from the files that are kept. */
export const SNAPSHOTS = ["as-first-sent", "as-final"] as const;
export type Snapshot = (typeof SNAPSHOTS)[number];

/** One side of a comparison. Today is the district's accepted records. */
export type Side = Snapshot | "today";

export const SIDE_NAMES: Record<Side, string> = {
  "as-first-sent": "As first sent",
  "as-final": "As final",
  today: "Today",
};

export const COMPARISONS = ["first-to-final", "first-to-today", "final-to-today"] as const;
export type Comparison = (typeof COMPARISONS)[number];

export const SIDES_OF: Record<Comparison, readonly [earlier: Snapshot, later: Side]> = {
  "first-to-final": ["as-first-sent", "as-final"],
  "first-to-today": ["as-first-sent", "today"],
  "final-to-today": ["as-final", "today"],
};

/** "As first sent, against today". */
export function comparisonTitle(comparison: Comparison): string {
  const [earlier, later] = SIDES_OF[comparison];
  return `${SIDE_NAMES[earlier]}, against ${SIDE_NAMES[later].toLowerCase()}`;
}

/** Of one format at one school. FTE is as reported, in ten-thousandths. */
export interface ComparedCounts {
  format: string;
  school: string;
  earlier: { records: number; fte: number };
  later: { records: number; fte: number };
  added: number;
  changed: number;
  removed: number;
}

export const snapshotsSchema = z.object({
  snapshots: z.array(
    z.object({
      snapshot: z.enum(SNAPSHOTS),
      description: z.string().describe("What it is of, or why there is none yet."),
      formats: z.array(z.object({ format: z.string(), formatName: z.string() })),
    }),
  ),
  comparisons: z
    .array(z.object({ comparison: z.enum(COMPARISONS), madeAt: z.string().nullable() }))
    .describe("Those that can be made. Each is then a report of that name on the whole survey."),
});
export type Snapshots = z.infer<typeof snapshotsSchema>;
