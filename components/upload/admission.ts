import { isOver, phaseInForce } from "@/lib/domain/calendar";
import type { Dashboard, FormatStatus } from "@/lib/domain/dashboard";
import type { SubmissionType } from "@/lib/domain/submission";
import { listOf } from "@/lib/engine/rules/wording";

export type NamedFormat = Pick<FormatStatus, "format" | "name">;
export type RefusedFormat = NamedFormat & FormatStatus["admission"][SubmissionType];

export function namesOf(formats: readonly NamedFormat[]): string {
  return listOf(
    formats.map(({ name }) => name),
    "and",
  );
}

/**
 * The formats that the server would refuse now. The dashboard leaves a format out until something
 * of its kind has come; it then speaks only of what is certain, and the job has the last word.
 */
export function refusedFormats(
  { formats: statuses, cycle }: Dashboard,
  formats: readonly NamedFormat[],
  type: SubmissionType,
): RefusedFormat[] {
  const isClosed = isOver(phaseInForce(cycle));
  const admissionOf = ({ format, name }: NamedFormat): Omit<RefusedFormat, keyof NamedFormat> => {
    const status = statuses.find((each) => each.format === format);
    if (status) return status.admission[type];
    if (isClosed) return type === "batch" ? {} : { refusal: cycle.onlineRefusal ?? undefined };
    return type === "batch"
      ? { refusal: `${name} has not been loaded. Send it as an initial file first.` }
      : {};
  };
  return formats
    .map((each) => ({ ...each, ...admissionOf(each) }))
    .filter(({ refusal }) => refusal);
}

/** What the files can sensibly be sent as. `hasWhole`: one of them is all of a loaded format. */
export function offeredTypes(
  dashboard: Dashboard,
  formats: readonly NamedFormat[],
  hasWhole: boolean,
): SubmissionType[] {
  if (dashboard.cycle.mode === "collection") return hasWhole ? ["initial"] : ["initial", "batch"];
  const couldBeBatch = !hasWhole && refusedFormats(dashboard, formats, "batch").length === 0;
  return couldBeBatch ? ["extract", "batch"] : ["extract"];
}

/** A district sends extracts. A collection takes batch updates, once no initial file can be sent. */
export function likeliestType(
  dashboard: Dashboard,
  formats: readonly NamedFormat[],
  hasWhole: boolean,
): SubmissionType {
  if (dashboard.cycle.mode === "district") return "extract";
  const refused = refusedFormats(dashboard, formats, "initial");
  return !hasWhole && refused.length > 0 && refused.length === formats.length ? "batch" : "initial";
}
