import type { Edition, RuleKind } from "@/lib/engine/edition";
import { findRule, NULLED_ALONG_RULE, type Finding } from "@/lib/engine/finding";
import type { Listing, ReportEntry } from "./report";

export const LISTING_TITLES: Record<Listing, string> = {
  "edit-listing": "Edit listing",
  "duplicate-report": "Duplicate report",
  "validation-report": "Validation report",
  "exception-report": "Exception report",
  "table-error-listing": "Error list from tables",
};

export function listedKinds(listing: Listing, edition: Edition): RuleKind[] {
  switch (listing) {
    case "edit-listing":
      return ["reject"];
    case "duplicate-report":
      return ["duplicate"];
    case "validation-report":
      return "exception-report" in edition.format.dataSets
        ? ["validation", "aggregate"]
        : ["validation", "aggregate", "exception"];
    case "exception-report":
      return ["exception"];
    case "table-error-listing":
      return ["validation"];
  }
}

export function isListed(
  listing: Listing,
  edition: Edition,
  finding: Pick<Finding, "rule" | "kind">,
): boolean {
  if (!listedKinds(listing, edition).includes(finding.kind)) return false;
  if (finding.rule === NULLED_ALONG_RULE.number) return listing === "table-error-listing";
  return listing !== "table-error-listing" || findRule(edition, finding.rule)?.nulls !== undefined;
}

/** The findings of an entry that belong on a listing. The error list has every nulled record. */
export function listedFindings(
  listing: Listing,
  edition: Edition,
  { findings, nulling }: ReportEntry,
): Finding[] {
  const listed = findings.filter((finding) => isListed(listing, edition, finding));
  if (listed.length > 0 || !nulling || listing !== "table-error-listing") return listed;
  const { fields, format, rule } = nulling;
  const detail = `Another of the person's records breaks ${format.replaceAll("-", " ")} rule ${rule}.`;
  return [{ rule: NULLED_ALONG_RULE.number, kind: "validation", fields, detail }];
}

/** The title for one format, which says so when exceptions are listed with the validations. */
export function listingTitle(listing: Listing, edition: Edition): string {
  const isCombined =
    listing === "validation-report" && listedKinds(listing, edition).includes("exception");
  return isCombined ? "Validation/exception report" : LISTING_TITLES[listing];
}

/** Whether the listing is about records that were refused, rather than about those loaded. */
export function listsRefusals(listing: Listing): boolean {
  return listing === "edit-listing" || listing === "duplicate-report";
}
