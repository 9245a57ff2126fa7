import type { Finding } from "@/lib/engine/finding";

export const NO_FINDINGS: readonly Finding[] = [];

/**
 * Keeps one copy of each list of findings. A broken export gives a million records the same list,
 * and two lists from one pool are equal only if they are the same object.
 */
export class FindingPool {
  private readonly lists = new Map<string, readonly Finding[]>();

  share(findings: readonly Finding[]): readonly Finding[] {
    if (findings.length === 0) return NO_FINDINGS;
    let text = "";
    for (const { rule, kind, fields, detail = "" } of findings)
      text += `${rule}\0${kind}\0${fields.join()}\0${detail}\n`;
    const shared = this.lists.get(text);
    if (!shared) this.lists.set(text, findings);
    return shared ?? findings;
  }
}
