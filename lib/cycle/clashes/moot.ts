import { buildImage, findField, readRaw } from "@/lib/engine/records/record-image";
import { stepsOf } from "@/lib/store/records/changes";
import { openClashesNear, setSettledBy, type StoredClash } from "@/lib/store/records/clashes";
import { findCorrection } from "@/lib/store/records/corrections";
import { acceptedWithKey, findRecord, type StoredRecord } from "@/lib/store/records/records";
import type { SurveyWriter } from "../writing/survey-writer";
import { ourSide } from "./our-side";

/** Whether every field that clashes has been given some value other than the source's. */
function isOverruled(writer: SurveyWriter, clash: StoredClash, record: StoredRecord): boolean {
  const sent = findCorrection(writer.survey, record.id)?.sent;
  if (!sent) return false;
  const edition = writer.rules.edition(record.format);
  return clash.fields
    .flatMap((id) => findField(edition, id) ?? [])
    .every((field) => readRaw(record.image, field) !== readRaw(sent, field));
}

function isMoot(writer: SurveyWriter, clash: StoredClash): boolean {
  const { survey, change, cause } = writer;
  const isTouched = (id: number): boolean => stepsOf(survey, id).at(-1)?.change === change;
  const record = findRecord(survey, clash.record);
  if (!record && isTouched(clash.record)) return true;
  const ours = ourSide(writer, clash);
  if (!ours) return false;

  const rules = writer.rules.of(clash.format);
  const hasOurs = (each: StoredRecord | undefined): boolean =>
    each !== undefined &&
    isTouched(each.id) &&
    buildImage(rules.edition, ours.values, each.image) === each.image;
  // Someone who saves one record sees its clash. Someone who runs a bulk fix does not.
  if (record)
    return hasOurs(record) || (cause.method === "online" && isOverruled(writer, clash, record));
  const successors = [
    acceptedWithKey(survey, clash.format, rules.keyOf(ours.image)),
    ...clash.candidates.map((id) => findRecord(survey, id)),
  ];
  return successors.some(hasOurs);
}

/** Settles the clashes in which a change by hand has left nothing to decide. */
export function settleMootClashes(writer: SurveyWriter): void {
  const { survey, change, cause } = writer;
  if (cause.method !== "online" && cause.method !== "bulk") return;
  for (const clash of openClashesNear(survey, change))
    if (isMoot(writer, clash)) setSettledBy(survey, clash.id, change);
}
