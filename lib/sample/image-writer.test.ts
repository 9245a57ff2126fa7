import { expect, it } from "vitest";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { buildImage } from "@/lib/engine/records/record-image";
import { imageWriter } from "./image-writer";

const edition = builtInCatalog().edition("student-demographic", "2627")!;
const usual = { district: "03", lastName: "Strickland" };

it("writes what buildImage does, and carries nothing over to the next record", () => {
  const write = imageWriter(edition, usual);
  const values = { lastName: "Peña", grade: "KG" };
  expect(write(values)).toBe(buildImage(edition, { ...usual, ...values }));
  expect(write({})).toBe(buildImage(edition, usual));
});

it("refuses a value that is too long, and a field that the layout lacks", () => {
  const write = imageWriter(edition, usual);
  expect(() => write({ grade: "100" })).toThrow('"100" does not fit in grade.');
  expect(() => write({ payRate: "1" })).toThrow('Student Demographic has no field "payRate".');
});
