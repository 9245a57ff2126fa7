import type { Finding } from "@/lib/engine/finding";
import { WHOLE_DISTRICT, type FormatRules } from "@/lib/engine/rules/format-rules";
import type { FileLines, Found } from "./file-lines";
import type { Reach } from "./reach";
import type { SurveyRecords } from "./survey-records";

// Stage 3, second half: the rules that look across records. A save goes through it as a load does.

/** The records of a format that are due to be validated, each once: these, and those in reach. */
export function* dueForValidation(
  rules: FormatRules,
  own: Iterable<Found>,
  reach: Reach,
  records: SurveyRecords,
): Generator<Found> {
  if (reach.coversAll(rules)) {
    yield* records.all(rules.format);
    return;
  }
  const seen = new Set<number>();
  for (const some of [reach.related(rules, records), own]) {
    for (const found of some) {
      if (seen.has(found.at)) continue;
      seen.add(found.at);
      yield found;
    }
  }
}

/**
 * The aggregate findings of the district and of each school in reach, even if it has none. `listed`
 * are the schools on the school file, and `troubled` those that have findings now.
 */
export function validateSchools(
  rules: FormatRules,
  reach: Reach,
  records: SurveyRecords,
  { listed, troubled = [] }: { listed: Iterable<string>; troubled?: Iterable<string> },
): Map<string, Finding[]> {
  const reached = reach.schools(rules);
  if (!reached) return new Map();
  if (!rules.hasAggregates) return new Map([...troubled].map((school) => [school, []]));

  const { format } = rules;
  const onFile = new Set(listed);
  const isJudged = (school: string): boolean =>
    school !== "" && (onFile.has(school) || records.linked(format, "school", school).length > 0);
  function* judged(): Generator<string> {
    yield* onFile;
    yield* [...records.schools(format)].filter((each) => !onFile.has(each) && isJudged(each));
  }
  const findingsAt = (school: string): Finding[] => {
    if (school === WHOLE_DISTRICT) return rules.validateDistrict(judged(), records);
    return isJudged(school) ? rules.validateSchool(school, records) : [];
  };
  const schools =
    reached === "all" ? [...onFile, ...troubled, ...records.schools(format)] : reached;
  return new Map(
    [...new Set([WHOLE_DISTRICT, ...schools])].sort().map((school) => [school, findingsAt(school)]),
  );
}

/** Gives the accepted rows that are due their validations and exceptions. */
export function validateLines(
  lines: FileLines,
  rules: FormatRules,
  due: Iterable<Found>,
  records: SurveyRecords,
): void {
  const count = lines.workspace.counter(`Validating ${rules.edition.format.name}`);
  for (const { at, image } of due) {
    count();
    lines.judge(at, "accepted", rules.validate(image, records));
  }
}
