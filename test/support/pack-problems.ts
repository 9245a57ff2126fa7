import type { Pack } from "@/lib/engine/pack-format/resolve-pack";
import { ruleProblems, runExample, type PackLibrary } from "@/lib/engine/pack-format/run-examples";

/** Runs every rule's examples, and says what is wrong. A sound pack gives nothing. */
export function packProblems(pack: Pack, library: PackLibrary): string[] {
  return pack.edition.rules.flatMap((rule) => {
    const { passes = [], fails = [] } = pack.examples.get(rule.number) ?? {};
    const problems =
      !rule.unchecked && (passes.length === 0 || fails.length === 0)
        ? ["needs a passing and a failing example"]
        : ruleProblems(pack, rule, library);
    if (problems.length === 0 && rule.kind === "reject" && !rule.unchecked) {
      const { holds, note } = runExample(pack, rule, { given: {}, record: {} }, library);
      if (holds === false) problems.push(`the pack's example record fails. ${note}`);
    }
    return problems.map((problem) => `Rule ${rule.number}: ${problem}`);
  });
}
