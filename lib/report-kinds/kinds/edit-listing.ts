import { listingKind } from "../builders/listing";

export const editListing = listingKind("edit-listing", () => ["initial", "extract", "batch"]);
