import type { Receipt } from "@/components/shared/receipts/file-totals";

/** One night's files, which were sent together. */
export interface Extract extends Pick<
  Receipt,
  "change" | "status" | "submittedAt" | "submittedBy"
> {
  /** One to a format. */
  receipts: Receipt[];
}

/**
 * The extracts among some receipts, newest first as those are. Formats of one extract that fared
 * differently, as when only one of them was held, are kept apart.
 */
export function extractsIn(receipts: readonly Receipt[]): Extract[] {
  const extracts = new Map<string, Extract>();
  for (const receipt of receipts.filter(({ type }) => type === "extract")) {
    const { change, status, submittedAt, submittedBy } = receipt;
    const key = `${change} ${status}`;
    const extract = extracts.get(key) ?? { change, status, submittedAt, submittedBy, receipts: [] };
    extract.receipts.unshift(receipt);
    extracts.set(key, extract);
  }
  return [...extracts.values()];
}
