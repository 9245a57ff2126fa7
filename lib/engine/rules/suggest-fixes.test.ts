import { expect, test } from "vitest";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { buildImage, getElement, readRaw } from "../records/record-image";
import { suggestFixes } from "./suggest-fixes";

test("a Social Security Number in the local number's place is not disguised with a zero", () => {
  const edition = builtInCatalog().edition("staff-benefits", "2627")!;
  const sent = buildImage(edition, { ssn: "900000001", localId: "900000001" });
  const suggested = (fields: string[]) => {
    const finding = { rule: "11", kind: "reject" as const, fields };
    const judge = (image: string) =>
      readRaw(image, getElement(edition, "localId")).startsWith("9") ? [finding] : [];
    return suggestFixes(edition, sent, finding, { listed: () => [], elsewhere: () => [], judge });
  };
  expect(suggested(["localId"])).toMatchObject([{ raw: "0900000001" }]);
  expect(suggested(["localId", "ssn"])).toEqual([]);
});
