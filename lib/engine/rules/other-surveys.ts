import type { Edition, Relation } from "../edition";
import { getElement, readText } from "../records/record-image";
import type { Place } from "../survey-context";

export function reachesOut({ district, survey }: Relation): boolean {
  return district !== undefined || survey !== undefined;
}

/** Where a relation looks from one record. Undefined if that is the record's own survey. */
export function placeElsewhere(
  edition: Edition,
  relation: Relation,
  image: string,
  here: Place,
): Place | undefined {
  const { district: field, survey = here.survey } = relation;
  const district = field ? readText(image, getElement(edition, field)) : here.district;
  return district === here.district && survey === here.survey ? undefined : { district, survey };
}

/** The other surveys in which these relations look from one record. */
export function placesConsulted(
  edition: Edition,
  relations: readonly string[],
  image: string,
  here: Place,
): Place[] {
  return relations.flatMap((name) => {
    const relation = edition.relations[name];
    return (relation && placeElsewhere(edition, relation, image, here)) ?? [];
  });
}

/**
 * What a finding says in place of its rule's detail when another district's records decided it.
 * The detail could quote them.
 */
export function otherDistrictDetail(places: readonly Place[], here: Place): string | undefined {
  const other = places.find(({ district }) => district !== here.district);
  return other && `It was compared with the records of district ${other.district}.`;
}
