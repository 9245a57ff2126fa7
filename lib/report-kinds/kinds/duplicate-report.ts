import { listingKind } from "../builders/listing";

export const duplicateReport = listingKind("duplicate-report", () => ["initial", "extract"]);
