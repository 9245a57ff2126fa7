"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Autocomplete, Input, Menu, MenuItem, TextField } from "react-aria-components";
import { useActor } from "@/components/data/actor";
import { queuePath, recordsPath, referencePath, surveyPath } from "@/components/data/paths";
import { useEdition, useFormats } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { presetSearch } from "@/components/data/use-typed-search";
import { ruleAnchor } from "@/components/shared/editions/use-anchor";
import { Overlay } from "@/components/ui/dialog";
import { OPTION } from "@/components/ui/menu";
import { getDashboard } from "@/lib/api/operations/surveys";
import { parseSurveyKey, surveyTitle } from "@/lib/domain/survey-key";
import { ruleInWords } from "@/lib/engine/rules/returned-rule";
import { hasEvery, matching, readTyped, type Command } from "./commands";
import { screensFor } from "./screens";
import type { SurveysInView } from "./sidebar";

function useCommands({ surveys, survey }: SurveysInView): { all: Command[]; isWhole: boolean } {
  const actor = useActor();
  const formats = useFormats(parseSurveyKey(survey ?? "")?.year);
  const dashboard = useOperation(
    getDashboard,
    { survey: survey ?? "" },
    { enabled: survey !== undefined },
  ).data;
  const codesOf = (format: string): string[] | undefined =>
    formats.find(({ id }) => id === format)?.screens;
  const inSurvey = dashboard
    ? [
        ...dashboard.formats.map(({ format, name }) => ({
          title: `Browse ${name}`,
          path: recordsPath(dashboard.key, { format }),
          codes: codesOf(format),
        })),
        ...dashboard.schools.map(({ school, name }) => ({
          title: `Errors at ${school} ${name}`,
          path: queuePath(dashboard.key, { school }),
          words: "school",
        })),
        ...dashboard.rules.map(({ format, formatName, rule, title }) => ({
          title: `${formatName} ${ruleInWords(rule)}: ${title}`,
          path: queuePath(dashboard.key, { format, rule }),
          rule,
        })),
      ]
    : [];
  const all = [
    ...screensFor(actor, survey),
    ...inSurvey,
    ...surveys.map((each) => ({
      title: `${each.districtName}, ${surveyTitle(each)}`,
      path: surveyPath(each.key),
      words: each.district,
    })),
    ...formats.map(({ id, name, screens }) => ({
      title: `Reference: ${name}`,
      path: referencePath(id, dashboard?.year ?? ""),
      codes: screens,
      words: "help rules layout",
    })),
  ];
  return { all, isWhole: dashboard !== undefined && formats.length > 0 };
}

/** A rule that nothing breaks has no place in the queue, but it can still be read. */
function useRuleReference(survey: string | undefined, typed: string): Command[] {
  const { rule, terms } = readTyped(typed);
  const year = parseSurveyKey(survey ?? "")?.year;
  const named = useFormats(year).find(
    ({ name, editions }) =>
      rule &&
      terms.length > 0 &&
      editions.some((first) => first <= (year ?? "")) &&
      hasEvery(name, terms),
  );
  const rules = useEdition(named?.id, year ?? "").data?.edition.rules;
  const found = rules?.find(({ number }) => number === rule);
  if (!named || !year || !found) return [];
  const title = `Reference: ${named.name} rule ${found.number}: ${found.title}`;
  return [{ title, path: referencePath(named.id, year, ruleAnchor(found.number)) }];
}

/** Whatever else it is, what was typed may be a name or an identifier. Finance has no people. */
function personSearch(survey: string | undefined, typed: string): Command[] {
  const search = typed.trim();
  if (!survey || !parseSurveyKey(survey)?.survey || search.length < 2) return [];
  return [{ title: `Find a person: ${search}`, path: recordsPath(survey), search }];
}

export function CommandPalette({
  onClose,
  ...inView
}: SurveysInView & { onClose: () => void }): ReactNode {
  const router = useRouter();
  const [typed, setTyped] = useState("");
  const { all, isWhole } = useCommands(inView);
  const references = useRuleReference(inView.survey, typed);
  // Offered sooner, the search would take an Enter that was meant for a place still to come.
  const commands = [
    ...matching(all, typed),
    ...(isWhole ? references : []),
    ...(isWhole && !readTyped(typed).rule ? personSearch(inView.survey, typed) : []),
  ];
  const go = ({ path, search }: Command): void => {
    if (search) presetSearch(path, search);
    onClose();
    router.push(path);
  };
  return (
    <Overlay label="Go to" onClose={onClose}>
      <Autocomplete inputValue={typed} onInputChange={setTyped}>
        <TextField aria-label="Screen, school, rule, person or code" autoFocus className="border-b">
          <Input
            maxLength={80}
            placeholder="A screen, school, rule or person, or a code such as EDST"
            className="h-12 w-full rounded-t-xl px-4 text-base outline-none"
          />
        </TextField>
        <Menu
          aria-label="Places"
          className="p-2 outline-none"
          renderEmptyState={() => <p className="p-2 text-muted">Nothing matches.</p>}
        >
          {commands.map((command) => (
            <MenuItem
              key={command.title + command.path}
              id={command.title + command.path}
              textValue={command.title}
              className={OPTION}
              onAction={() => go(command)}
            >
              <span className="flex-1 truncate">{command.title}</span>
              <span className="font-mono text-xs text-muted">{command.codes?.[0]}</span>
            </MenuItem>
          ))}
        </Menu>
      </Autocomplete>
    </Overlay>
  );
}
