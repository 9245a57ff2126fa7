import { and, eq, sql, type SQL } from "drizzle-orm";
import { savedFixes } from "@/db/control/schema";
import type { BulkFix } from "@/lib/domain/correction";
import { found } from "@/lib/support/refusal";
import type { Survey } from "../handles/survey";
import { audited, type Author } from "./audit-log";

export type SavedFix = typeof savedFixes.$inferSelect;
/** The mistake that a fix is for. A district has one fix for each. */
export type Mistake = Pick<SavedFix, "format" | "rule" | "field" | "sent">;

const KEY = [
  savedFixes.district,
  savedFixes.format,
  savedFixes.rule,
  savedFixes.field,
  savedFixes.sent,
];

export function savedFixesOf({ installation, id }: Survey, format?: string): SavedFix[] {
  const ofFormat = format === undefined ? undefined : eq(savedFixes.format, format);
  return installation.control
    .select()
    .from(savedFixes)
    .where(and(eq(savedFixes.district, id.district), ofFormat))
    .orderBy(...KEY)
    .all();
}

export function saveFix(
  { installation, id }: Survey,
  { format, rule, field, sent, value }: BulkFix,
  savedBy: string,
): void {
  const mistake = { format, rule, field, sent: sent.trimEnd() };
  const fix = {
    district: id.district,
    ...mistake,
    value,
    savedBy,
    savedAt: installation.timestamp(),
  };
  // A clerk can save another value, which no coordinator has agreed to for the whole district.
  const automatic = sql`${savedFixes.automatic} and ${savedFixes.value} = ${value}`;
  installation.control
    .insert(savedFixes)
    .values(fix)
    .onConflictDoUpdate({ target: KEY, set: { ...fix, automatic } })
    .run();
}

function isFor({ id }: Survey, { format, rule, field, sent }: Mistake): SQL | undefined {
  return and(
    eq(savedFixes.district, id.district),
    eq(savedFixes.format, format),
    eq(savedFixes.rule, rule),
    eq(savedFixes.field, field),
    eq(savedFixes.sent, sent.trimEnd()),
  );
}

export function findFix(survey: Survey, mistake: Mistake): SavedFix | undefined {
  return survey.installation.control.select().from(savedFixes).where(isFor(survey, mistake)).get();
}

function changeFix(
  survey: Survey,
  by: Author,
  did: string,
  change: () => SavedFix | undefined,
): void {
  const { installation, id } = survey;
  audited(
    installation,
    by,
    () => found(change(), "such saved fix"),
    ({ format, rule, field }) => ({
      topic: "settings",
      summary: `${did} a saved fix of ${field}, for rule ${rule} of ${installation.catalog.format(format)?.name ?? format}`,
      districts: [id.district],
    }),
  );
}

export function setFixAutomatic(
  survey: Survey,
  mistake: Mistake,
  automatic: boolean,
  by: Author,
): void {
  const { control } = survey.installation;
  changeFix(survey, by, automatic ? "Made automatic" : "Stopped applying", () =>
    control.update(savedFixes).set({ automatic }).where(isFor(survey, mistake)).returning().get(),
  );
}

export function removeFix(survey: Survey, mistake: Mistake, by: Author): void {
  const { control } = survey.installation;
  changeFix(survey, by, "Removed", () =>
    control.delete(savedFixes).where(isFor(survey, mistake)).returning().get(),
  );
}
