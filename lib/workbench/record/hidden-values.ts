import type { RecordEdit } from "@/lib/cycle/judging/judge-record";
import type { Edition, Field } from "@/lib/engine/edition";
import type { Finding } from "@/lib/engine/finding";
import {
  isConcealed,
  isPartlyHidden,
  maskRaw,
  MENDED,
  restoreHidden,
} from "@/lib/engine/records/masking";
import { findField, readRaw } from "@/lib/engine/records/record-image";
import type { Suggestion } from "@/lib/engine/rules/suggest-fixes";
import { findingsOf, type StoredRecord } from "@/lib/store/records/records";
import { Refusal } from "@/lib/support/refusal";
import type { SurveyView } from "../survey-view";
import { suggestionsFor } from "./suggestions";

// The browser never holds a hidden value. It sends back the mask that it was shown, and the value
// that the mask stands for is put in its place here.

interface MaskedSuggestion extends Suggestion {
  whole: string;
}

export function hiddenFields(edition: Edition, image: string, masked: string): Field[] {
  return edition.fields.filter((field) => readRaw(image, field) !== readRaw(masked, field));
}

/** A suggestion for a hidden field has a mask of its own, so that taking it shows as a change. */
export function maskedSuggestions(
  view: SurveyView,
  record: StoredRecord,
  finding: Finding,
): MaskedSuggestion[] {
  const hidden = hiddenFields(view.rules.edition(record.format), record.image, view.mask(record));
  return suggestionsFor(view, record, finding)
    .map((suggestion) => {
      const { field: id, raw: whole } = suggestion;
      const field = hidden.find((each) => each.id === id);
      return { ...suggestion, whole, raw: field ? maskRaw(field, whole, MENDED) : whole };
    })
    .filter(
      (each, index, all) =>
        all.findIndex(({ field, raw }) => field === each.field && raw === each.raw) === index,
    );
}

function standingFor(
  view: SurveyView,
  record: StoredRecord,
  id: string,
  mask: string,
): string | undefined {
  const field = findField(view.rules.edition(record.format), id);
  if (field && readRaw(view.mask(record), field).trimEnd() === mask.trimEnd())
    return readRaw(record.image, field);
  return findingsOf(view.survey, record.id)
    .flatMap((finding) => maskedSuggestions(view, record, finding))
    .find((each) => each.field === id && each.raw.trimEnd() === mask.trimEnd())?.whole;
}

/** `shown` is the record whose masks the caller saw: the one being changed, or a new one's model. */
export function unmaskedEdit(
  view: SurveyView,
  format: string,
  edit: RecordEdit,
  shown?: StoredRecord,
): RecordEdit {
  const edition = view.rules.edition(format);
  const masked = shown && view.mask(shown);
  const own = shown?.format === format ? hiddenFields(edition, shown.image, masked ?? "") : [];
  const values = Object.entries(edit.values).map(([id, value]) => {
    const field = findField(edition, id);
    if (!field || !isPartlyHidden(value) || !(isConcealed(field) || own.includes(field)))
      return [id, value];
    const whole = shown && standingFor(view, shown, id, value);
    if (whole !== undefined) return [id, whole];
    throw new Refusal("invalid", `${field.name} is partly hidden. Type the whole of it.`);
  });
  const restored =
    shown && edit.image !== undefined
      ? restoreHidden(edit.image, masked ?? "", shown.image)
      : edit.image;
  if (restored === null) {
    throw new Refusal(
      "invalid",
      "Each run of asterisks stands for hidden characters. Keep it whole, or type over all of it.",
    );
  }
  return { values: Object.fromEntries(values) as RecordEdit["values"], image: restored };
}
