import { listingKind } from "../builders/listing";

export const exceptionReport = listingKind("exception-report", () => [
  "loaded",
  "report",
  "xception",
]);
