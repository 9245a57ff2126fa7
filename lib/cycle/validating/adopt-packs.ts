import { isDeepStrictEqual } from "node:util";
import type { Catalog } from "@/lib/catalog/catalog";
import type { SurveyRules } from "@/lib/catalog/survey-rules";
import { findingsChanged, type SurveyEffect } from "@/lib/domain/rulebook";
import type { Edition } from "@/lib/engine/edition";
import { leafIds } from "@/lib/engine/records/record-image";
import { isSameLayout } from "@/lib/engine/records/relayout";
import { counted, formatCount } from "@/lib/engine/rules/wording";
import { noteOpenFindings } from "@/lib/store/findings/finding-comparison";
import type { Survey } from "@/lib/store/handles/survey";
import { editRulesNotRun } from "@/lib/store/reports/report-sources";
import { listSubmissions } from "@/lib/store/submissions/submissions";
import { Refusal } from "@/lib/support/refusal";
import { isBehindCalendar } from "../closing/close-cycle";
import type { SurveyWriter } from "../writing/survey-writer";
import { effectsSinceNoted } from "./finding-differences";
import { judgeAgain } from "./judge-again";
import { moveRecords } from "./move-records";

/** A survey that is closed, or about to be, keeps the packs that it has. */
export function followsActivePacks(survey: Survey): boolean {
  return !survey.isClosed() && !isBehindCalendar(survey);
}

export function isBehindPacks(survey: Survey): boolean {
  return (
    followsActivePacks(survey) && survey.packVersion() !== survey.installation.packs.activeVersion()
  );
}

function requireFormats(survey: Survey, catalog: Catalog): void {
  const sent = [...survey.arrivedFormats(), ...listSubmissions(survey).map(({ format }) => format)];
  const gone = sent.find((format) => !catalog.format(format));
  if (gone === undefined) return;
  throw new Refusal(
    "conflict",
    `${survey.rules().edition(gone).format.name} was sent in this survey and the new rules lack that format, so the survey keeps the rules that it has.`,
  );
}

/**
 * An administrator who confirmed a position may have got it wrong, so moving it again must also
 * leave the district's bytes where they are.
 */
function withGuessesMarked(rules: SurveyRules, format: string): Edition {
  const edition = rules.edition(format);
  const { fields = {} } = rules.catalog.amendments(format, edition.year) ?? {};
  const confirmed = leafIds(
    edition,
    Object.keys(fields).filter((id) => fields[id]?.provisional === false),
  );
  return {
    ...edition,
    fields: edition.fields.map((field) =>
      confirmed.includes(field.id) ? { ...field, provisional: true } : field,
    ),
  };
}

/** All of the packs that bears on one format's findings. */
function rulesAndTables({ context }: SurveyRules, format: string): unknown[] {
  const edition = context.editionOf(format);
  const { tables = {}, relations = {} } = edition ?? {};
  return [
    edition,
    Object.entries(tables).map(([id, builtInYear]) => context.table(id, builtInYear)),
    Object.values(relations).map((relation) => {
      const theirs = context.editionOf(relation.format);
      return theirs && { ...theirs, rules: [] };
    }),
  ];
}

/**
 * Has another version of the packs judge a survey: records move to any new layout, the reject rules
 * that changed run again, and the formats that they bear on are revalidated. A survey that cannot
 * follow is refused whole.
 */
export function adoptPacks(writer: SurveyWriter, version: number): SurveyEffect {
  const { survey } = writer;
  requireFormats(survey, survey.installation.packs.catalog(version));
  const formats = survey.arrivedFormats();
  const before = survey.rules();
  const earlier = new Map(
    formats.map((format) => [format, { rules: before, notRun: editRulesNotRun(survey, format) }]),
  );
  noteOpenFindings(survey);
  writer.adopt(version);
  const after = writer.rules;

  const notes = formats
    .filter((format) => !isSameLayout(before.edition(format), after.edition(format)))
    .map((format) => moveRecords(writer, withGuessesMarked(before, format), after.edition(format)));

  const changed = formats.filter(
    (format) => !isDeepStrictEqual(rulesAndTables(before, format), rulesAndTables(after, format)),
  );
  for (const format of changed) writer.recheck.touchWhole(format);
  const moved = judgeAgain(
    writer,
    new Map([...earlier].filter(([format]) => changed.includes(format))),
  );
  // One format's rule may null another's FTE, and can stop doing so with no finding changed.
  if (changed.length > 0) for (const format of formats) writer.ledger.fte.touchWhole(format);
  for (const format of changed) writer.ledger.restateReturned(format);
  writer.settle();

  const rules = effectsSinceNoted(survey, before);
  const { raised, cleared } = findingsChanged(rules);
  writer.describe(
    `Took up version ${version} of the rules, which raised ${counted(raised, "finding")} and cleared ${formatCount(cleared)}`,
  );
  return { ...moved, notes, rules };
}
