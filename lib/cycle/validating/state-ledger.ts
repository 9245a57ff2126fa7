import type { Disagreement } from "@/lib/domain/state/reconciliation";
import type { Edition } from "@/lib/engine/edition";
import { asStored } from "@/lib/engine/records/record-identity";
import { claimOf, fundingFields } from "@/lib/funding/claim";
import type { Survey } from "@/lib/store/handles/survey";
import type { StoredRecord } from "@/lib/store/records/records";
import {
  differenceOf,
  differencesWithKey,
  dropDifference,
  putDifference,
  resetDifferences,
  loadedAtState,
  type StateDifference,
} from "@/lib/store/state/state-differences";

export type OurRecord = Pick<StoredRecord, "id" | "format" | "key" | "status" | "school" | "image">;

/** What is known of the state's side of one key. */
export type StateSide = Pick<StateDifference, "key" | "held" | "heldSchool"> &
  Partial<Pick<StateDifference, "id" | "isRejected" | "isUnsure">>;

function fteOf(edition: Edition, image: string | null | undefined): number {
  const fields = fundingFields(edition);
  return fields && image ? claimOf(fields, image).fte : 0;
}

function standingOf(theirs: StateSide, ours: string | undefined): Disagreement | "agree" | null {
  if (ours === undefined) return theirs.held === null ? null : "onlyAtState";
  if (ours === theirs.held && !theirs.isUnsure) return "agree";
  if (theirs.isRejected) return "rejectedByState";
  return theirs.held === null ? "notSent" : "differs";
}

/**
 * Keeps up how the state's copy differs from ours, as our records change. Reconciling, and finding
 * the next batch, then cost only as much as there is to send.
 */
export class StateLedger {
  private loaded: Map<string, boolean> | undefined;
  private readonly editions = new Map<string, Edition>();

  constructor(private readonly survey: Survey) {}

  /** A record is about to change or go. If it agreed, the state goes on holding it as it was. */
  withdraw(record: OurRecord): void {
    const { id, format, key, school, image } = record;
    const isLoaded = this.isLoaded(record);
    if (isLoaded === undefined) return;
    const known = differenceOf(this.survey, id);
    if (!known && !isLoaded) return;
    const held = asStored(this.edition(format), image);
    const theirs = known ?? { key, held, heldSchool: school };
    // Another record may have taken the key already, in the same change.
    const heir = differencesWithKey(this.survey, format, key).find(
      (each) => each.standing === "notSent" && each.record !== id,
    );
    if (heir?.record && heir.image) {
      dropDifference(this.survey, heir.id);
      this.put(format, theirs, { id: heir.record, image: heir.image, school: heir.school });
    } else this.put(format, theirs);
  }

  enter(record: OurRecord): void {
    const { format, key } = record;
    const isLoaded = this.isLoaded(record);
    if (isLoaded === undefined) return;
    const ours = asStored(this.edition(format), record.image);
    const waiting = differencesWithKey(this.survey, format, key).filter((each) => !each.record);
    const theirs = waiting.find(({ held }) => held === ours) ?? waiting[0];
    if (theirs ?? isLoaded) this.put(format, theirs ?? { key, held: null, heldSchool: "" }, record);
  }

  /** Says anew how a format differs: what the state has that we may not, and the reverse. */
  restart(
    format: string,
    { isLoaded, theirs, ours }: { isLoaded: boolean; theirs: StateSide[]; ours: OurRecord[] },
  ): void {
    resetDifferences(this.survey, format, isLoaded);
    this.loaded = undefined;
    for (const side of theirs) this.put(format, side);
    for (const record of ours) this.enter(record);
  }

  /** Undefined if there is nothing to keep up. */
  private isLoaded({ format, status }: OurRecord): boolean | undefined {
    if (status !== "accepted") return undefined;
    return (this.loaded ??= loadedAtState(this.survey)).get(format);
  }

  private edition(format: string): Edition {
    let edition = this.editions.get(format);
    if (!edition) this.editions.set(format, (edition = this.survey.rules().edition(format)));
    return edition;
  }

  private put(
    format: string,
    theirs: StateSide,
    ours?: Pick<OurRecord, "id" | "image" | "school">,
  ): void {
    const edition = this.edition(format);
    const { id = 0, key, held, heldSchool, isRejected = false, isUnsure = false } = theirs;
    const standing = standingOf(theirs, ours && asStored(edition, ours.image));
    if (standing === "agree" || (standing === null && !isRejected)) {
      if (id !== 0) dropDifference(this.survey, id);
      return;
    }
    putDifference(this.survey, {
      id,
      format,
      key,
      standing,
      record: ours?.id ?? null,
      image: ours?.image ?? null,
      school: ours?.school ?? heldSchool,
      fte: fteOf(edition, ours?.image),
      held,
      heldSchool,
      heldFte: fteOf(edition, held),
      isRejected,
      isUnsure,
    });
  }
}
