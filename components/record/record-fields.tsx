"use client";

import clsx from "clsx";
import { useMemo, useState, type ReactNode } from "react";
import { useSurvey, type LoadedEdition } from "@/components/data/survey";
import { FieldInput } from "@/components/shared/fields/field-input";
import { choicesOf } from "@/components/shared/fields/field-values";
import { CARD } from "@/components/ui/page";
import type { Edition, Field, FindingKind } from "@/lib/engine/edition";
import { findRule, LAYOUT_RULE, type ExplainedFinding } from "@/lib/engine/finding";
import { displayValue } from "@/lib/engine/records/field-text";
import { isFiller } from "@/lib/engine/records/record-identity";
import { leafIds, readText } from "@/lib/engine/records/record-image";
import { cellOf } from "@/lib/engine/records/unplaced-cells";
import type { Typing } from "./use-typing";

function sectionsOf(
  { fields }: Edition,
  isShown: (field: Field) => boolean,
): { title: string; fields: Field[] }[] {
  const sections: { title: string; fields: Field[] }[] = [];
  for (const field of fields) {
    if (field.section !== undefined || sections.length === 0)
      sections.push({ title: field.section ?? "Record", fields: [] });
    if (isShown(field)) sections.at(-1)?.fields.push(field);
  }
  return sections.filter((section) => section.fields.length > 0);
}

/** Each slot of a repeating group starts a row, so that a code stays beside its amount. */
function rowsOf({ composites }: Edition, fields: readonly Field[]): Field[][] {
  const slotOf = (field: Field | undefined): string | undefined => {
    const group = composites.find((each) => field && each.fields.includes(field.id));
    const size = group?.repeats?.members.length ?? 1;
    if (!group || !field || size === 1) return undefined;
    return `${group.id} ${Math.floor(group.fields.indexOf(field.id) / size)}`;
  };
  const rows: Field[][] = [];
  for (const [index, field] of fields.entries()) {
    if (index === 0 || slotOf(field) !== slotOf(fields[index - 1])) rows.push([]);
    rows.at(-1)?.push(field);
  }
  return rows;
}

export interface RecordFieldsProps {
  loaded: LoadedEdition;
  typing: Typing;
  /** Absent for a record being added. */
  stored?: string;
  findings: readonly ExplainedFinding<FindingKind>[];
  isReadOnly: (field: Field) => boolean;
}

export function RecordFields({
  loaded,
  typing,
  stored,
  findings,
  isReadOnly,
  onFocusField,
}: RecordFieldsProps & { onFocusField: (field: Field) => void }): ReactNode {
  const { edition } = loaded;
  const { district } = useSurvey().id;
  const choices = useMemo(
    () => new Map(edition.fields.map((field) => [field, choicesOf(field, loaded, district)])),
    [edition, loaded, district],
  );
  const keys = leafIds(edition, edition.key);
  // A value that is still being typed is not yet a mistake.
  const [unfinished, setUnfinished] = useState<{ field: Field; rulesBefore: string[] }>();
  const shown = findings.filter(({ rule }) => !unfinished || unfinished.rulesBefore.includes(rule));

  const isShown = (field: Field): boolean =>
    !isFiller(field.id) || readText(stored ?? "", field) !== "";

  const input = (field: Field): ReactNode => {
    const own = shown.filter(({ fields }) => fields.includes(field.id));
    const refusing = own.filter(({ kind }) => kind === "reject" || kind === "duplicate");
    const problem = unfinished?.field === field ? undefined : typing.problems.get(field.id);
    const messages = refusing
      .filter(({ kind, fields }) => kind === "reject" && fields[0] === field.id)
      .flatMap(
        ({ rule }) => (rule !== LAYOUT_RULE.number && findRule(edition, rule)?.message) || [],
      );
    const cell = cellOf(edition, stored ?? "", field);
    if (cell !== undefined && !typing.changed.includes(field))
      messages.push(`Sent as “${cell}”, which does not fit.`);
    return (
      <FieldInput
        key={field.id}
        field={field}
        text={typing.textOf(field)}
        choices={choices.get(field)}
        errors={problem ? [problem] : messages}
        flag={refusing.length > 0 ? "bad" : own.length > 0 ? "warn" : undefined}
        was={
          stored !== undefined && typing.changed.includes(field)
            ? (cell ?? displayValue(stored, field))
            : undefined
        }
        isKey={keys.includes(field.id)}
        isReadOnly={isReadOnly(field)}
        onChange={(text) => {
          if (text === typing.textOf(field)) return;
          setUnfinished({ field, rulesBefore: shown.map(({ rule }) => rule) });
          typing.type(field.id, text);
        }}
        onFocus={() => onFocusField(field)}
        onBlur={() => setUnfinished(undefined)}
      />
    );
  };

  return (
    <div className={clsx(CARD, "divide-y")}>
      {sectionsOf(edition, isShown).map(({ title, fields }, index) => (
        <div key={index} role="group" aria-label={title} className="px-4 pt-3 pb-4">
          <h2 className="mb-2 text-xs font-semibold tracking-wide text-muted uppercase">{title}</h2>
          {rowsOf(edition, fields).map((row) => (
            <div
              key={row[0]?.id}
              className="grid grid-cols-[repeat(auto-fill,minmax(14.5rem,1fr))] gap-x-4 gap-y-3 [div+&]:mt-3"
            >
              {row.map(input)}
            </div>
          ))}
        </div>
      ))}
    </div>
  );
}
