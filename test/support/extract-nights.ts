import { listClashes } from "@/lib/api/operations/clashes";
import { getRecord } from "@/lib/api/operations/records";
import { setMode } from "@/lib/store/installation/mode";
import { openSite } from "./site";
import { demographic, DEMOGRAPHIC, ssn } from "./staff-images";

type Values = Record<string, string>;

const NAMES = ["Abbott", "Baptiste", "Castillo", "Dunleavy", "Eriksen", "Fontaine"];
const A_DAY = 86_400_000;

/** People who differ in more than their numbers. The last of them is at school 0031. */
export function employee(person: number, values: Values = {}) {
  return demographic(person, {
    lastName: NAMES[person - 1]!,
    firstName: NAMES.at(-person)!,
    birthDate: `0${person}24196${person}`,
    school: person === NAMES.length ? "0031" : "0021",
    ...values,
  });
}

/** Everyone, but for those given other values, a line of their own, or null to be left out. */
export function staff(changes: Record<number, Values | string | null> = {}) {
  return NAMES.flatMap((_, index) => {
    const change = changes[index + 1];
    return change === null ? [] : typeof change === "string" ? change : employee(index + 1, change);
  });
}

/** A district with a first extract, whose records have the ids 1, 2, 3 and so on. */
export async function districtWith(first: string[], others: Record<string, string[]> = {}) {
  const site = await openSite();
  setMode(site.installation, "district");
  const { clerk, coordinator } = site;
  const night = (lines: string[], more: Record<string, string[]> = {}) => {
    site.now = new Date(site.now.getTime() + A_DAY);
    return coordinator.submit("extract", { [DEMOGRAPHIC]: lines, ...more });
  };
  await night(first, others);
  return {
    ...{ site, clerk, coordinator, night },
    open: (record: number) => clerk.call(getRecord, { record }),
    correct: (person: number, values: Values) => clerk.save(DEMOGRAPHIC, ssn(person), values),
    clashes: async (client = clerk) => (await client.call(listClashes)).clashes,
  };
}
