import {
  ALL_DISTRICTS,
  may,
  schoolScope,
  type Actor,
  type SchoolScope,
} from "@/lib/domain/access/roles";
import type { SurveySummary } from "@/lib/domain/dashboard";
import { surveyKey } from "@/lib/domain/survey-key";
import { startingYear } from "@/lib/engine/school-year";
import type { SurveyId } from "@/lib/engine/survey-context";
import { returnedCountOf, totalCountsOf } from "@/lib/store/findings/counts";
import type { Installation } from "@/lib/store/handles/installation";
import type { Survey } from "@/lib/store/handles/survey";
import { listCalendar } from "@/lib/store/installation/calendar";
import { retentionOf } from "@/lib/store/installation/retention";
import { hasChangedSince } from "@/lib/store/records/changes";
import { heldSubmissions } from "@/lib/store/submissions/submissions";
import { lastSignOff } from "@/lib/store/surveys/sign-offs";

function signOffOf(survey: Survey): SurveySummary["signOff"] {
  const last = lastSignOff(survey);
  if (!last) return null;
  const { note, errorsOpen, signedBy, signedAt } = last;

  return {
    note,
    errorsOpen,
    signedBy,
    signedAt,
    changedSince: hasChangedSince(survey, last.change),
  };
}

export function summariseSurvey(survey: Survey, scope: SchoolScope): SurveySummary {
  const rules = survey.rules();
  const editions = survey.arrivedFormats().map((format) => rules.edition(format));
  return {
    ...survey.id,
    key: survey.key,
    districtName: rules.districtName(),
    cycle: survey.cycle(),
    counts: totalCountsOf(survey, scope),
    returned: returnedCountOf(survey, scope),
    formatsArrived: editions.length,
    formatsHeld: heldSubmissions(survey).length,
    hasSchedules: editions.some(({ schedule }) => schedule !== undefined),
    hasFte: editions.some(({ funding }) => funding !== undefined),
    destruction: retentionOf(survey)?.destruction ?? null,
    signOff: signOffOf(survey),
  };
}

/** Negative when `a` is the later survey. */
export function latestFirst(a: SurveyId, b: SurveyId): number {
  return startingYear(b.year) - startingYear(a.year) || b.survey.localeCompare(a.survey);
}

/** The surveys that have or had data, and those on the calendar that the actor's districts have yet to send. */
export function surveysInView(installation: Installation, actor: Actor): SurveySummary[] {
  const districts = actor.grants
    .map(({ district }) => district)
    .filter((district) => district !== ALL_DISTRICTS);
  const expected = listCalendar(installation).flatMap(({ year, survey }) =>
    districts.map((district) => ({ district, year, survey })),
  );
  const started = installation.surveyIds().filter((id) => retentionOf(installation.survey(id)));
  const ids = new Map([...started, ...expected].map((id) => [surveyKey(id), id]));
  return [...ids.values()]
    .filter(({ district }) => may(actor, "view", district))
    .sort((a, b) => latestFirst(a, b) || a.district.localeCompare(b.district))
    .map((id) => summariseSurvey(installation.survey(id), schoolScope(actor, id.district)));
}
