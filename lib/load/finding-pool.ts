import type { Finding } from "@/lib/engine/finding";

export const NO_FINDINGS: readonly Finding[] = [];

/**
 * Keeps one copy of each list of findings, under a number. A broken export gives a million records
 * the same list, and two lists from one pool are equal only if they are the same object.
 */
export class FindingPool {
  private readonly lists = [NO_FINDINGS];
  private readonly numbers = new Map<string, number>();

  /** The empty list is 0. */
  numberOf(findings: readonly Finding[]): number {
    if (findings.length === 0) return 0;
    let text = "";
    for (const { rule, kind, fields, detail = "" } of findings)
      text += `${rule}\0${kind}\0${fields.join()}\0${detail}\n`;
    let number = this.numbers.get(text);
    if (number === undefined) this.numbers.set(text, (number = this.lists.push(findings) - 1));
    return number;
  }

  list(number: number): readonly Finding[] {
    return this.lists[number] ?? NO_FINDINGS;
  }

  share(findings: readonly Finding[]): readonly Finding[] {
    return this.list(this.numberOf(findings));
  }
}
