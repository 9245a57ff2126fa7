// What an edition may say about the meaning of its fields, so that no code need name a format.

/** On a format whose records earn funding. Each member but `groups` is a field's id. */
export interface Funding {
  fte: string;
  program: string;
  grade: string;
  /** The programs of each program group, by the group's name. */
  groups: Record<string, string[]>;
}

export const CLASS_MEMBERS = ["student", "teacher"] as const;
export type ClassMember = (typeof CLASS_MEMBERS)[number];

/** On a format of which each record puts a person in a class. The class is the edition's `group`. */
export interface ClassSchedule {
  of: ClassMember;
  /** The relation that gives a student's teachers, or a teacher's students. */
  roster: string;
  /** The field that holds the course number, and the tables that give its title. */
  course: string;
  titles: string[];
  /** The fields that a schedule is put in order by, and those it shows beside the class. */
  order: string[];
  shows: string[];
}

/** What a validation nulls at the close. */
export interface Nulling {
  field: string;
  across: "record" | "person";
  /** The format that has the field, if it is not the rule's own. */
  format?: string;
}

/** On a format of amounts: how to total them. `by`, `line` and `amount` are fields' ids. */
export interface SummaryDeclaration {
  title: string;
  by: string;
  line: string;
  amount: string;
  parts: SummaryPart[];
  sections: SectionDeclaration[];
}

/** It has either the groups whose code is among `codes`, or the one record of another `format`. */
export interface SectionDeclaration {
  name: string;
  codes?: string;
  format?: string;
}

/** The two sides should balance. */
export const SUMMARY_SIDES = ["in", "out", "neither"] as const;

export interface SummaryPart {
  name: string;
  /** The ranges of `line` that it takes, as `within` reads them. */
  codes: string;
  side: (typeof SUMMARY_SIDES)[number];
}
