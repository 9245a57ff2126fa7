import { listingKind } from "../builders/listing";
import type { FormatKind } from "../kind";

export const tableErrorListing: FormatKind = {
  ...listingKind("table-error-listing", ({ rules }) =>
    rules.some(({ nulls }) => nulls && !nulls.format) ? ["loaded", "report", "errlist"] : [],
  ),
  isAboutFte: true,
};
