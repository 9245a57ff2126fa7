import { inScope, type SchoolScope } from "@/lib/domain/access/roles";
import type { ChangeResult } from "@/lib/domain/correction";
import { requireAsSeen, type Seen } from "@/lib/domain/editing/seen";
import type { Edition } from "@/lib/engine/edition";
import { explain, type ExplainedFinding, type Finding } from "@/lib/engine/finding";
import { maskImage } from "@/lib/engine/records/masking";
import { asStored, differingFields } from "@/lib/engine/records/record-identity";
import { buildImage, findElement, leafIds, widthOf } from "@/lib/engine/records/record-image";
import { placeCells, type Placing } from "@/lib/engine/records/unplaced-cells";
import { misfitFinding, type Misfit } from "@/lib/engine/rules/initial-edit";
import { aRecordOf, counted, listOf } from "@/lib/engine/rules/wording";
import { misfitAmong } from "@/lib/load/holdings";
import type { Survey } from "@/lib/store/handles/survey";
import { removalOf } from "@/lib/store/records/record-past";
import { findingsOf, findRecord, type StoredRecord } from "@/lib/store/records/records";
import { isDisclosed } from "@/lib/store/submissions/disclosure";
import { Refusal } from "@/lib/support/refusal";
import { followersOf } from "../judging/followers";
import { judgeByHand, type RecordEdit, type Verdict } from "../judging/judge-record";
import { applyUpdate } from "../writing/apply-update";
import { changeResult } from "../writing/change-result";
import type { SurveyWriter } from "../writing/survey-writer";
import { carryAlong } from "./carry-along";

export interface RecordVersion {
  record: number;
  version: number;
}

class RecordRefused extends Refusal {
  constructor(readonly findings: ExplainedFinding[]) {
    super(
      "unreadable",
      `The record was not saved: it breaks ${counted(findings.length, "reject rule")}.`,
    );
  }
}

const LINE_BREAKING = /[\p{Cc}\p{Zl}\p{Zp}\u{10000}-\u{10FFFF}]/u;

export function requireOpenCycle(survey: Survey): void {
  const { onlineRefusal } = survey.cycle();
  if (onlineRefusal) throw new Refusal("conflict", onlineRefusal);
}

/** A record of another school is as good as absent. */
export function recordInScope(survey: Survey, id: number, scope: SchoolScope): StoredRecord {
  const record = findRecord(survey, id);
  if (record && inScope(scope, record.school)) return record;
  const removal = record ? undefined : removalOf(survey, id);
  throw new Refusal(
    "not-found",
    removal && inScope(scope, removal.school)
      ? `There is no such record now. ${removal.explanation}`
      : "There is no such record. It may have been deleted, replaced by a new file, or moved to another school.",
  );
}

export function unchangedSince(
  survey: Survey,
  { record: id, version }: RecordVersion,
  scope: SchoolScope,
): StoredRecord {
  const record = recordInScope(survey, id, scope);
  if (record.version === version) return record;
  throw new Refusal(
    "conflict",
    "Someone else has changed this record since you opened it. Nothing was overwritten.",
  );
}

export function editedImage(edition: Edition, base: string, { values, image }: RecordEdit): string {
  for (const [id, value] of Object.entries(values)) {
    const element = findElement(edition, id);
    if (!element) throw new Refusal("invalid", `${edition.format.name} has no field "${id}".`);
    if (value.length > widthOf(element))
      throw new Refusal(
        "invalid",
        `${element.name} holds ${counted(widthOf(element), "character")} at most.`,
      );
  }
  if ([image ?? "", ...Object.values(values)].some((text) => LINE_BREAKING.test(text))) {
    throw new Refusal(
      "invalid",
      "A record cannot hold a line break, a tab or a character that takes two positions.",
    );
  }
  return buildImage(edition, values, (image ?? base).replace(/ +$/, "").padEnd(edition.length));
}

/** The image that an edit leaves, less any cells of a spreadsheet's row that it has replaced. */
function placing(
  edition: Edition,
  record: StoredRecord,
  findings: readonly Finding[],
  edit: RecordEdit,
): Placing {
  const image = editedImage(edition, record.image, edit);
  const misfit = misfitAmong(findings);
  const isCutByHand = edit.image !== undefined && image.length <= edition.length;
  if (!misfit || isCutByHand) return { image, placed: 0 };
  const given = [
    ...leafIds(edition, Object.keys(edit.values)),
    ...differingFields(edition, record.image, image).map(({ id }) => id),
  ];
  return placeCells(edition, image, misfit, given) ?? { image, placed: 0 };
}

/** A row with several cells that did not fit takes their values one at a time, and stays rejected. */
function savePartly(
  writer: SurveyWriter,
  record: StoredRecord,
  { image, placed }: Placing,
  left: Misfit,
  scope: SchoolScope,
): ChangeResult {
  const edition = writer.rules.edition(record.format);
  const findings = [misfitFinding(left)];
  if (placed === 0) refuse(writer, edition, findings, image, findings);
  const changed = differingFields(edition, record.image, image).map(({ id }) => id);
  const verdict = judgeByHand(writer, record.format, image.slice(0, edition.length), record);
  // A rule that reads a cell still waiting cannot be told yet.
  const broken = verdict.findings.filter(({ fields }) => {
    const read = leafIds(edition, fields);
    return read.some((id) => changed.includes(id)) && !read.some((id) => left.fields.includes(id));
  });
  if (broken.length > 0) refuse(writer, edition, broken, image, findings);
  writer.replace(record, { ...record, image, findings });
  writer.describe(describeSave(edition, record.image, image, 0));
  return changeResult(writer, scope, { record: record.id });
}

/** Stores a record that `judgeByHand` found nothing wrong with. */
export function applyByHand(
  writer: SurveyWriter,
  format: string,
  image: string,
  verdict: Verdict,
  record?: StoredRecord,
): StoredRecord | undefined {
  const { submission = null, line = null } = record ?? {};
  return applyUpdate(
    writer,
    format,
    verdict,
    { image, submission, line },
    record?.status === "accepted" ? undefined : record,
  );
}

/** `before` are the findings of the record as it was, which tell whether it is out of place. */
export function refuse(
  writer: SurveyWriter,
  edition: Edition,
  findings: readonly Finding[],
  image: string,
  before: readonly Finding[] = [],
): never {
  const masked = maskImage(edition, image, before, isDisclosed(writer, edition, image));
  throw new RecordRefused(findings.map((finding) => explain(edition, finding, masked)));
}

function describeSave(edition: Edition, before: string, after: string, carried: number): string {
  const changed = differingFields(edition, before, after).map(({ name }) => name);
  const did = changed.length > 0 ? `Changed ${listOf(changed, "and")} on` : "Saved";
  const others = carried > 0 ? ` and ${counted(carried, "other record")} of the person` : "";
  return `${did} ${aRecordOf(edition.format.name)}${others}`;
}

export function saveRecord(
  writer: SurveyWriter,
  at: RecordVersion & { seen?: Seen },
  edit: RecordEdit & { carry?: boolean },
  scope: SchoolScope,
): ChangeResult {
  requireOpenCycle(writer.survey);
  const record = unchangedSince(writer.survey, at, scope);
  const edition = writer.rules.edition(record.format);
  const before = findingsOf(writer.survey, record.id);
  const edited = placing(edition, record, before, edit);
  if (edited.left) return savePartly(writer, record, edited, edited.left, scope);
  const { image } = edited;
  const verdict = judgeByHand(writer, record.format, image, record);
  if (verdict.findings.length > 0) refuse(writer, edition, verdict.findings, image, before);
  if (verdict.stored && !inScope(scope, verdict.stored.school)) {
    throw new Refusal("forbidden", "The accepted record with this key belongs to another school.");
  }
  if (verdict.stored && verdict.stored.id !== record.id && verdict.stored.key === record.key) {
    const { id, version } = verdict.stored;
    requireAsSeen(at.seen, { id, version }, "the other record with this key");
  }
  const followers = edit.carry ? followersOf(writer, record) : [];
  const saved = applyByHand(writer, record.format, image, verdict, record);
  const behind = saved && saved.person !== record.person ? followers : [];
  const carried = carryAlong(writer, behind, saved?.person ?? "", scope);
  writer.describe(describeSave(edition, record.image, image, carried));
  return changeResult(writer, scope, {
    record: saved?.id ?? null,
    changed: 1 + carried,
    skipped: behind.length - carried,
  });
}

export function addRecord(
  writer: SurveyWriter,
  format: string,
  edit: RecordEdit,
  scope: SchoolScope,
): ChangeResult {
  const { survey } = writer;
  requireOpenCycle(survey);
  const edition = writer.rules.edition(format);
  if (!survey.arrivedFormats().includes(format)) {
    throw new Refusal(
      "conflict",
      `${edition.format.name} has not been loaded yet. Its file must be sent, or declared empty, first.`,
    );
  }
  const envelope = Object.entries(survey.id).filter(([id]) => findElement(edition, id));
  const image = asStored(
    edition,
    editedImage(edition, buildImage(edition, Object.fromEntries(envelope)), edit),
  );
  const verdict = judgeByHand(writer, format, image);
  if (verdict.findings.length > 0) refuse(writer, edition, verdict.findings, image);
  if (!inScope(scope, writer.schoolOf(format, image)))
    throw new Refusal("forbidden", "You can add records only for your own schools.");
  writer.describe(`Added ${aRecordOf(edition.format.name)}`);
  return changeResult(writer, scope, {
    record: applyByHand(writer, format, image, verdict)?.id ?? null,
  });
}

export function deleteRecord(
  writer: SurveyWriter,
  at: RecordVersion,
  scope: SchoolScope,
): ChangeResult {
  requireOpenCycle(writer.survey);
  const record = unchangedSince(writer.survey, at, scope);
  const { name } = writer.rules.edition(record.format).format;
  writer.describe(
    record.status === "accepted"
      ? `Deleted ${aRecordOf(name)}`
      : `Discarded a ${record.status} ${name} record`,
  );
  writer.remove(record);
  return changeResult(writer, scope, {});
}
