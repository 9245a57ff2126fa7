import type { Edition, Field } from "@/lib/engine/edition";
import { findField, readNumber, readText } from "@/lib/engine/records/record-image";

/** The funding that a record asks for. */
export interface Claim {
  program: string;
  grade: string;
  /** Zero if it cannot be read. */
  fte: number;
}

export type FundingFields = Record<keyof Claim, Field>;

const known = new WeakMap<Edition, FundingFields>();

/** Undefined for a format that earns no FTE. */
export function fundingFields(edition: Edition): FundingFields | undefined {
  const { funding } = edition;
  if (!funding) return undefined;
  if (!known.has(edition)) {
    const [program, grade, fte] = [funding.program, funding.grade, funding.fte].map((id) =>
      findField(edition, id),
    );
    if (program && grade && fte) known.set(edition, { program, grade, fte });
  }
  return known.get(edition);
}

export function claimOf({ program, grade, fte }: FundingFields, image: string): Claim {
  return {
    program: readText(image, program),
    grade: readText(image, grade),
    fte: readNumber(image, fte) ?? 0,
  };
}

/** Codes in letters, such as PK and KG, as the pack lists them; then the rest by their text. */
export function byCode(field: Field | undefined): (a: string, b: string) => number {
  const lettered = (field?.codes ?? []).map(({ code }) => code).filter((code) => /^\D/.test(code));
  const place = (code: string): number =>
    lettered.includes(code) ? lettered.indexOf(code) : lettered.length;
  return (a, b) => place(a) - place(b) || a.localeCompare(b);
}

export function meaningOf(field: Field | undefined, code: string): string {
  return field?.codes?.find((each) => each.code === code)?.meaning ?? "";
}
