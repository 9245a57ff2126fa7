import type { Edition } from "../edition";
import { findField } from "../records/record-image";
import { ownEntry } from "../rules/own-entry";
import { FTE_DECIMALS } from "../state-profile";
import { PackError } from "./pack-error";

function checkFields(edition: Edition, under: string, ids: readonly string[]): void {
  const stray = ids.find((id) => !findField(edition, id));
  if (stray) throw new PackError(`"${stray}" is used under ${under} but is not a field.`, [under]);
}

function checkFunding(edition: Edition): void {
  const { funding, links, key } = edition;
  if (!funding) return;
  checkFields(edition, "funding", [funding.fte, funding.program, funding.grade]);
  const { type, decimals } = findField(edition, funding.fte) ?? {};
  if (type !== "number" || decimals !== FTE_DECIMALS)
    throw new PackError(`Under funding, fte must be a number with ${FTE_DECIMALS} decimals.`, [
      "funding",
    ]);
  if (links.person.length === 0 || !links.person.every((id) => key.includes(id)))
    throw new PackError("A format with funding needs a person, whose fields are in its key.", [
      "funding",
    ]);
}

function checkSchedule(edition: Edition): void {
  const { schedule, relations, links, tables } = edition;
  if (!schedule) return;
  checkFields(edition, "schedule", [schedule.course, ...schedule.order, ...schedule.shows]);
  if (links.person.length === 0 || ownEntry(relations, schedule.roster)?.by !== "group")
    throw new PackError("A schedule needs a person, and a roster that is a relation by group.", [
      "schedule",
    ]);
  if (!links.group.includes(schedule.course))
    throw new PackError("Under schedule, course must be one of the group's fields.", ["schedule"]);
  const stray = schedule.titles.find((id) => !ownEntry(tables, id));
  if (stray)
    throw new PackError(`"${stray}" is used under schedule but is not under tables.`, ["schedule"]);
}

function checkNulling(edition: Edition): void {
  for (const { number, kind, nulls } of edition.rules) {
    if (!nulls) continue;
    if (kind !== "validation")
      throw new PackError(`Rule ${number} has nulls, which is for a validation.`, [
        "rules",
        number,
      ]);
    if (nulls.format && (nulls.across !== "person" || edition.links.person.length === 0))
      throw new PackError(
        `Rule ${number} nulls another format, which it can only across: person.`,
        ["rules", number],
      );
    if (!nulls.format && nulls.across === "person" && !edition.funding)
      throw new PackError(`Rule ${number} nulls across a person's records, which needs funding.`, [
        "rules",
        number,
      ]);
  }
}

export function checkDeclarations(edition: Edition): void {
  checkFunding(edition);
  checkSchedule(edition);
  checkNulling(edition);
}
