import { expect, it } from "vitest";
import { EDITION, entry, exampleSource, finding } from "@/test/support/example-source";
import { errorFileImages, validationErrorImages } from "./record-files";

function tails(images: Iterable<string>): string[] {
  return [...images].map((image) => image.slice(35));
}

it("returns refused records as sent, but for the transaction code and the error codes", () => {
  expect([...errorFileImages(exampleSource())]).toEqual([
    "030021000000002              7 0834A05L1    ",
    "030101000000003Peña          O70834A05      ",
    "030021000000001Peña          070834X14      ",
  ]);
});

it("carries four error codes at most, and none where the layout has no room", () => {
  const entries = [
    entry(
      1,
      ["1", "2", "2A", "30", "31"].map((rule) => finding(rule)),
    ),
  ];
  const edition = { ...EDITION, errorCodes: undefined };
  expect(tails(errorFileImages(exampleSource({}, entries)))).toEqual(["A01022A30"]);
  expect(tails(errorFileImages(exampleSource({ edition }, entries)))).toEqual(["A        "]);
});

it("writes nothing into a record that does not fit the layout", () => {
  const misfit = { ...entry(1, [finding("layout")]), image: "9".repeat(50) };
  expect([...errorFileImages(exampleSource({}, [misfit]))]).toEqual([misfit.image]);
});

it("marks a batch's record that is already stored, and keeps the codes of the others", () => {
  const batch = exampleSource({ file: { name: "fixes.txt", type: "batch", held: false } }, [
    { ...entry(1, [finding("4")]), alreadyStored: true },
    entry(2, [finding("5")], { transaction: "C" }),
  ]);
  expect(tails(errorFileImages(batch))).toEqual(["X04      ", "C05      "]);
});

it("codes validation errors by kind, and leaves out exceptions", () => {
  expect(tails(validationErrorImages(exampleSource()))).toEqual(["M50      ", "Z5051    "]);
});
