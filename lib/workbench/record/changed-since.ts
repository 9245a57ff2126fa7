import type { SchoolScope } from "@/lib/domain/access/roles";
import type { Changed } from "@/lib/domain/topics";
import { Reach } from "@/lib/load/reach";
import type { Survey } from "@/lib/store/handles/survey";
import {
  latestChangeId,
  otherMethodsSince,
  stepsSince,
  type Step,
} from "@/lib/store/records/changes";
import {
  findRecord,
  linkedRecords,
  recordsOfPerson,
  recordsWithKey,
  type StoredRecord,
} from "@/lib/store/records/records";
import { SurveyView } from "../survey-view";

/** Past these, naming the records costs more than having each browser fetch its own again. */
const MOST_STEPS = 100;
const MOST_NAMED = 500;

const ANY_RECORD: Changed = { topics: ["record", "findings"] };
const ANYTHING: Changed = { topics: ["record", "findings", "survey", "installation"] };

/** A record that comes, goes or moves changes the order of the others, and who may see it. */
function staysInPlace({ rules }: SurveyView, { format, before, after }: Step): boolean {
  if (!before || !after || before.school !== after.school) return false;
  const { keyOf } = rules.of(format);
  return keyOf(before.image) === keyOf(after.image);
}

/** The records that were saved, and those whose findings, or the causes of them, can follow. */
function recordsReached(view: SurveyView, steps: readonly Step[]): StoredRecord[] {
  const { survey, rules, source } = view;
  const formats = survey.arrivedFormats();
  const reach = new Reach();
  const reached: StoredRecord[] = [];
  for (const { format, before, after } of steps) {
    const { keyOf, links } = rules.of(format);
    for (const { image, school } of [before, after].filter((state) => state !== null)) {
      const [person, group] = [links.person(image), links.group(image)];
      reach.touch(format, { person, group, school });
      reached.push(
        ...recordsWithKey(survey, format, keyOf(image)),
        ...recordsOfPerson(survey, person),
        ...(group ? formats.flatMap((each) => linkedRecords(survey, each, "group", group)) : []),
      );
    }
  }
  const related = formats.flatMap((format) => [...reach.related(rules.of(format), source)]);
  return [...reached, ...related.flatMap(({ at }) => findRecord(survey, at) ?? [])];
}

function changedBySaves(view: SurveyView, since: number): Changed {
  const steps = stepsSince(view.survey, since, MOST_STEPS);
  if (steps.length === 0 || steps.length === MOST_STEPS) return ANY_RECORD;
  if (!steps.every((step) => staysInPlace(view, step))) return ANY_RECORD;
  const reached = recordsReached(view, steps);
  const people = new Set(reached.map(({ person }) => person));
  if (people.size > MOST_NAMED) return ANY_RECORD;
  // A record's page also shows the findings on its person's other records.
  const shown = [...people].flatMap((person) => recordsOfPerson(view.survey, person));
  const ids = new Set([...reached, ...shown].filter((each) => view.sees(each)).map(({ id }) => id));
  return ids.size > MOST_NAMED ? ANY_RECORD : { ...ANY_RECORD, records: [...ids] };
}

/** What may read differently than it did at a revision. Where that is hard to tell, it says more. */
export function changedSince(survey: Survey, scope: SchoolScope, since: number): Changed {
  const revision = latestChangeId(survey);
  if (since === revision) return { topics: [] };
  // The survey has been restored from a backup.
  if (since > revision) return ANYTHING;
  const methods = otherMethodsSince(survey, since);
  if (methods.length === 0) return changedBySaves(new SurveyView(survey, scope), since);
  return methods.every((method) => ["review", "bulk"].includes(method)) ? ANY_RECORD : ANYTHING;
}
