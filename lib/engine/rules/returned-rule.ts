import type { Edition, Rule } from "../edition";

// An error that the state returned is a finding under an id of its own, such as `state-12`. A pack's
// numbers have no small letters, so the two can stand on one record.

const PREFIX = "state-";

/** The state gave no rule number that can be read. */
export const UNNUMBERED = `${PREFIX}none`;
/** The state refused an add of a key that it holds, or a change to one that it does not. */
export const WRONG_TRANSACTION = `${PREFIX}update`;

const ASK_THE_STATE = "Look the record up in the state's edit report, which says what is wrong.";

const WITHOUT_NUMBER: Record<string, Pick<Rule, "title" | "message" | "remedy"> | undefined> = {
  [UNNUMBERED]: {
    title: "Returned with no rule number",
    message: "Its error file does not say why.",
    remedy: ASK_THE_STATE,
  },
  [WRONG_TRANSACTION]: {
    title: "Sent as the wrong kind of update",
    message: "No value is at fault.",
    remedy: "Change nothing. The next transmission sends it in the right way.",
  },
};

export function returnedRuleId(number: string): string {
  return PREFIX + number;
}

export function isReturnedRule(id: string): boolean {
  return id.startsWith(PREFIX);
}

/** The number under which a pack has, or would have, the rule. */
export function numberOfRule(id: string): string | undefined {
  if (!isReturnedRule(id)) return id;
  return id in WITHOUT_NUMBER ? undefined : id.slice(PREFIX.length);
}

/** "rule 12" or "state's rule 12", for the middle of a sentence. */
export function ruleInWords(id: string): string {
  const number = numberOfRule(id);
  if (number === undefined) return "state's error";
  return isReturnedRule(id) ? `state's rule ${number}` : `rule ${number}`;
}

/** "12" or "state's rule 12", to follow a format's name. */
export function shortRule(id: string): string {
  return isReturnedRule(id) ? ruleInWords(id) : id;
}

/** "Rule 12" or "State's rule 12". */
export function ruleHeading(id: string): string {
  const words = ruleInWords(id);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Worded from our rule of the same number. It nulls nothing here, whatever ours does. */
export function returnedRule(edition: Edition, id: string): Rule {
  const number = numberOfRule(id);
  const ours = edition.rules.find((rule) => rule.number === number);
  const wording = ours
    ? {
        title: ours.title,
        message: `Our rule ${number} says: ${ours.message}`,
        remedy: ours.remedy,
      }
    : (WITHOUT_NUMBER[id] ?? {
        title: "A rule that we lack",
        message: `We have no rule ${number} for ${edition.format.name}, so we cannot say which value is at fault.`,
        remedy: ASK_THE_STATE,
      });
  return { ...wording, number: id, kind: ours?.kind ?? "reject", local: false };
}
