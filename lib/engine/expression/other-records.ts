import type { Edition, Relation } from "../edition";
import { findField } from "../records/record-image";
import { placeElsewhere } from "../rules/other-surveys";
import { relationFinder } from "../rules/related-records";
import { counted, listOf } from "../rules/wording";
import { rowsByKey } from "../table";
import type { Layout } from "./members";
import { BEYOND_THE_RECORD, waiting, type Term } from "./term";

const MOST_DISTRICTS_NAMED = 4;

/** What is missing for a relation by district, worded to follow "Needs". */
function districtsWanting(
  { edition, context }: Layout,
  fieldId: string,
  theirs: Edition,
  held: readonly string[],
): string | undefined {
  const records = `${theirs.format.name} records`;
  if (held.length === 0) return `other districts' ${records}, which are not held here`;
  const { table: id } = findField(edition, fieldId) ?? {};
  const { shape, content } = (id && context.table(id, edition.tables[id])) || {};
  if (!shape || !content) return `the ${records} of any district that has not sent them here`;

  const lacking = [...rowsByKey(shape, content).keys()].filter(
    (district) => district !== context.district && !held.includes(district),
  );
  if (lacking.length === 0) return undefined;
  const districts =
    lacking.length > MOST_DISTRICTS_NAMED
      ? counted(lacking.length, "district")
      : `${lacking.length === 1 ? "district" : "districts"} ${listOf(lacking.sort(), "and")}`;
  return `the ${records} of ${districts}, which are not held here`;
}

/**
 * A relation that can reach beyond the survey, given its term for the records within it. Where the
 * survey that it reaches is not held, the list cannot be told: it is not empty.
 */
export function withOtherSurveys(
  layout: Layout,
  relation: Relation,
  theirs: Edition,
  within: Term,
): Term {
  const { edition, context } = layout;
  const { format, district: field, survey = context.survey } = relation;
  const held = context.otherSurveys?.districtsHolding(format, survey) ?? [];
  const isThisPeriod = survey === context.survey;
  if (!field && isThisPeriod) return within;

  const wanting = field
    ? districtsWanting(layout, field, theirs, held)
    : held.includes(context.district)
      ? undefined
      : `the district's ${theirs.format.name} records of survey ${survey}, which are not held here`;
  // In its own format and survey, a relation would only lead a record back to itself.
  const findsAnyHere = isThisPeriod && format !== edition.format.id;
  if (wanting && !findsAnyHere && (!field || held.length === 0))
    return waiting(within.type, wanting);

  const find = relationFinder(edition, theirs, relation);
  return {
    ...within,
    waitsOn: wanting ? [wanting] : [],
    run(frame) {
      frame.trail?.add(BEYOND_THE_RECORD);
      const place = placeElsewhere(edition, relation, frame.image, context);
      if (!place) return within.run(frame);
      const source = context.otherSurveys?.recordsAt(place, format);
      return source && find(frame.image, source);
    },
  };
}
