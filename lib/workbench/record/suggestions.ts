import { judgeByHand } from "@/lib/cycle/judging/judge-record";
import type { Field } from "@/lib/engine/edition";
import type { Finding } from "@/lib/engine/finding";
import { findField, readRaw } from "@/lib/engine/records/record-image";
import { amended } from "@/lib/engine/rules/related-records";
import { suggestFixes, type Suggestion } from "@/lib/engine/rules/suggest-fixes";
import { rowsByKey, SCHOOLS_TABLE } from "@/lib/engine/table";
import { recordsBeside, type StoredRecord } from "@/lib/store/records/records";
import type { SurveyView } from "../survey-view";

/** The person's other records that the user may see, in the order of the formats. */
export function otherRecordsOf(view: SurveyView, record: StoredRecord): StoredRecord[] {
  if (record.person === "") return [];
  const order = ({ format }: StoredRecord): number => view.rules.catalog.format(format)?.order ?? 0;
  return recordsBeside(view.survey, record)
    .filter((other) => view.sees(other))
    .sort((a, b) => order(a) - order(b) || a.key.localeCompare(b.key));
}

export function suggestionsFor(
  view: SurveyView,
  record: StoredRecord,
  finding: Finding,
): Suggestion[] {
  if (finding.kind === "duplicate") return [];
  const rules = view.rules.of(record.format);
  const { edition } = rules;
  // A value that clears such a finding would give away what the other district's record holds.
  const { district } = view.survey.id;
  if (rules.placesConsulted(finding.rule, record.image).some((each) => each.district !== district))
    return [];
  const others = otherRecordsOf(view, record).filter(({ status }) => status === "accepted");

  return suggestFixes(edition, record.image, finding, {
    listed({ table: id }: Field) {
      if (id === SCHOOLS_TABLE) return [...view.schoolNames.keys()];
      const table = id === undefined ? undefined : view.rules.context.table(id, edition.tables[id]);
      return table?.content ? [...rowsByKey(table.shape, table.content).keys()] : [];
    },
    elsewhere: ({ id }: Field) =>
      others.flatMap((other) => {
        // Within one format, records differ by design: one benefit says nothing about another.
        const theirs =
          other.format === record.format
            ? undefined
            : findField(view.rules.edition(other.format), id);
        return theirs ? [readRaw(other.image, theirs)] : [];
      }),
    judge(image) {
      const { findings } = judgeByHand(view, record.format, image, record);
      if (record.status !== "accepted") return findings;
      return [
        ...findings,
        ...rules.validate(
          image,
          amended(view.source, edition, { without: record.image, including: image }),
        ),
      ];
    },
  });
}
