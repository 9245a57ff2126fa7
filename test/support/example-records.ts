import { builtInCatalog } from "@/lib/catalog/catalog";
import { buildImage } from "@/lib/engine/records/record-image";

/** A 2003-04 file of a built-in format: its example record, once for each set of changes. */
export function exampleFile(format: string, ...records: Record<string, string>[]): string {
  const { edition, base } = builtInCatalog().pack(format, "0304")!;
  const lines = records.map((changes) =>
    buildImage(edition, { ...base.record, year: "0304", ...changes }),
  );
  return lines.map((line) => `${line}\n`).join("");
}
