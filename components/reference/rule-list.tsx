import { CircleSlash, House } from "lucide-react";
import type { ReactNode } from "react";
import { anchorProps, ruleAnchor } from "@/components/shared/editions/use-anchor";
import { Badge, KindBadge } from "@/components/ui/badge";
import type { Edition, Rule } from "@/lib/engine/edition";
import { consequenceOf } from "@/lib/engine/rules/consequence";

function Condition({
  rule: { when, require, keepHighest },
  edition,
}: {
  rule: Rule;
  edition: Edition;
}): ReactNode {
  const clauses = Object.entries({ when, require, "keep the highest": keepHighest }).filter(
    ([, expression]) => expression,
  );
  if (clauses.length === 0) return null;
  const names = new Set(clauses.flatMap(([, expression]) => expression?.match(/\w+/g) ?? []));
  const definitions = Object.entries(edition.definitions).filter(([name]) => names.has(name));
  const lines = [
    ...clauses,
    ...definitions.map(([name, expression]) => [`where ${name} is`, expression]),
  ];
  return (
    <details className="mt-1">
      <summary className="w-fit text-xs text-accent">Condition</summary>
      <div className="mt-1 space-y-1 rounded-md bg-wash p-2 font-mono text-xs wrap-anywhere whitespace-pre-wrap">
        {lines.map(([label, expression]) => (
          <p key={label}>
            <span className="text-muted">{label}</span> {expression}
          </p>
        ))}
      </div>
    </details>
  );
}

function RuleEntry({ rule, edition }: { rule: Rule; edition: Edition }): ReactNode {
  const { number, kind, title, message, remedy, note, local, unchecked } = rule;
  const facts = {
    Remedy: remedy,
    "If left": consequenceOf(edition, { rule: number, kind }),
    "Not checked": unchecked,
    Note: note,
  };
  return (
    <div className="grid grid-cols-[3rem_minmax(0,1fr)] gap-x-3 px-4 py-3 text-[13px]">
      <a
        href={`#${encodeURIComponent(ruleAnchor(number))}`}
        className="link h-fit w-fit font-semibold"
        aria-label={`Rule ${number}`}
      >
        {number}
      </a>
      <div className="grid gap-x-8 gap-y-1 lg:grid-cols-2">
        <div className="min-w-0">
          <h3 className="flex flex-wrap items-center gap-x-2 font-semibold">
            {title}
            <KindBadge kind={kind} />
            {local && (
              <Badge tone="info" icon={House}>
                Local, not the state&rsquo;s
              </Badge>
            )}
            {unchecked && (
              <Badge tone="plain" icon={CircleSlash}>
                Not checked
              </Badge>
            )}
          </h3>
          <p className="mt-0.5">{message}</p>
          <Condition rule={rule} edition={edition} />
        </div>
        <dl className="grid h-fit grid-cols-[5.25rem_minmax(0,1fr)] gap-y-0.5">
          {Object.entries(facts).map(
            ([name, text]) =>
              text && (
                <div key={name} className="contents">
                  <dt className="text-muted">{name}</dt>
                  <dd>{text}</dd>
                </div>
              ),
          )}
        </dl>
      </div>
    </div>
  );
}

interface RuleListProps {
  label: string;
  edition: Edition;
  rules: readonly Rule[];
  anchor: string;
}

export function RuleList({ label, edition, rules, anchor }: RuleListProps): ReactNode {
  return (
    <ul aria-label={label} className="divide-y">
      {rules.map((rule) => (
        <li key={`${rule.kind} ${rule.number}`} {...anchorProps(ruleAnchor(rule.number), anchor)}>
          <RuleEntry rule={rule} edition={edition} />
        </li>
      ))}
    </ul>
  );
}
