import { useState, type ReactNode } from "react";
import type { LoadedEdition } from "@/components/data/survey";
import { matching, rulesMatching } from "@/components/shared/editions/matching";
import { useAnchor } from "@/components/shared/editions/use-anchor";
import { KINDS } from "@/components/ui/badge";
import { buttonClass } from "@/components/ui/button";
import { SelectField, TextField, type Choice } from "@/components/ui/fields";
import { Panel } from "@/components/ui/page";
import { RULE_KINDS, type Field, type Rule } from "@/lib/engine/edition";
import { OWN_RULES } from "@/lib/engine/finding";
import { counted } from "@/lib/engine/rules/wording";
import { FieldTable } from "./field-table";
import { RuleList } from "./rule-list";

const NOTHING_MATCHES = "px-4 py-3 text-muted";

function textsOfField({ id, name, help, codes = [] }: Field): (string | undefined)[] {
  return [id, name, help, ...codes.map(({ meaning }) => meaning)];
}

/** An edition's fields and rules, under one filter. */
export function EditionContents({ loaded }: { loaded: LoadedEdition }): ReactNode {
  const { edition } = loaded;
  const anchor = useAnchor();
  const [filter, setFilter] = useState("");
  const [kind, setKind] = useState("");
  const fields = matching(edition.fields, filter, textsOfField).sort((a, b) => a.start - b.start);
  const wanted = (all: readonly Rule[]): Rule[] =>
    rulesMatching(all, filter).filter((rule) => kind === "" || rule.kind === kind);
  const rules = wanted(edition.rules);
  // Findings link to the rules that every format has, though no pack lists them.
  const ownRules = wanted(OWN_RULES);
  const kinds = RULE_KINDS.filter((each) => edition.rules.some((rule) => rule.kind === each)).map(
    (each): Choice => [each, KINDS[each].label],
  );
  return (
    <>
      <div
        role="search"
        className="sticky top-0 z-10 -my-2 flex flex-wrap items-center gap-2 bg-canvas py-2"
      >
        <TextField
          label="Filter fields and rules"
          hideLabel
          type="search"
          placeholder="Filter by word or rule number"
          className="w-80 max-w-full"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
        <p aria-live="polite" className="flex gap-1">
          <a href="#fields" className={buttonClass({ variant: "quiet" })}>
            {counted(fields.length, "field")}
          </a>
          <a href="#rules" className={buttonClass({ variant: "quiet" })}>
            {counted(rules.length, "rule")}
          </a>
        </p>
      </div>
      <div id="fields" className="scroll-mt-14">
        <Panel title="Fields">
          {fields.length > 0 ? (
            <FieldTable loaded={loaded} fields={fields} anchor={anchor} />
          ) : (
            <p className={NOTHING_MATCHES}>No field matches.</p>
          )}
        </Panel>
      </div>
      <div id="rules" className="scroll-mt-14">
        <Panel
          title="Rules"
          actions={
            <SelectField
              label="Kind of rule"
              hideLabel
              choices={[["", "Every kind"], ...kinds]}
              value={kind}
              onChange={({ target }) => setKind(target.value)}
            />
          }
        >
          {rules.length > 0 ? (
            <RuleList label="Rules" edition={edition} rules={rules} anchor={anchor} />
          ) : (
            <p className={NOTHING_MATCHES}>No rule matches.</p>
          )}
        </Panel>
      </div>
      {ownRules.length > 0 && (
        <Panel
          title="In every format"
          description="Editcycle's own findings, which come from no rule of the edition."
        >
          <RuleList label="In every format" edition={edition} rules={ownRules} anchor={anchor} />
        </Panel>
      )}
    </>
  );
}
