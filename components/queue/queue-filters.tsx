"use client";

import clsx from "clsx";
import type { ReactNode } from "react";
import { schoolChoices } from "@/components/data/school-choices";
import { useDashboard, useSurvey } from "@/components/data/survey";
import { formatChoices } from "@/components/data/survey-choices";
import { useOperation } from "@/components/data/use-operation";
import { Button } from "@/components/ui/button";
import { SelectField, type Choice } from "@/components/ui/fields";
import { useSearchValues } from "@/components/ui/use-search-values";
import { countFindings } from "@/lib/api/operations/records";
import { listAssignees } from "@/lib/api/operations/surveys";
import { hasSchools } from "@/lib/domain/dashboard";
import type { FindingFilter } from "@/lib/domain/workbench";
import { ruleHeading, shortRule } from "@/lib/engine/rules/returned-rule";
import { formatCount } from "@/lib/engine/rules/wording";
import { AgeSelect } from "./age-select";

const KIND_CHOICES: Choice[] = [
  ["", "Errors and exceptions"],
  ["error", "Errors only"],
  ["reject", "Rejects"],
  ["duplicate", "Duplicates"],
  ["returned", "State's errors"],
  ["validation", "Validations"],
  ["aggregate", "Aggregates"],
  ["exception", "Exceptions"],
  ["accepted", "Accepted exceptions"],
];

export function QueueFilters({ filter }: { filter: FindingFilter }): ReactNode {
  const { survey } = useSurvey();
  const [, change] = useSearchValues();
  const dashboard = useDashboard().data;
  const people = useOperation(listAssignees, { survey }).data ?? [];
  const rules = useOperation(countFindings, { survey, ...filter, rule: undefined }).data ?? [];
  const { school = "", format = "", kind = "", rule = "", assignee = "" } = filter;

  const bySchool = !dashboard || hasSchools(dashboard);

  const chosenRule = rule && `${format}:${rule}`;
  const ruleChoices = new Map([[chosenRule, ruleHeading(rule)]]).set("", "All rules");
  for (const each of rules) {
    ruleChoices.set(
      `${each.format}:${each.rule}`,
      `${format ? ruleHeading(each.rule) : `${each.formatName} ${shortRule(each.rule)}`}: ${each.title} (${formatCount(each.count)})`,
    );
  }
  const chooseRule = (value: string): void => {
    const [ofFormat, number] = value.split(":");
    change(number ? { format: ofFormat, rule: number } : { rule: undefined });
  };
  const clear = (): void =>
    change(Object.fromEntries(Object.keys(filter).map((name) => [name, undefined])));

  return (
    <div
      role="search"
      aria-label="Filters"
      className={clsx(
        "grid grid-cols-2 gap-2",
        bySchool
          ? "lg:grid-cols-[4fr_4fr_5fr_5fr_4fr_4fr_auto]"
          : "lg:grid-cols-[4fr_4fr_5fr_4fr_4fr_auto]",
      )}
    >
      {bySchool && (
        <SelectField
          hideLabel
          label="School"
          value={school}
          choices={schoolChoices(dashboard?.schools)}
          onChange={({ target }) => change({ school: target.value })}
        />
      )}
      <SelectField
        hideLabel
        label="Format"
        value={format}
        choices={[["", "All formats"], ...formatChoices(dashboard)]}
        onChange={({ target }) => change({ format: target.value, rule: undefined })}
      />
      <SelectField
        hideLabel
        label="Kind"
        value={kind}
        choices={KIND_CHOICES}
        onChange={({ target }) => change({ kind: target.value })}
      />
      <SelectField
        hideLabel
        label="Rule"
        value={chosenRule}
        choices={[...ruleChoices]}
        onChange={({ target }) => chooseRule(target.value)}
      />
      <AgeSelect filter={filter} />
      <SelectField
        hideLabel
        label="Assigned to"
        value={assignee}
        choices={[
          ["", "Assigned or not"],
          ...people.map(({ id, name }): Choice => [id, `Assigned to ${name}`]),
        ]}
        onChange={({ target }) => change({ assignee: target.value })}
      />
      <Button variant="quiet" disabled={Object.keys(filter).length === 0} onClick={clear}>
        Clear
      </Button>
    </div>
  );
}
