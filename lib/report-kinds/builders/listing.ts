import { reportFileName } from "@/lib/reports/file-name";
import { LISTING_TITLES, listingTitle } from "@/lib/reports/listings";
import { masked } from "@/lib/reports/narrow-source";
import { LISTING_FORMS, type Listing, type ReportSource } from "@/lib/reports/report";
import { writeListingsBySchool } from "@/lib/reports/split-by-school";
import { writeListing } from "@/lib/reports/write-listing";
import type { Survey } from "@/lib/store/handles/survey";
import { isDisclosed } from "@/lib/store/submissions/disclosure";
import type { FormatKind } from "../kind";

export function maskedSource(survey: Survey, source: ReportSource): ReportSource {
  const ruled = { survey, rules: survey.rules() };
  return masked(source, (image) => isDisclosed(ruled, source.edition, image));
}

/** One of the state's lists of findings. `lib/reports` lays them out, since `check` writes them too. */
export function listingKind(id: Listing, triggers: FormatKind["triggers"]): FormatKind {
  return {
    id,
    about: "format",
    title: LISTING_TITLES[id],
    titleOf: (edition) => listingTitle(id, edition),
    forms: LISTING_FORMS,
    permission: "view",
    screen: "listing",
    triggers,
    write({ survey, source: whole }, { form, split, unmasked }) {
      const name = reportFileName(survey.id, whole.edition.format, id);
      const source = unmasked ? whole : maskedSource(survey, whole);
      return split
        ? { name, form: "zip", unmasked, chunks: writeListingsBySchool(source, id, form) }
        : { name, form, unmasked, chunks: writeListing(source, id, form) };
    },
  };
}
