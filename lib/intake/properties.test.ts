import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { builtInCatalog } from "@/lib/catalog/catalog";
import type { Edition, Field } from "@/lib/engine/edition";
import { displayValue } from "@/lib/engine/records/field-text";
import { readRaw, readText, widthOf } from "@/lib/engine/records/record-image";
import { Refusal } from "@/lib/support/refusal";
import {
  csv,
  DEMOGRAPHIC,
  editionOf,
  open,
  PAYROLL,
  read,
  record,
  table,
  workbook,
  zip,
  type Content,
} from "@/test/support/example-files";
import { identify } from "./identify";
import { encodeRecords, type OutputEncoding } from "./write-records";

const SEED = 20_030_402;
const EDITIONS = [
  DEMOGRAPHIC,
  PAYROLL,
  editionOf("staff-benefits"),
  editionOf("staff-fy-salaries"),
];
const NAMES = ["MUÑOZ", "O'NEIL", "DE LA CRUZ", "Ávila", 'LEE, "AL"', "JOSÉ", "NG", "A;B|C"];

function digits(count: number): fc.Arbitrary<string> {
  return fc.string({ unit: fc.constantFrom(..."0001234569"), minLength: count, maxLength: count });
}

function valuesOf(field: Field): fc.Arbitrary<string> {
  if (field.id === "year") return fc.constant("0304");
  if (field.id === "ssn") return digits(8).map((rest) => `9${rest}`);
  if (field.codes) return fc.constantFrom(...field.codes.map(({ code }) => code));
  if (field.type === "date") return fc.constantFrom("00000000", "02021919", "09031978", "12312003");
  if (field.type !== "text") return digits(widthOf(field));
  // Room is left for a writer that pads by bytes.
  return fc.constantFrom("", ...NAMES.filter((name) => Buffer.byteLength(name) <= widthOf(field)));
}

const FILES = fc.constantFrom(...EDITIONS).chain((edition) => {
  const values = fc.record(
    Object.fromEntries(edition.fields.map((field) => [field.id, valuesOf(field)])),
  );
  const images = fc.array(
    values.map((each) => record(edition, each)),
    { minLength: 1, maxLength: 6 },
  );
  return fc.tuple(fc.constant(edition), images);
});

function paddedByBytes(edition: Edition, image: string): string {
  return edition.fields
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, field) => {
      const value = Buffer.from(readRaw(image, field)).toString("utf8", 0, widthOf(field));
      return text.slice(0, field.start) + value + text.slice(field.end);
    }, image);
}

function rowsOf(
  edition: Edition,
  images: string[],
  write: (image: string, field: Field) => string,
): string[][] {
  return [
    ...table(edition),
    ...images.map((image) => edition.fields.map((field) => write(image, field))),
  ];
}

function encoded(images: string[], encoding?: OutputEncoding): Buffer {
  return Buffer.concat([...encodeRecords(images, encoding)]);
}

const FORMS: Record<string, (images: string[], edition: Edition) => Content | Promise<Content>> = {
  "the default encoding": (images) => encoded(images),
  "UTF-8": (images) => encoded(images, "utf-8"),
  EBCDIC: (images) => encoded(images, "ebcdic-037"),
  "EBCDIC with no line ends": (images) =>
    encoded(images, "ebcdic-037").filter((byte) => byte !== 0x25),
  "trimmed UTF-16": (images) =>
    Buffer.from(images.map((image) => image.trimEnd()).join("\r\n"), "utf16le"),
  "UTF-8 with no line ends": (images) => images.join(""),
  "UTF-8 padded by bytes": (images, edition) =>
    images.map((image) => paddedByBytes(edition, image)).join("\n"),
  "UTF-8 padded by bytes, with no line ends": (images, edition) =>
    images.map((image) => paddedByBytes(edition, image)).join(""),
  "80-byte pieces": (images) => encoded(images.flatMap((image) => image.match(/.{80}/g) ?? [])),
  gzip: (images) => gzipSync(encoded(images)),
  zip: (images) => zip({ "a.txt": encoded(images) }),
  "CSV of the positions": (images, edition) => csv(rowsOf(edition, images, readText)),
  "TSV as people write values": (images, edition) =>
    csv(rowsOf(edition, images, displayValue), "\t"),
  xlsx: (images, edition) => workbook({ Staff: rowsOf(edition, images, displayValue) }),
};

test.each(Object.entries(FORMS))(
  "records written as %s are read back the same",
  async (form, write) => {
    await fc.assert(
      fc.asyncProperty(FILES, async ([edition, images]) => {
        const { records } = await read(await write(images, edition), edition);
        expect(records.map(({ image, misfit }) => misfit ?? image)).toEqual(images);
      }),
      { seed: SEED, numRuns: form === "xlsx" ? 10 : 50 },
    );
  },
);

async function expectResultOrRefusal(content: Content): Promise<void> {
  try {
    const file = await open(content);
    identify(file, builtInCatalog(), { year: "0304" });
    for (const { image, misfit } of file.records(PAYROLL)) {
      expect(image).not.toMatch(/[\r\n]/);
      if (misfit) expect(image.length).toBeGreaterThanOrEqual(PAYROLL.length);
      else expect(image).toHaveLength(PAYROLL.length);
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    expect(error.code).toBe("unreadable");
  }
}

test("arbitrary bytes and text give a result or a refusal", async () => {
  const contents = fc.oneof(
    fc.uint8Array({ maxLength: 400, size: "max" }),
    fc.string({ unit: "grapheme", maxLength: 400, size: "max" }),
    fc.string({
      unit: fc.constantFrom(...'0 A,"\t\r\nÑ\u0301😀', "ssn", "City"),
      maxLength: 400,
      size: "max",
    }),
  );
  await fc.assert(fc.asyncProperty(contents, expectResultOrRefusal), { seed: SEED, numRuns: 150 });
});

test("a damaged file of any form gives a result or a refusal", async () => {
  const images = [record(PAYROLL, { street: "4 PEÑA RD" }), record(PAYROLL)];
  const sound = await Promise.all(
    Object.values(FORMS).map(async (write) => Buffer.from(await write(images, PAYROLL))),
  );
  const damage = fc.tuple(
    fc.constantFrom(...sound),
    fc.nat(),
    fc.nat(3),
    fc.uint8Array({ maxLength: 3 }),
  );
  await fc.assert(
    fc.asyncProperty(damage, ([bytes, position, removed, added]) => {
      const at = position % bytes.length;
      return expectResultOrRefusal(
        Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]),
      );
    }),
    { seed: SEED, numRuns: 250 },
  );
});
