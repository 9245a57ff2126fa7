import { listingKind } from "../builders/listing";

/** Most formats have one data set for validations and exceptions together. */
export const validationReport = listingKind("validation-report", ({ format }) =>
  "exception-report" in format.dataSets
    ? ["loaded", "report", "validate"]
    : ["loaded", "report", "validate", "xception"],
);
