"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { referencePath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { positionsOf, TYPE_NAMES } from "@/components/shared/fields/field-facts";
import { Kbd } from "@/components/ui/kbd";
import { Panel } from "@/components/ui/page";
import { useShortcuts } from "@/components/ui/use-shortcuts";
import type { Edition, Field } from "@/lib/engine/edition";
import { leafIds } from "@/lib/engine/records/record-image";
import { ruleHeading } from "@/lib/engine/rules/returned-rule";
import type { ShownFinding } from "./shown-findings";
import { SuggestionButton, type SuggestionControls } from "./suggestion-button";

const MOST_CODES = 12;

interface FieldHelpProps extends SuggestionControls {
  edition: Edition;
  field: Field;
  findings: readonly ShownFinding[];
}

/** Follows the field that has the focus. It repeats suggestions, since the findings may have scrolled away. */
export function FieldHelp({ edition, field, findings, ...controls }: FieldHelpProps): ReactNode {
  const href = referencePath(edition.format.id, useSurvey().id.year, `field-${field.id}`);
  useShortcuts({ "Alt+I": () => window.open(href) });
  const facts = [
    TYPE_NAMES[field.type],
    !edition.localLayout && `${positionsOf(field)}${field.provisional ? " (provisional)" : ""}`,
    leafIds(edition, edition.key).includes(field.id) && "part of the key",
  ];
  const suggestions = findings
    .flatMap((finding) => finding.suggestions)
    .filter((each) => each.field === field.id)
    .filter((each, index, all) => all.findIndex(({ raw }) => raw === each.raw) === index);
  return (
    <Panel title={field.name} description={facts.filter(Boolean).join(" · ")}>
      <div className="flex flex-col gap-2 px-4 py-3 text-[13px]">
        {field.help && <p>{field.help}</p>}
        {field.sensitive && (
          <p className="text-muted">
            Once saved, it is masked. To correct it, type the whole value.
          </p>
        )}
        {field.withheld && (
          <p className="text-muted">
            It is masked unless the person is known not to be exempt from the public records law.
          </p>
        )}
        {findings
          .filter(({ fields }) => fields.includes(field.id))
          .map(({ rule, remedy }) => (
            <p key={rule}>
              <span className="font-semibold">{ruleHeading(rule)}.</span> {remedy}
            </p>
          ))}
        {suggestions.map((suggestion) => (
          <SuggestionButton
            key={suggestion.raw}
            edition={edition}
            suggestion={suggestion}
            {...controls}
          />
        ))}
        {field.codes && field.codes.length <= MOST_CODES && (
          <dl className="grid grid-cols-[auto_1fr] gap-x-3">
            {field.codes.map(({ code, meaning }) => (
              <div key={code} className="contents">
                <dt className="font-mono font-semibold">{code.trim() || "blank"}</dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
        )}
        <p className="flex items-center gap-2">
          <Link
            href={href}
            prefetch={false}
            target="_blank"
            aria-keyshortcuts="Alt+I"
            className="link"
          >
            Open the reference
          </Link>
          <Kbd>Alt I</Kbd>
        </p>
      </div>
    </Panel>
  );
}
