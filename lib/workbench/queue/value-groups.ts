import { setImmediate as nextTurn } from "node:timers/promises";
import type { ValueGroups } from "@/lib/domain/workbench";
import { LAYOUT_RULE } from "@/lib/engine/finding";
import { findField, readText } from "@/lib/engine/records/record-image";
import { isInSight, pagesBreaking, type RuleAtSchool } from "@/lib/store/findings/rule-breakers";
import { savedFixesOf } from "@/lib/store/installation/saved-fixes";
import { findingsOf, findRecord } from "@/lib/store/records/records";
import { suggestionsFor } from "../record/suggestions";
import type { SurveyView } from "../survey-view";

const MOST_GROUPS = 60;

interface Group {
  field: string;
  sent: string;
  count: number;
  /** The field's place among those that the finding points at. */
  rank: number;
  example: number;
}

/** Other requests are let in as it counts. */
async function countGroups(view: SurveyView, subject: RuleAtSchool): Promise<Group[]> {
  const edition = view.rules.edition(subject.format);
  const groups = new Map<string, Group>();
  for (const page of pagesBreaking(view.survey, subject, view.scope)) {
    for (const record of page) {
      const fields = record.fields.flatMap((id) => findField(edition, id) ?? []);
      for (const [rank, field] of fields.entries()) {
        if (field.sensitive || !isInSight(view, edition, record, field)) continue;
        const sent = readText(record.image, field);
        const key = `${field.id} ${sent}`;
        const group = groups.get(key) ?? {
          field: field.id,
          sent,
          count: 0,
          rank,
          example: record.id,
        };
        groups.set(key, group);
        group.count++;
      }
    }
    await nextTurn();
  }
  return [...groups.values()];
}

/** A rule's findings grouped by the value sent in each field that it points at, the largest first. */
export async function valueGroups(view: SurveyView, subject: RuleAtSchool): Promise<ValueGroups> {
  const { survey } = view;
  // Cells that did not fit all leave the same filling, whatever each of them said.
  const groups = subject.rule === LAYOUT_RULE.number ? [] : await countGroups(view, subject);
  const saved = savedFixesOf(survey, subject.format).filter(({ rule }) => rule === subject.rule);
  const suggested = (example: number, field: string): string | null => {
    const record = findRecord(survey, example);
    const finding = findingsOf(survey, example).find(({ rule }) => rule === subject.rule);
    const suggestions = record && finding ? suggestionsFor(view, record, finding) : [];
    // What holds for one person is no guide for a whole group.
    return suggestions.find((each) => each.field === field && each.isRewriting)?.raw ?? null;
  };
  const largest = groups.toSorted(
    (a, b) => Math.sign(a.rank) - Math.sign(b.rank) || b.count - a.count,
  );
  const savedFor = ({ field, sent }: Pick<Group, "field" | "sent">): string | null =>
    saved.find((fix) => fix.field === field && fix.sent === sent)?.value ?? null;
  const listed = largest.filter((group, index) => index < MOST_GROUPS || savedFor(group) !== null);
  return {
    groups: listed.map(({ field, sent, count, example }) => ({
      field,
      sent,
      count,
      saved: savedFor({ field, sent }),
      suggested: suggested(example, field),
    })),
    more: largest.length - listed.length,
  };
}
