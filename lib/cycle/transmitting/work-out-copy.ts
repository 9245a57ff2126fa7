import { asStored } from "@/lib/engine/records/record-identity";
import { appendTo } from "@/lib/engine/rules/related-records";
import { schoolOfRow } from "@/lib/load/report-lines";
import type { Workspace } from "@/lib/load/workspace";
import type { Survey } from "@/lib/store/handles/survey";
import { findRecord, imagesOfFormat, StoredSource } from "@/lib/store/records/records";
import { stateErrorsOf, type NewStateError } from "@/lib/store/state/state-errors";
import { listStateFiles } from "@/lib/store/state/state-files";
import type { OurRecord, StateSide } from "../validating/state-ledger";
import type { StateCopy } from "./apply-state-copy";
import { imagesOfFile } from "./packed-file";
import { replay, type Replay, type ReplayedFile } from "./replay";

/** An error that is stored has an id. One that is being read has none yet. */
export type KnownError = NewStateError & { id?: number };
export type KnownFile = ReplayedFile<KnownError>;

/** A format's files, oldest first. */
export function storedFilesOf(survey: Survey, format: string): KnownFile[] {
  const errors = new Map<number, KnownError[]>();
  for (const error of stateErrorsOf(survey, format)) appendTo(errors, error.file, error);
  return listStateFiles(survey, format).map((file) => ({
    id: file.id,
    kind: file.kind,
    fate: file.fate,
    images: () => imagesOfFile(survey, file),
    errors: errors.get(file.id) ?? [],
  }));
}

/** Gives each of the state's rows the record that is the same, and gives the records that have none. */
function claimRows(
  survey: Survey,
  { isLoaded, held, unsure }: Replay<KnownError>,
  rejected: ReadonlySet<string>,
): OurRecord[] {
  const { edition, keyOf, workspace } = held;
  const count = workspace.counter(`Comparing ${edition.format.name}`);
  const ours: OurRecord[] = [];
  for (const { at, image } of imagesOfFormat(survey, edition.format.id, "accepted")) {
    count();
    const row = held.onlyRowWith(asStored(edition, image));
    const isFree = row !== undefined && held.record(row) === 0;
    if (isFree && (unsure.size === 0 || !unsure.has(keyOf(image)))) {
      held.setRecord(row, at);
      continue;
    }
    // Until the state has loaded a file, a record that it has not rejected needs no row to say so.
    const record = (isLoaded || rejected.has(keyOf(image))) && findRecord(survey, at);
    if (record) ours.push(record);
  }
  return ours;
}

export interface WorkedOutCopy extends StateCopy {
  /** The records that the state holds as we do. */
  agreeing: number[];
  open: ReadonlySet<KnownError>;
}

/** Sets what the state holds against our accepted records. It reads, and writes nothing. */
export function workOutCopy(
  survey: Survey,
  format: string,
  files: readonly KnownFile[],
  workspace: Workspace,
): WorkedOutCopy {
  const replayed = replay(files, survey.rules().of(format), workspace);
  const { isLoaded, held, unsure, open } = replayed;
  const refusals = [...open].filter(({ verdict }) => !["invalid", "duplicate"].includes(verdict));
  const rejected = new Set(refusals.map(({ key }) => key));
  const ours = claimRows(survey, replayed, rejected);

  const source = new StoredSource(survey);
  const agreeing: number[] = [];
  const theirs: StateSide[] = [];
  for (let row = 0; row < held.size; row++) {
    if (held.record(row) !== 0) {
      agreeing.push(held.record(row));
      continue;
    }
    const image = held.image(row);
    const key = held.keyOf(image);
    const heldSchool = schoolOfRow(held, row, source);
    theirs.push({
      key,
      held: image,
      heldSchool,
      isRejected: rejected.has(key),
      isUnsure: unsure.has(key),
    });
  }
  const lacking = new Set(ours.map(({ key }) => key));
  for (const { key } of theirs) lacking.delete(key);
  for (const key of rejected)
    if (lacking.has(key)) theirs.push({ key, held: null, heldSchool: "", isRejected: true });

  const openness = new Map<number, boolean>();
  for (const error of files.flatMap(({ errors }) => errors))
    if (error.id !== undefined && error.isOpen !== open.has(error))
      openness.set(error.id, open.has(error));
  return { format, isLoaded, theirs, ours, openness, agreeing, open };
}
