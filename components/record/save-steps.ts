import { ApiError } from "@/lib/api/client";
import type { InputOf } from "@/lib/api/operation";
import type { saveRecord } from "@/lib/api/operations/records";
import { inScope, type SchoolScope } from "@/lib/domain/access/roles";
import type { RecordDetail } from "@/lib/domain/workbench";
import type { Edition, Field, FindingKind } from "@/lib/engine/edition";
import type { ExplainedFinding } from "@/lib/engine/finding";
import { leafIds, readRaw, readText } from "@/lib/engine/records/record-image";
import { counted } from "@/lib/engine/rules/wording";
import type { Typing } from "./use-typing";

// The steps between a key press and the request that saves a record. Each is from data to data.

/** Why a record was not saved. */
export interface Refused {
  message: string;
  findings: readonly ExplainedFinding<FindingKind>[];
}

export interface SaveAttempt {
  edition: Edition;
  /** The version of the record that the clerk started from. */
  base: RecordDetail;
  typing: Typing;
  /** The cycle is closed, or this version has been sent already. */
  isBlocked: boolean;
  isConflict: boolean;
  confirmsOnlyKeys: boolean;
  scope: SchoolScope;
}

export type SaveDecision =
  | { step: "ignore" | "show-conflict" | "nothing-to-save" | "confirm" | "send" }
  | { step: "refuse"; refused: Refused };

export function changesKey(edition: Edition, { changed }: Typing): boolean {
  const keys = leafIds(edition, edition.key);
  return changed.some(({ id }) => keys.includes(id));
}

/** The school that has been typed, if it is none of the clerk's own. */
export function schoolOutOfReach(
  { links, schoolFrom }: Edition,
  { changed, image }: Typing,
  scope: SchoolScope,
): string | undefined {
  const field = schoolFrom ? undefined : changed.find(({ id }) => links.school.includes(id));
  const school = field && readText(image, field);
  return school === undefined || inScope(scope, school) ? undefined : school;
}

export function changesPerson(edition: Edition, { changed }: Typing): boolean {
  const identifiers = leafIds(edition, edition.links.person);
  return changed.some(({ id }) => identifiers.includes(id));
}

/** Undefined unless the browser can already tell that what is typed cannot be saved. */
export function refusedByBrowser(typing: Typing): Refused | undefined {
  if (typing.problems.size > 0) {
    const problems = [...typing.problems.values()].join(" ");
    return { message: `The record was not saved. ${problems}`, findings: [] };
  }
  const findings = typing.judge(typing.image);
  if (findings.length === 0) return undefined;
  const broken = counted(findings.length, "reject rule");
  return { message: `The record was not saved: it breaks ${broken}.`, findings };
}

export function refusedByServer(error: unknown): Refused {
  return {
    message: error instanceof Error ? error.message : String(error),
    findings: error instanceof ApiError ? (error.failure.findings ?? []) : [],
  };
}

export function decideSave(attempt: SaveAttempt): SaveDecision {
  const { edition, base, typing, isBlocked, isConflict, confirmsOnlyKeys, scope } = attempt;
  if (isBlocked) return { step: "ignore" };
  if (isConflict) return { step: "show-conflict" };
  // A rejected record is worth sending unchanged: what it lacked may have come since.
  if (!typing.isDirty && base.status === "accepted") return { step: "nothing-to-save" };
  const refused = refusedByBrowser(typing);
  if (refused) return { step: "refuse", refused };
  const needsConfirming =
    changesKey(edition, typing) ||
    schoolOutOfReach(edition, typing, scope) !== undefined ||
    (typing.isDirty && !confirmsOnlyKeys);
  return { step: needsConfirming ? "confirm" : "send" };
}

export function rawValues(image: string, fields: readonly Field[]): Record<string, string> {
  return Object.fromEntries(fields.map((field) => [field.id, readRaw(image, field)]));
}

/** Only the changed fields are sent, since the browser holds the others masked. */
export function saveRequest(
  survey: string,
  { id, version, twin }: RecordDetail,
  { image, changed }: Typing,
  alsoSet: Record<string, string> = {},
): InputOf<typeof saveRecord> {
  const values = { ...rawValues(image, changed), ...alsoSet };
  const seen = twin ? { id: twin.id, version: twin.version } : undefined;
  return { survey, record: id, version, values, seen };
}
