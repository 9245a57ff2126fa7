import { isDeepStrictEqual } from "node:util";
import type { Catalog } from "@/lib/catalog/catalog";
import { filesFrom, type PackFiles } from "@/lib/catalog/pack-files";
import { exampleFaults, folderOf, formatsAffected, packFaults } from "@/lib/catalog/validate-packs";
import { requireAsSeen, type Seen } from "@/lib/domain/editing/seen";
import { DRAFT, layoutOf, ruleFormOf, type PackEdit } from "@/lib/domain/rulebook";
import { describeFault, isFaultyPack, type PackFault } from "@/lib/engine/pack-format/pack-error";
import { listOf } from "@/lib/engine/rules/wording";
import type { Installation } from "@/lib/store/handles/installation";
import { audited, type Author } from "@/lib/store/installation/audit-log";
import type { PackShelf } from "@/lib/store/installation/pack-shelf";
import { Refusal } from "@/lib/support/refusal";
import { applyEdit, type Written } from "./apply-edit";
import { isReleaseWaiting } from "./release";

const MOST_FAULTS_TOLD = 10;

export function refusalOf(faults: readonly PackFault[]): Refusal {
  const more = faults.length - MOST_FAULTS_TOLD;
  const lines = faults.slice(0, MOST_FAULTS_TOLD).map(describeFault);
  return new Refusal(
    "unreadable",
    [...lines, ...(more > 0 ? [`And ${more} more.`] : [])].join("\n"),
  );
}

/** Has a fault in the packs told to the user, as any other refusal is. */
export async function refusingFaults<T>(work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw isFaultyPack(error) ? refusalOf(error.faults) : error;
  }
}

const knownFaults = new WeakMap<Catalog, PackFault[]>();

export function hasDraft(packs: PackShelf): boolean {
  return packs.edits().length > 0 || isReleaseWaiting(packs);
}

/** No edit can add a fault, but a release can. */
export function draftFaults(packs: PackShelf): PackFault[] {
  if (!isReleaseWaiting(packs)) return [];
  const catalog = packs.catalog(DRAFT);
  const faults = knownFaults.get(catalog) ?? packFaults(catalog);
  knownFaults.set(catalog, faults);
  return faults;
}

function requireNoNewFault(
  packs: PackShelf,
  own: PackFiles,
  changed: readonly string[],
  isConfined = false,
): void {
  const catalog = packs.over(own);
  const tested = formatsAffected(catalog, changed);
  const unsound = packFaults(catalog, (path) => !isConfined || tested.includes(folderOf(path)));
  const old = new Set(draftFaults(packs).map(({ cause }) => cause));
  const faults = (unsound.length > 0 ? unsound : exampleFaults(catalog, tested)).filter(
    ({ cause }) => !old.has(cause),
  );
  if (faults.length > 0) throw refusalOf(faults);
}

function requireRevision(packs: PackShelf, revision: string): void {
  if (packs.draftRevision() === revision) return;
  throw new Refusal(
    "conflict",
    "Someone else has changed the draft meanwhile. Look at it again, then repeat this.",
  );
}

/** Adds a change to the draft, unless it changes nothing or leaves a fault. */
export function writeToDraft(
  installation: Installation,
  by: Author,
  { files, summary, isConfined }: Written,
  reason: string,
): void {
  const { packs } = installation;
  const revision = packs.draftRevision();
  const own = new Map(packs.files(packs.draftManifest()));
  const changed = Object.entries(files).flatMap(([path, text]) => {
    // A copy of a built-in file would only hide what later releases do to it.
    const kept = text === packs.builtIn.files.get(path)?.text() ? null : text;
    if (kept === (own.get(path)?.text() ?? null)) return [];
    if (kept === null) own.delete(path);
    else for (const entry of filesFrom({ [path]: kept })) own.set(...entry);
    return path;
  });
  if (changed.length === 0) throw new Refusal("conflict", "This would change nothing.");
  requireNoNewFault(packs, own, changed, isConfined);
  audited(
    installation,
    by,
    () => {
      requireRevision(packs, revision);
      packs.addEdit(own, { summary, reason, madeBy: by.name });
    },
    () => ({ topic: "packs", summary: `Drafted: ${summary}. Reason: ${reason}` }),
  );
}

function removal(paths: readonly string[]): Written["files"] {
  return Object.fromEntries(paths.map((path) => [path, null]));
}

function written(packs: PackShelf, edit: PackEdit, reason: string): Written {
  if (edit.kind === "remove-files")
    return { files: removal(edit.paths), summary: `Removed ${listOf(edit.paths, "and")}` };
  if (edit.kind !== "restore-version") return applyEdit(packs.catalog(DRAFT), edit, reason);
  const then = [...packs.files(packs.version(edit.version).own)];
  return {
    files: {
      ...removal(Object.keys(packs.draftManifest())),
      ...Object.fromEntries(then.map(([path, file]) => [path, file.text()])),
    },
    summary: `Went back to this installation's own files as they were in version ${edit.version}`,
  };
}

/** What an edit's form was filled from, as the draft now has it. */
function replacedBy(packs: PackShelf, edit: PackEdit): object {
  const draft = { revision: packs.draftRevision() };
  const edition = "format" in edit && packs.catalog(DRAFT).edition(edit.format, edit.year);
  if (!edition) return draft;
  switch (edit.kind) {
    case "amend-rule": {
      const rule = edition.rules.find(({ number }) => number === edit.rule.number);
      return rule ? { ...draft, ...ruleFormOf(rule) } : draft;
    }
    case "set-codes":
      return { ...draft, codes: edition.fields.find(({ id }) => id === edit.field)?.codes };
    case "set-positions":
      return { ...draft, ...layoutOf(edition) };
    default:
      return draft;
  }
}

export function editDraft(
  installation: Installation,
  by: Author,
  edit: PackEdit,
  reason: string,
  seen?: Seen,
): void {
  const { packs } = installation;
  const files = written(packs, edit, reason);
  requireAsSeen(seen, replacedBy(packs, edit), "the draft");
  writeToDraft(installation, by, files, reason);
}

/** Takes an edit out of the draft, with all that came after it. */
export function discardEdits(
  installation: Installation,
  by: Author,
  from: number,
  revision: string,
): void {
  const { packs } = installation;
  audited(
    installation,
    by,
    () => {
      requireRevision(packs, revision);
      const discarded = packs.dropEdits(from);
      if (discarded.length === 0) throw new Refusal("not-found", "The draft has no such change.");
      return discarded.map(({ summary }) => summary);
    },
    (summaries) => ({
      topic: "packs",
      summary: `Discarded from the draft: ${summaries.join("; ")}`,
    }),
  );
}

export function requireSoundDraft(packs: PackShelf): void {
  if (!hasDraft(packs)) throw new Refusal("conflict", "The draft has no changes.");
  const faults = draftFaults(packs);
  if (faults.length > 0) throw refusalOf(faults);
}

/** Makes the draft the active version, and gives its number. The surveys have yet to take it up. */
export function activateDraft(
  installation: Installation,
  by: Author,
  revision: string,
  reason: string,
): number {
  const { packs } = installation;
  requireSoundDraft(packs);
  if (!isReleaseWaiting(packs) && isDeepStrictEqual(packs.draftManifest(), packs.version().own))
    throw new Refusal("conflict", "The draft's changes undo one another. Discard them instead.");
  return audited(
    installation,
    by,
    () => {
      requireRevision(packs, revision);
      const own = packs.draftManifest();
      const edits = packs.edits().map(({ summary, reason: why, madeBy, madeAt }) => ({
        summary,
        reason: why,
        madeBy,
        madeAt,
      }));
      packs.dropEdits();
      return packs.add({ own, edits, reason, activatedBy: by.name });
    },
    (version) => ({
      topic: "packs",
      summary: `Activated version ${version} of the rules: ${reason}`,
    }),
  );
}
