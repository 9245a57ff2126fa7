import type { ClashField } from "@/lib/domain/extracts/clash";
import type { Edition } from "@/lib/engine/edition";
import { displayBeside } from "@/lib/engine/records/field-text";
import { findField, readRaw } from "@/lib/engine/records/record-image";
import type { StoredClash } from "@/lib/store/records/clashes";
import { findCorrection } from "@/lib/store/records/corrections";
import type { PastImage } from "@/lib/store/records/record-past";
import type { StoredRecord } from "@/lib/store/records/records";
import { maskerFor } from "../history/past-images";
import type { SurveyView } from "../survey-view";

export interface ClashSubject {
  clash: StoredClash;
  /** The layout of the clash's own images. */
  edition: Edition;
  /** Absent if it has gone. */
  record: StoredRecord | undefined;
  asPast: (image: string) => PastImage;
}

/** One of the versions that are compared. */
interface Side {
  edition: Edition;
  image: string;
  masked: string;
}

/** The value of one of its fields, and the same masked. */
function readSide(side: Side | undefined, id: string): { raw: string; masked: string } | undefined {
  const field = side && findField(side.edition, id);
  return field && { raw: readRaw(side.image, field), masked: readRaw(side.masked, field) };
}

function sidesOf(
  view: SurveyView,
  edition: Edition,
  images: readonly (string | null | undefined)[],
  asPast: ClashSubject["asPast"],
): (Side | undefined)[] {
  const mask = maskerFor(
    view,
    edition,
    images.flatMap((image) => image ?? []),
  );
  return images.map((image) =>
    image ? { edition, image, masked: mask(asPast(image)) } : undefined,
  );
}

/**
 * The source's side is read from the record and not from the clash, since a later extract or a save
 * may have changed it while the clash stood open.
 */
export function clashFields(
  view: SurveyView,
  { clash, edition, record, asPast }: ClashSubject,
): ClashField[] {
  const sent = record && (findCorrection(view.survey, record.id)?.sent ?? record.image);
  const today = view.rules.edition(clash.format);
  const [base, ours] = sidesOf(view, edition, [clash.base, clash.ours], asPast);
  const [theirs, stored] = sidesOf(view, today, [sent, record?.image], asPast);
  const sides = [base, ours, theirs, stored].flatMap((side) => side ?? []);

  const show = (side: Side | undefined, id: string): string | null => {
    const field = side && findField(side.edition, id);
    if (!field) return null;
    const beside = sides.filter((other) => other.edition === side.edition);
    return displayBeside(
      side.masked,
      beside.map(({ masked }) => masked),
      field,
    );
  };
  const looksAlike = (id: string): boolean => {
    const values = sides.flatMap((side) => readSide(side, id) ?? []);
    return values.some((a) => values.some((b) => a.masked === b.masked && a.raw !== b.raw));
  };
  const fields = clash.fields.flatMap((id) => findField(edition, id) ?? []);
  return fields.map(({ id, name }) => ({
    name,
    base: show(base, id),
    ours: show(ours, id),
    theirs: show(theirs, id),
    saved: readSide(stored, id)?.raw === readSide(theirs, id)?.raw ? null : show(stored, id),
    looksAlike: looksAlike(id),
  }));
}
