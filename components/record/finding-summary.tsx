"use client";

import clsx from "clsx";
import { CornerDownRight } from "lucide-react";
import Link from "next/link";
import type { ReactNode, Ref } from "react";
import { recordPath, referencePath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { focusField } from "@/components/shared/fields/field-values";
import { Age, describeAge } from "@/components/ui/age";
import { Badge, KindBadge, StateTooBadge } from "@/components/ui/badge";
import { CARD } from "@/components/ui/page";
import { useSearchValues } from "@/components/ui/use-search-values";
import type { Edition } from "@/lib/engine/edition";
import { isReturnedRule, numberOfRule, ruleHeading } from "@/lib/engine/rules/returned-rule";
import { formatInstant } from "@/lib/support/eastern-time";
import { fieldAtFault, type ShownFinding } from "./shown-findings";
import { SuggestionButton, type SuggestionControls } from "./suggestion-button";
import { remedyIdOf } from "./use-record-focus";

interface FindingProps extends SuggestionControls {
  edition: Edition;
  finding: ShownFinding;
  actions?: ReactNode;
  /** Only the message: a form sent half empty breaks a dozen rules, and the help has their remedies. */
  isBrief?: boolean;
}

function Standing({
  finding: { state, acceptance, kind },
}: Pick<FindingProps, "finding">): ReactNode {
  if (state === "mended") return <Badge tone="good">Corrected, not yet saved</Badge>;
  return acceptance ? <Badge tone="good">Accepted exception</Badge> : <KindBadge kind={kind} />;
}

/** The reference has no entry for a rule that only the state has. */
function RuleLink({ edition, rule }: { edition: Edition; rule: string }): ReactNode {
  const { year } = useSurvey().id;
  const number = numberOfRule(rule);
  if (isReturnedRule(rule) && !edition.rules.some((each) => each.number === number))
    return <span className="text-xs text-muted">{ruleHeading(rule)}</span>;
  return (
    <Link
      href={referencePath(edition.format.id, year, `rule-${number}`)}
      prefetch={false}
      target="_blank"
      className="link text-xs"
    >
      {ruleHeading(rule)}
    </Link>
  );
}

/** What is wrong, as a way to the field. */
function Message({ finding }: Pick<FindingProps, "finding">): ReactNode {
  const { message, state } = finding;
  return (
    <button
      type="button"
      className={clsx(
        "w-fit text-left decoration-edge underline-offset-2 hover:underline",
        state === "mended" && "text-muted line-through",
      )}
      onClick={() => focusField(fieldAtFault(finding))}
    >
      {message}
    </button>
  );
}

/** A mended finding keeps its height, so that the form does not jump under the clerk's hands. */
function FindingItem({ edition, finding, actions, isBrief, ...controls }: FindingProps): ReactNode {
  const { survey } = useSurvey();
  const [place] = useSearchValues();
  const { rule, title, remedy, consequence, caveat, cause, acceptance, state, age } = finding;
  if (isBrief)
    return (
      <li className="px-4 py-1.5 text-[13px]">
        <Message finding={finding} />
      </li>
    );
  return (
    <li className="flex flex-col gap-1 px-4 py-3">
      <p className="flex flex-wrap items-center gap-x-2">
        <Standing finding={finding} /> <span className="font-semibold">{title}</span>{" "}
        <RuleLink edition={edition} rule={rule} />
        {finding.isAlsoReturned && <StateTooBadge />}
        {age && <Age age={age} />}
        {state === "to-recheck" && (
          <span className="text-xs text-muted">
            {finding.kind === "returned"
              ? "The state checks it when it is next sent"
              : "Checked again when you save"}
          </span>
        )}
      </p>
      <Message finding={finding} />
      <p className="text-[13px] text-muted">
        {acceptance
          ? `“${acceptance.note}” ${acceptance.acceptedBy}, ${formatInstant(acceptance.acceptedAt)}`
          : [remedy, consequence, caveat].filter(Boolean).join(" ")}
      </p>
      {age?.returnedAt && <p className="text-[13px] text-muted">{describeAge(age)}</p>}
      {cause && (
        <p className="text-[13px]">
          <CornerDownRight aria-hidden className="mr-1 inline size-3.5" />
          This follows from a{" "}
          <Link
            id={remedyIdOf(rule)}
            href={recordPath(survey, cause.record, place)}
            className="link"
          >
            rejected {cause.formatName} record
          </Link>
          . Correct that one first.
        </p>
      )}
      <div className="mt-1 flex flex-wrap gap-2 empty:hidden">
        {finding.suggestions.map((suggestion) => (
          <SuggestionButton
            key={suggestion.field + suggestion.raw}
            edition={edition}
            suggestion={suggestion}
            namesField={finding.fields.length > 1}
            givesReason
            {...controls}
          />
        ))}
        {actions}
      </div>
    </li>
  );
}

interface FindingSummaryProps extends Omit<FindingProps, "finding" | "actions"> {
  findings: readonly ShownFinding[];
  /** Why the last save was refused. */
  refusal?: string;
  actionsFor?: (finding: ShownFinding) => ReactNode;
  ref?: Ref<HTMLElement>;
}

/** It takes the focus after a refused save, and each message leads to its field. */
export function FindingSummary({
  findings,
  refusal,
  actionsFor,
  ref,
  ...rest
}: FindingSummaryProps): ReactNode {
  if (findings.length === 0 && !refusal) return null;
  return (
    <section
      ref={ref}
      tabIndex={-1}
      aria-label="Findings"
      className={clsx(CARD, "scroll-mt-4 overflow-hidden", refusal && "border-bad!")}
    >
      {refusal && (
        <p role="alert" className="bg-bad-wash px-4 py-2 font-semibold text-bad">
          {refusal}
        </p>
      )}
      <ul className="divide-y">
        {findings.map((finding) => (
          <FindingItem
            key={finding.rule}
            finding={finding}
            actions={actionsFor?.(finding)}
            {...rest}
          />
        ))}
      </ul>
    </section>
  );
}
