import {
  isSent,
  mayHaveArrived,
  type Fate,
  type StateFileKind,
} from "@/lib/domain/state/state-file";
import { asStored, transactionOf } from "@/lib/engine/records/record-identity";
import type { FormatRules } from "@/lib/engine/rules/format-rules";
import { appendTo } from "@/lib/engine/rules/related-records";
import { FileLines } from "@/lib/load/file-lines";
import type { Workspace } from "@/lib/load/workspace";
import type { StateError } from "@/lib/store/state/state-errors";

// What the state holds of a format follows from the files that went and came, taken in order. It is
// worked out afresh whenever one is read or marked, so an answer may come late or out of turn.

export type ReplayedError = Pick<StateError, "key" | "image" | "verdict" | "sentFile" | "sentLine">;

export interface ReplayedFile<Error extends ReplayedError = ReplayedError> {
  id: number;
  kind: StateFileKind;
  fate: Fate | null;
  /** Of a sent file, or of the latest copy. */
  images(): Iterable<string>;
  /** Of an error file. */
  errors: readonly Error[];
}

export interface Replay<Error> {
  /** Whether the state has loaded any file of the format, so that the next is a batch. */
  isLoaded: boolean;
  /** The state's records, as accepted ones are stored. */
  held: FileLines;
  /** The keys that the state has, with values that it has not told. */
  unsure: Set<string>;
  /** The errors that nothing has overtaken. */
  open: Set<Error>;
}

interface Update {
  file: number;
  image: string;
  code: string | undefined;
  verdict: StateError["verdict"] | undefined;
}

/** By sent file and line. */
function verdictsIn(files: readonly ReplayedFile[]): Map<string, StateError["verdict"]> {
  const refusals = files.flatMap(({ errors }) => errors).filter((e) => e.verdict !== "invalid");
  return new Map(refusals.map((each) => [`${each.sentFile} ${each.sentLine}`, each.verdict]));
}

/** By key, in the order that they were sent. */
function updatesIn(
  batches: readonly ReplayedFile[],
  { edition, keyOf }: FormatRules,
  verdicts: ReadonlyMap<string, StateError["verdict"]>,
): Map<string, Update[]> {
  const updates = new Map<string, Update[]>();
  for (const batch of batches) {
    let line = 0;
    for (const sent of batch.images()) {
      appendTo(updates, keyOf(sent), {
        file: batch.id,
        image: asStored(edition, sent),
        code: transactionOf(edition, sent),
        verdict: verdicts.get(`${batch.id} ${++line}`),
      });
    }
  }
  return updates;
}

/** As the state's batch program would: it adds no key twice, and changes only what it has. */
function applyUpdates(
  stored: readonly string[],
  updates: readonly Update[],
  isKeyUnique: boolean,
): { images: string[]; isUnsure: boolean } {
  let [images, isUnsure] = [[...stored], false];
  for (const { image, code, verdict } of updates) {
    if (verdict === "rejected") continue;
    if (verdict === "not-held") images = [];
    else if (verdict === "already-held") {
      if (images.length === 0) [images, isUnsure] = [[image], true];
    } else if (code === "D") images.splice(Math.max(0, images.indexOf(image)), 1);
    else if (code === "C" && images.length > 0) [images[0], isUnsure] = [image, false];
    else if (code === "A" && (images.length === 0 || !isKeyUnique)) images.push(image);
    isUnsure &&= images.length > 0;
  }
  return { images, isUnsure };
}

function openErrors<Error extends ReplayedError>(
  files: readonly ReplayedFile<Error>[],
  updates: ReadonlyMap<string, Update[]>,
  held: FileLines,
): Set<Error> {
  const lastOf = (kind: StateFileKind): number =>
    files.findLast((file) => file.kind === kind)?.id ?? 0;
  const [initial, copy, validation] = [
    lastOf("initial"),
    lastOf("held"),
    lastOf("validation-errors"),
  ];
  const isOpen = ({ key, image, verdict, sentFile }: Error, answer: number): boolean => {
    const lastSent = Math.max(initial, updates.get(key)?.at(-1)?.file ?? 0);
    if (lastSent > (sentFile ?? answer)) return false;
    if (verdict === "invalid") return validation <= answer;
    return copy < answer || held.onlyRowWith(image) === undefined;
  };
  return new Set(files.flatMap(({ id, errors }) => errors.filter((each) => isOpen(each, id))));
}

/** Whether an error file shows that the state loaded something, though its copy is empty. */
function hasAnswered(loaded: readonly ReplayedFile[]): boolean {
  const sent = loaded.filter(isSent).map(({ id }) => id);
  return loaded.some(
    ({ id, kind, errors }) =>
      kind === "errors" &&
      sent.some((each) => each < id) &&
      errors.every(({ sentFile }) => sent.includes(sentFile ?? 0)),
  );
}

/** One format's files, sorted into what the state's copy starts from and what then changes it. */
interface Course<Error extends ReplayedError> {
  files: ReplayedFile<Error>[];
  base: ReplayedFile | undefined;
  isLoaded: boolean;
  verdicts: Map<string, StateError["verdict"]>;
  updates: Map<string, Update[]>;
}

function courseOf<Error extends ReplayedError>(
  all: readonly ReplayedFile<Error>[],
  rules: FormatRules,
): Course<Error> {
  const files = all.filter(mayHaveArrived);
  const loaded = files.filter(({ fate }) => fate === null);
  const base = loaded.findLast(({ kind }) => kind === "initial" || kind === "held");
  const verdicts = verdictsIn(files);
  const batches = files.filter(({ kind }) => kind === "batch");
  const [first] = base?.images() ?? [];
  // The state takes no batch until it has loaded an initial file.
  const isLoaded =
    base?.kind === "initial" || first !== undefined || (!!base && hasAnswered(loaded));
  return { files, base, isLoaded, verdicts, updates: updatesIn(batches, rules, verdicts) };
}

function* recordsAfter(
  { files, base, isLoaded, verdicts, updates }: Course<ReplayedError>,
  { edition, keyOf, hasDuplicateRule }: FormatRules,
): Generator<{ image: string; isUnsure: boolean }> {
  const updated = new Map<string, string[]>();
  let line = 0;
  for (const sent of base?.images() ?? []) {
    if (verdicts.get(`${base?.id} ${++line}`) === "rejected") continue;
    const [key, image] = [keyOf(sent), asStored(edition, sent)];
    if (updates.has(key)) appendTo(updated, key, image);
    else yield { image, isUnsure: false };
  }
  const later = files.filter(({ id, fate }) => isLoaded && fate === null && id > (base?.id ?? 0));
  const inForce = new Set(later.map(({ id }) => id));
  for (const [key, ofKey] of updates) {
    const since = ofKey.filter(({ file }) => inForce.has(file));
    const { images, isUnsure } = applyUpdates(updated.get(key) ?? [], since, hasDuplicateRule);
    for (const image of images) yield { image, isUnsure };
  }
}

/** The state's records after these files, one at a time. Only the batches are held in memory. */
export function* heldImages(all: readonly ReplayedFile[], rules: FormatRules): Generator<string> {
  for (const { image } of recordsAfter(courseOf(all, rules), rules)) yield image;
}

/** `all` are one format's files, oldest first. */
export function replay<Error extends ReplayedError>(
  all: readonly ReplayedFile<Error>[],
  rules: FormatRules,
  workspace: Workspace,
): Replay<Error> {
  const { edition, keyOf } = rules;
  const course = courseOf(all, rules);
  const held = new FileLines(edition, workspace);
  const unsure = new Set<string>();
  const count = workspace.counter(`Working out what the state holds of ${edition.format.name}`);
  for (const { image, isUnsure } of recordsAfter(course, rules)) {
    count();
    held.add({ line: held.size + 1, image });
    if (isUnsure) unsure.add(keyOf(image));
  }
  const { isLoaded, files, updates } = course;
  return { isLoaded, held, unsure, open: openErrors(files, updates, held) };
}
