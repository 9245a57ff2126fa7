import type { RecordSummary } from "@/lib/domain/workbench";
import type { Edition, Field } from "@/lib/engine/edition";
import { isEnvelope, isFiller, tellingKey } from "@/lib/engine/records/record-identity";
import { leafIds, readText } from "@/lib/engine/records/record-image";

// Which of a format's fields a list shows. Everything here is derived from the edition.

const NAME_PARTS = ["lastName", "firstName", "middleName", "appendage"];
/** Editions call the same element by either name. */
const SEX_FIELDS = ["sex", "gender"];

export function personFields(edition: Edition): Field[] {
  const ids = leafIds(edition, edition.links.person);
  return edition.fields.filter(({ id }) => ids.includes(id));
}

export function isOfSamePeople(a: Edition, b: Edition): boolean {
  return a.links.person.length > 0 && a.links.person.join() === b.links.person.join();
}

export function birthDateField(edition: Edition): Field | undefined {
  return edition.fields.find(({ id }) => id === "birthDate");
}

export function sexField(edition: Edition): Field | undefined {
  return edition.fields.find(({ id }) => SEX_FIELDS.includes(id));
}

/** The key fields that tell one of a person's records from another. None, where each has only one. */
export function keyWithinPerson(edition: Edition): Field[] {
  const person = personFields(edition);
  return tellingKey(edition).flatMap(
    (id) => edition.fields.find((field) => field.id === id && !person.includes(field)) ?? [],
  );
}

/** Leaves out the fields that are the same throughout a survey, or that identify the person. */
function ownFields(edition: Edition): Field[] {
  const person = personFields(edition);
  return edition.fields.filter((field) => !isEnvelope(field.id) && !person.includes(field));
}

/** The fields that hold something in one of these records, or that a finding is about. */
export function filledFields(edition: Edition, records: readonly RecordSummary[]): Field[] {
  return ownFields(edition).filter((field) =>
    records.some(
      (record) => readText(record.maskedImage, field) !== "" || isFaulted(record, field),
    ),
  );
}

/** A finding lists its likeliest culprit first. */
export function isFaulted({ findings }: RecordSummary, field: Field): boolean {
  return findings.some(({ fields }) => fields[0] === field.id);
}

/** The key, then as many as fit of the sums of money and the fields that the form puts first. */
export function tellingFields(edition: Edition, room: number): Field[] {
  const key = keyWithinPerson(edition);
  const others = ownFields(edition).filter(
    (field) => !key.includes(field) && !NAME_PARTS.includes(field.id) && !isFiller(field.id),
  );
  const firstSum = others.filter(({ type }) => type === "money").slice(0, 1);
  const chosen = [...new Set([...firstSum, ...others])].slice(0, Math.max(0, room - key.length));
  return [...key, ...others.filter((field) => chosen.includes(field))];
}

export function identifierOf(edition: Edition, { maskedImage }: RecordSummary): string {
  return personFields(edition)
    .map((field) => readText(maskedImage, field))
    .join(" ");
}
