import type { Edition, Relation } from "@/lib/engine/edition";
import { reachesOut } from "@/lib/engine/rules/other-surveys";
import type { Place } from "@/lib/engine/survey-context";
import {
  listComparisons,
  namingOthers,
  replaceComparisons,
  type Comparison,
} from "@/lib/store/findings/compared-surveys";
import type { Survey } from "@/lib/store/handles/survey";
import type { SurveyWriter } from "../writing/survey-writer";

interface OutwardRelation {
  edition: Edition;
  relation: Relation;
}

function isReached({ district, survey }: Relation, there: Place, here: Place): boolean {
  if (there.survey !== (survey ?? here.survey)) return false;
  if (there.district === here.district) return there.survey !== here.survey;
  return district !== undefined;
}

/** A format that never came is not held, even after the close: its district may send it elsewhere. */
function nowHeld({ installation, id }: Survey, outward: readonly OutwardRelation[]): Comparison[] {
  return installation.surveyIds().flatMap((other) => {
    const { year, ...place } = other;
    const wanted = outward.filter(({ relation }) => isReached(relation, other, id));
    if (year !== id.year || wanted.length === 0) return [];
    return installation
      .survey(other)
      .arrivedFormats()
      .filter((format) => wanted.some(({ relation }) => relation.format === format))
      .map((format) => ({ ...place, format }));
  });
}

export interface ComparisonsDue {
  /** The formats of other surveys that rules can now consult. */
  held: Comparison[];
  /** They are not those that were last noted. */
  isNew: boolean;
  /** The relations that consult one of them, or did. */
  comparing: OutwardRelation[];
}

export function comparisonsDue(survey: Survey, formats: readonly string[]): ComparisonsDue {
  const outward = formats.flatMap((format): OutwardRelation[] => {
    const edition = survey.rules().edition(format);
    return Object.values(edition.relations)
      .filter(reachesOut)
      .map((relation) => ({ edition, relation }));
  });
  const [noted, held] = [listComparisons(survey), nowHeld(survey, outward)];
  const names = (rows: Comparison[]): string =>
    rows
      .map((row) => [row.district, row.survey, row.format].join())
      .sort()
      .join();
  const comparing = outward.filter(({ relation }) =>
    [...noted, ...held].some(
      (row) => row.format === relation.format && isReached(relation, row, survey.id),
    ),
  );
  return { held, comparing, isNew: names(noted) !== names(held) };
}

/**
 * Notes which other surveys the installation now holds, and validates again the records whose rules
 * consult them. A change to one survey never writes to another, so this is how theirs reach it.
 */
export function compareWithOthers(writer: SurveyWriter): void {
  const { survey, recheck } = writer;
  const { held, isNew, comparing } = comparisonsDue(survey, survey.arrivedFormats());
  if (isNew) replaceComparisons(survey, held);
  writer.forgetRules();

  const scanned = new Set<string>();
  for (const { edition, relation } of comparing) {
    const { id: format } = edition.format;
    if (relation.survey !== undefined || relation.district === undefined) {
      recheck.touchWhole(format);
    } else if (!scanned.has(`${format} ${relation.district}`)) {
      scanned.add(`${format} ${relation.district}`);
      recheck.revisit(format, namingOthers(survey, edition, relation.district));
    }
  }
}
