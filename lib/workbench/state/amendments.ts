import { inScope } from "@/lib/domain/access/roles";
import type { Edition } from "@/lib/engine/edition";
import { findRule } from "@/lib/engine/finding";
import { differingFields } from "@/lib/engine/records/record-identity";
import { claimOf, fundingFields, type FundingFields } from "@/lib/funding/claim";
import { riskOf, type ProgramFte, type StoredRisk } from "@/lib/store/funding/fte-risks";
import { findingsOf } from "@/lib/store/records/records";
import {
  differenceOf,
  differencesOfFormat,
  type StateDifference,
} from "@/lib/store/state/state-differences";
import { openValidationErrors } from "@/lib/store/state/state-errors";
import type { SurveyView } from "../survey-view";

/** What one side of a difference earns. A nulled record earns nothing. */
export interface Earning extends ProgramFte {
  image: string;
  isNulled: boolean;
}

/** What sending one record would do at one school. A side that lacks the record is null. */
export interface Amendment extends Pick<StateDifference, "record" | "school" | "isRejected"> {
  state: Earning | null;
  ours: Earning | null;
}

/** Whether the state's validation error files null a record, by its key or with all its person's. */
function nulledByState(
  { survey, rules }: SurveyView,
  { format: funded }: Edition,
  funding: FundingFields,
): (image: string) => boolean {
  const funds = Object.values(funding).map(({ id }) => id);
  const [keys, persons] = [new Set<string>(), new Set<string>()];
  for (const error of openValidationErrors(survey)) {
    const { edition, links } = rules.of(error.format);
    for (const rule of error.rules) {
      const { field = "", across, format = error.format } = findRule(edition, rule)?.nulls ?? {};
      if (format !== funded.id || !funds.includes(field)) continue;
      if (across === "person") persons.add(links.person(error.image));
      else keys.add(error.key);
    }
  }
  const { keyOf, links } = rules.of(funded.id);
  return (image) => keys.has(keyOf(image)) || persons.has(links.person(image));
}

/** What nulls a record here nulls the state's too, unless it came with a change that is unsent. */
function isAtStateToo({ survey, rules }: SurveyView, { cause, format, rule }: StoredRisk): boolean {
  const difference = differenceOf(survey, cause);
  if (!difference) return true;
  const { held, image } = difference;
  if (held === null || image === null) return false;
  const deciding = findingsOf(survey, cause).find((each) => each.rule === rule)?.fields ?? [];
  return !differingFields(rules.edition(format), held, image).some(({ id }) =>
    deciding.includes(id),
  );
}

/** The unsent differences of a format that earns FTE, by school. It reads no record that agrees. */
export function* amendmentsOf(view: SurveyView, edition: Edition): Generator<Amendment> {
  const { survey, scope } = view;
  const funding = fundingFields(edition);
  if (!funding) return;
  const isNulledByState = nulledByState(view, edition, funding);
  const earning = (image: string, isNulled: boolean): Earning => {
    const { program, fte } = claimOf(funding, image);
    return { image, isNulled, program, records: 1, fte: isNulled ? 0 : fte };
  };
  for (const difference of differencesOfFormat(survey, edition.format.id, scope)) {
    const { record, school, image, held, heldSchool, isRejected } = difference;
    const risk = record === null ? undefined : riskOf(survey, record);
    const ours = image === null ? null : earning(image, risk !== undefined);
    const state =
      held === null
        ? null
        : earning(held, isNulledByState(held) || (risk !== undefined && isAtStateToo(view, risk)));
    const amendments =
      state && heldSchool !== school
        ? [
            { record, school, isRejected, state: null, ours },
            { record: null, school: heldSchool, isRejected, state, ours: null },
          ]
        : [{ record, school, isRejected, state, ours }];
    yield* amendments.filter((each) => inScope(scope, each.school));
  }
}
