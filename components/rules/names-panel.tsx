import type { ReactNode } from "react";
import { CARD } from "@/components/ui/page";
import type { Edition } from "@/lib/engine/edition";
import { tableName } from "@/lib/engine/expression/names";
import { describeRelation } from "@/lib/engine/pack-format/compare-editions";

const PHRASES = {
  "a && b, a || b, !a": "And, or, not",
  'code in ["A", "B"]': "One of several",
  'school.within("0001-8999")': "In a range of codes",
  "amount >= 361": "Decimals are implied: this is $3.61",
  'start < date("2027-01-01"), today': "Dates",
  "size(others) > 0": "A related record exists",
  "others.all(each, each.fte > 0)": "True of every related record",
  'submission.survey == "2"': "Only in one survey",
};

/** What a condition of this edition can name, and how the commonest things are said. */
export function NamesPanel({ edition }: { edition: Edition }): ReactNode {
  const groups: Record<string, [string, string][]> = {
    "How to say it": Object.entries(PHRASES),
    Fields: edition.fields.map(({ id, name }) => [id, name]),
    "Related records": Object.entries(edition.relations).map(([name, relation]) => [
      name,
      describeRelation(relation),
    ]),
    Tables: Object.keys(edition.tables).map((id) => [tableName(id), `value in ${tableName(id)}`]),
    Definitions: Object.entries(edition.definitions),
  };
  return (
    <div className={`${CARD} divide-y`}>
      {Object.entries(groups)
        .filter(([, entries]) => entries.length > 0)
        .map(([title, entries]) => (
          <details key={title} className="px-4 py-2">
            <summary className="font-medium">{title}</summary>
            <dl className="mt-2 grid grid-cols-2 gap-x-3 gap-y-1 text-xs wrap-anywhere">
              {entries.map(([name, meaning]) => (
                <div key={name} className="contents">
                  <dt className="font-mono">{name}</dt>
                  <dd className="text-muted">{meaning}</dd>
                </div>
              ))}
            </dl>
          </details>
        ))}
    </div>
  );
}
