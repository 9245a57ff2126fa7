import type { FieldChange } from "@/lib/domain/extracts/clash";
import type { RecordSummary } from "@/lib/domain/workbench";
import type { Edition } from "@/lib/engine/edition";
import { displayBeside } from "@/lib/engine/records/field-text";
import { maskImage } from "@/lib/engine/records/masking";
import { describeKey, differingFields, personName } from "@/lib/engine/records/record-identity";
import { isSameLayout, valuesInLayout } from "@/lib/engine/records/relayout";
import { cellOf } from "@/lib/engine/records/unplaced-cells";
import { misfitFinding } from "@/lib/engine/rules/initial-edit";
import type { PastImage } from "@/lib/store/records/record-past";
import { isDisclosed } from "@/lib/store/submissions/disclosure";
import type { SurveyView } from "../survey-view";

// A record's earlier images, masked in the same way as its present one.

const MISFIT = [misfitFinding({ detail: "", fields: [] })];

export function editionAt({ survey }: SurveyView, change: number, format: string): Edition {
  return survey.editionUnder(survey.packVersion(change), format);
}

export function inTodaysLayout({ rules }: SurveyView, from: Edition, image: string): string {
  const to = rules.edition(from.format.id);
  return from === to || isSameLayout(from, to) ? image : valuesInLayout(from, to, image);
}

/** Masks some images of one record. What is withheld in one of them is withheld in all. */
export function maskerFor(
  view: SurveyView,
  edition: Edition,
  images: readonly string[],
): (past: PastImage) => string {
  const disclosed = images.every((image) =>
    isDisclosed(view, edition, inTodaysLayout(view, edition, image)),
  );
  return ({ image, isMisfit }) => maskImage(edition, image, isMisfit ? MISFIT : [], disclosed);
}

/** The images themselves are compared, so a field is listed even if its two masks look alike. */
export function fieldChanges(
  view: SurveyView,
  edition: Edition,
  before: PastImage,
  after: PastImage,
): FieldChange[] {
  const mask = maskerFor(view, edition, [before.image, after.image]);
  const [was, is] = [mask(before), mask(after)];
  return differingFields(edition, before.image, after.image).map((field) => ({
    name: field.name,
    before: cellOf(edition, was, field) ?? displayBeside(was, [is], field),
    after: cellOf(edition, is, field) ?? displayBeside(is, [was], field),
  }));
}

/** Whose record it was. */
export function identify(
  view: SurveyView,
  edition: Edition,
  past: PastImage,
): Pick<RecordSummary, "name" | "key"> {
  const { format, links } = view.rules.of(edition.format.id);
  const masked = maskerFor(view, edition, [past.image])(past);
  const image = inTodaysLayout(view, edition, past.image);
  return {
    name:
      personName(edition, masked) ??
      view.nameOf({ format, image, name: null, person: links.person(image) }),
    key: describeKey(edition, masked),
  };
}
