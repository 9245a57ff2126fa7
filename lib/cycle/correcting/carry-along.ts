import { inScope, type SchoolScope } from "@/lib/domain/access/roles";
import type { Edition } from "@/lib/engine/edition";
import { findRule } from "@/lib/engine/finding";
import { transactionOf } from "@/lib/engine/records/record-identity";
import { getElement, widthOf, writeRaw } from "@/lib/engine/records/record-image";
import { misfitAmong } from "@/lib/load/holdings";
import { findingsOf, type StoredRecord } from "@/lib/store/records/records";
import { Refusal } from "@/lib/support/refusal";
import { judgeByHand } from "../judging/judge-record";
import type { SurveyWriter } from "../writing/survey-writer";

function cannotCarry({ format }: Edition, reason: string): Refusal {
  return new Refusal(
    "conflict",
    `Nothing was saved, because one of the person's ${format.name} records cannot be carried along: ${reason}.`,
  );
}

function withPerson(edition: Edition, image: string, person: string): string {
  let [result, rest] = [image, person];
  for (const element of edition.links.person.map((id) => getElement(edition, id))) {
    result = writeRaw(result, element, rest.slice(0, widthOf(element)));
    rest = rest.slice(widthOf(element));
  }
  if (rest !== "") throw cannotCarry(edition, "it has no room for the new identifier");
  return result;
}

function carry(writer: SurveyWriter, record: StoredRecord, person: string): void {
  const edition = writer.rules.edition(record.format);
  const image = withPerson(edition, record.image, person);
  const before = findingsOf(writer.survey, record.id);
  const isUpdate = (transactionOf(edition, image) ?? "A") !== "A";
  // A duplicate, a misfit or a refused update still waits for someone to decide about it.
  if (
    record.status === "duplicate" ||
    (record.status === "rejected" && (isUpdate || misfitAmong(before)))
  ) {
    writer.replace(record, { ...record, image, findings: before });
    return;
  }
  const { findings } = judgeByHand(writer, record.format, image, record);
  const [broken] = findings;
  if (broken && record.status === "accepted") {
    const title = findRule(edition, broken.rule)?.title;
    throw cannotCarry(edition, `it would break rule ${broken.rule} (${title})`);
  }
  writer.replace(record, { ...record, image, findings, status: broken ? "rejected" : "accepted" });
}

/** Gives records their person's new identifier, and says how many. Other schools' are left alone. */
export function carryAlong(
  writer: SurveyWriter,
  followers: readonly StoredRecord[],
  person: string,
  scope: SchoolScope,
): number {
  const orderOf = ({ format }: StoredRecord): number => writer.rules.edition(format).format.order;
  const isRefused = ({ status }: StoredRecord): number => Number(status !== "accepted");
  // Reject rules consult earlier formats, and an accepted record must keep its key from a rival.
  const carried = followers
    .filter(({ school }) => inScope(scope, school))
    .sort((a, b) => orderOf(a) - orderOf(b) || isRefused(a) - isRefused(b));
  for (const record of carried) carry(writer, record, person);
  return carried.length;
}
