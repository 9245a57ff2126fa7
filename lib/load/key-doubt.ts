import type { Correction } from "@/lib/domain/correction";
import type { Edition } from "@/lib/engine/edition";
import type { Finding } from "@/lib/engine/finding";
import { differingFields } from "@/lib/engine/records/record-identity";
import { leafIds } from "@/lib/engine/records/record-image";
import { isPlaceholder } from "./likeness";

/** How far a record's key can be trusted to find it in the next file. */
export interface KeyDoubt {
  /** Its identifier is blank, a placeholder or wrong, so another person's line may have it too. */
  isNobody: boolean;
  /** Each set of fields in which the source may have put the key right. None for a sound key. */
  mendable: string[][];
}

export interface Doubted {
  /** Who its line is about, as sent. */
  person: string;
  findings: readonly Finding[];
  correction?: Correction;
}

export function keyDoubtReader(edition: Edition): (record: Doubted) => KeyDoubt {
  const key = leafIds(edition, edition.key);
  const identifier = leafIds(edition, edition.links.person);
  const blamedBy = (findings: readonly Finding[]): string[] =>
    leafIds(
      edition,
      findings.flatMap(({ fields }) => fields),
    );

  return ({ person, findings, correction }) => {
    const { sent = null, current = null } = correction ?? {};
    const corrected =
      sent === null || current === null ? [] : differingFields(edition, sent, current);
    const wrong = [
      ...blamedBy(findings.filter(({ kind }) => kind === "reject")),
      ...corrected.map(({ id }) => id),
      ...(isPlaceholder(person) ? identifier : []),
    ];
    const suspect = blamedBy(findings.filter(({ kind }) => kind !== "duplicate"));
    const doubted = [...new Set([...wrong, ...suspect])].sort();
    // Any one field of a duplicate's key may be the slip.
    const slips = blamedBy(findings.filter(({ kind }) => kind === "duplicate")).map((id) => [id]);
    const inKey = doubted.filter((id) => key.includes(id));
    const mendable =
      inKey.length === 0 ? [] : inKey.length < doubted.length ? [inKey, doubted] : [inKey];
    return {
      isNobody: identifier.some((id) => wrong.includes(id)),
      mendable: [...mendable, ...slips],
    };
  };
}
