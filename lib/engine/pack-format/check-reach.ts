import type { Edition } from "../edition";
import { namesUsedBy } from "../expression/definitions";
import { findField } from "../records/record-image";
import { reachesOut } from "../rules/other-surveys";
import { PackError } from "./pack-error";

/** Checks the relations that reach into another district or survey, and the rules that use them. */
export function checkReach(edition: Edition): void {
  const relations = Object.entries(edition.relations);
  for (const [name, relation] of relations.filter(([, each]) => reachesOut(each))) {
    const faultOf = (predicate: string): PackError =>
      new PackError(`Relation ${name} ${predicate}`, ["relations", name]);
    if (relation.district && !findField(edition, relation.district))
      throw faultOf(`takes its district from "${relation.district}", which is not a field.`);
    if (relation.via || relations.some(([, { via }]) => via === name))
      throw faultOf("reaches another district or survey, so it cannot be one of two hops.");

    // A record's acceptance, and a school's totals, must not turn on what others have sent so far.
    const misuse = edition.rules.find(
      (rule) =>
        rule.kind !== "validation" &&
        rule.kind !== "exception" &&
        namesUsedBy(edition, rule).includes(name),
    );
    if (misuse)
      throw new PackError(
        `Rule ${misuse.number} uses ${name}, which reaches another district or survey. Only a validation or an exception can.`,
        ["rules", misuse.number],
      );
  }
}
