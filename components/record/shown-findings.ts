import type { RecordFinding } from "@/lib/domain/workbench";
import type { Edition, FindingKind } from "@/lib/engine/edition";
import type { ExplainedFinding } from "@/lib/engine/finding";
import { differingFields, isEnvelope } from "@/lib/engine/records/record-identity";
import { consequenceOf } from "@/lib/engine/rules/consequence";
import type { Typing } from "./use-typing";

export interface ShownFinding extends Omit<RecordFinding, "age"> {
  /** Only a stored finding has one. */
  age?: RecordFinding["age"];
  /** How it stands against what has been typed. Only the server can recheck a validation. */
  state: "open" | "mended" | "to-recheck";
}

/** Nothing in this record is known to be wrong: another is missing, or was rejected. */
export function isMendedElsewhere({ lacking, cause, suggestions }: ShownFinding): boolean {
  return suggestions.length === 0 && (cause !== null || lacking.length > 0);
}

/** A rule that matches records also reads the district, year and survey, which are seldom the fault. */
export function fieldAtFault({ fields, suggestions }: ShownFinding): string | undefined {
  return suggestions[0]?.field ?? fields.find((id) => !isEnvelope(id)) ?? fields[0];
}

/** What was said of one image: the stored one, or one whose save was refused. */
export interface Verdict {
  image: string;
  findings: readonly (ExplainedFinding<FindingKind> | RecordFinding)[];
}

/**
 * The findings of these verdicts, brought up to date with what has been typed since, and then those
 * that only the typing has raised.
 */
export function shownFindings(
  edition: Edition,
  typing: Pick<Typing, "image" | "judge" | "keeps">,
  verdicts: readonly Verdict[],
): { told: ShownFinding[]; fresh: ShownFinding[] } {
  const complete = (
    finding: ExplainedFinding<FindingKind>,
    state: ShownFinding["state"],
  ): ShownFinding => ({
    consequence: consequenceOf(edition, finding),
    isAlsoReturned: false,
    caveat: null,
    cause: null,
    lacking: [],
    acceptance: null,
    suggestions: [],
    ...finding,
    state,
  });
  const live = new Map(typing.judge(typing.image).map((finding) => [finding.rule, finding]));
  const told = new Map<string, ShownFinding>();

  for (const { image, findings } of verdicts) {
    const knownHere = new Set(typing.judge(image).map(({ rule }) => rule));
    const edited = new Set(differingFields(edition, image, typing.image).map(({ id }) => id));
    for (const finding of findings) {
      const isTouched = finding.fields.some((id) => edited.has(id));
      const state = live.has(finding.rule)
        ? "open"
        : knownHere.has(finding.rule) || (isTouched && typing.keeps(finding.rule))
          ? "mended"
          : isTouched
            ? "to-recheck"
            : "open";
      told.set(
        finding.rule,
        complete({ ...told.get(finding.rule), ...finding, ...live.get(finding.rule) }, state),
      );
    }
  }
  const fresh = [...live.values()].filter(({ rule }) => !told.has(rule));
  return { told: [...told.values()], fresh: fresh.map((finding) => complete(finding, "open")) };
}
