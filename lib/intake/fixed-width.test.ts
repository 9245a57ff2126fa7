import { describe, expect, test } from "vitest";
import type { Edition } from "@/lib/engine/edition";
import { readRaw } from "@/lib/engine/records/record-image";
import {
  DEMOGRAPHIC,
  editionOf,
  open,
  PAYROLL,
  read,
  record,
  valueOf,
} from "@/test/support/example-files";

const IMAGES = ["900000001", "900000002", "900000003"].map((ssn) => record(DEMOGRAPHIC, { ssn }));
const MUNOZ = record(DEMOGRAPHIC, { lastName: "MUÑOZ", firstName: "JOSÉ" });
const MUNOZ_BY_BYTES = MUNOZ.replace("MUÑOZ ", "MUÑOZ").replace("JOSÉ ", "JOSÉ");

function inPieces(image: string): string[] {
  return image.match(/.{1,80}/g) ?? [];
}

describe("lines", () => {
  test.each([
    ["LF", `${IMAGES.join("\n")}\n`],
    ["CRLF", `${IMAGES.join("\r\n")}\r\n`],
    ["CR", `${IMAGES.join("\r")}\r`],
    ["mixed ends", `${IMAGES[0]}\r\n${IMAGES[1]}\r${IMAGES[2]}\n`],
    ["no final newline", IMAGES.join("\n")],
    ["a final Ctrl-Z", `${IMAGES.join("\r\n")}\r\n\x1a`],
    ["Ctrl-Z on the last record", `${IMAGES.join("\r\n")}\x1a`],
    ["trimmed blanks", IMAGES.map((image) => image.trimEnd()).join("\n")],
    ["blanks past the length", IMAGES.map((image) => image.padEnd(255)).join("\n")],
    ["no line ends", IMAGES.join("")],
    ["only a final line end", `${IMAGES.join("")}\r\n\x1a`],
    ["no line ends and a trimmed last record", IMAGES.join("").trimEnd()],
  ])("may have %s", async (_, text) => {
    const { records } = await read(text, DEMOGRAPHIC);
    expect(records).toEqual(IMAGES.map((image, index) => ({ line: index + 1, image })));
  });

  test("are counted with the blank ones", async () => {
    const { records } = await read(`\n${IMAGES[0]}\r\n   \r\n\f\n${IMAGES[1]}\n\n`, DEMOGRAPHIC);
    expect(records.map(({ line }) => line)).toEqual([2, 5]);
  });

  test("keep their text and numbers wherever a chunk ends", async () => {
    const filler = `${" ".repeat(21_780)}\r\n`.repeat(3);
    for (let indent = 0; indent < 200; indent++) {
      const text = `${" ".repeat(indent)}${filler}${MUNOZ}\r\n${MUNOZ}\r\n`;
      const { records } = await read(text, DEMOGRAPHIC);
      expect(records).toEqual([4, 5].map((line) => ({ line, image: MUNOZ })));
    }
  });

  test("with a comma in every address are still fixed-width", async () => {
    const image = record(PAYROLL, { street: "12 BAY ST, REAR, UP" });
    expect((await read(`Payroll, October\n${image}\n${image}\n`, PAYROLL)).images.slice(1)).toEqual(
      [image, image],
    );
  });

  test("can be read again, and none come from an empty file", async () => {
    const records = (await open(IMAGES.join("\n"))).records(DEMOGRAPHIC);
    expect([[...records].length, [...records].length]).toEqual([3, 3]);
    expect((await read("", DEMOGRAPHIC)).records).toEqual([]);
    expect((await read("\ufeff\r\n\x1a", DEMOGRAPHIC)).records).toEqual([]);
  });

  test("past the limit are refused", async () => {
    await expect(read(`${IMAGES[0]}\n${"9".repeat(40_000)}\n`, DEMOGRAPHIC)).rejects.toThrow(
      "Line 2 of sent.txt is longer than 32,768 bytes",
    );
    await expect(read("x".repeat(200_000), DEMOGRAPHIC)).rejects.toThrow(
      "sent.txt has no line ends, and does not divide into Staff Demographic",
    );
  });
});

describe("80-byte pieces", () => {
  test.each([
    ["whole", (piece: string) => piece],
    ["trimmed", (piece: string) => piece.trimEnd()],
  ])("are joined when %s", async (_, shape) => {
    const { records, notes } = await read(
      IMAGES.flatMap(inPieces).map(shape).join("\n"),
      DEMOGRAPHIC,
    );
    expect(records).toEqual(IMAGES.map((image, index) => ({ line: index * 2 + 1, image })));
    expect(notes).toEqual(["Lines of 80 were joined into records of 160."]);
  });

  test("are joined when the second is all digits, or empty", async () => {
    const benefits = editionOf("staff-fy-benefits");
    const images = [record(benefits), record(benefits, { ssn: "900000002" })];
    expect((await read(images.flatMap(inPieces).join("\n"), benefits)).images).toEqual(images);

    const pay = [
      record(PAYROLL, { address: "" }),
      record(PAYROLL),
      record(PAYROLL, { address: "" }),
    ];
    const text = pay.flatMap(inPieces).map((piece) => piece.trimEnd());
    expect((await read(text.join("\n"), PAYROLL)).images).toEqual(pay);
    expect((await read(text.filter(Boolean).join("\n"), PAYROLL)).images).toEqual(pay);
  });

  test("recover after a lost piece", async () => {
    const pieces = IMAGES.flatMap(inPieces).toSpliced(1, 1);
    expect((await read(pieces.join("\n"), DEMOGRAPHIC)).images.slice(1)).toEqual(IMAGES.slice(1));
  });

  test("may be cut by bytes", async () => {
    const bytes = Buffer.from(MUNOZ_BY_BYTES);
    const text = `${bytes.toString("utf8", 0, 80)}\n${bytes.toString("utf8", 80)}\n`;
    expect((await read(text, DEMOGRAPHIC)).images).toEqual([MUNOZ]);
  });

  test("are not seen in whole records that were trimmed short", async () => {
    const images = ["900000001", "900000002"].map((ssn) => record(PAYROLL, { ssn, address: "" }));
    expect((await read(images.map((image) => image.trimEnd()).join("\n"), PAYROLL)).images).toEqual(
      images,
    );
  });

  test("are not seen in a trailer line", async () => {
    const image = record(PAYROLL, { address: "" });
    const { images } = await read(`${image.trimEnd()}\n`.repeat(2) + "END\n", PAYROLL);
    expect(images).toEqual([image, image, "END".padEnd(160)]);
  });

  test("are not seen in a shorter format's file", async () => {
    const image = record(editionOf("staff-experience"));
    expect((await read(`${image}\n`.repeat(4), DEMOGRAPHIC)).records).toHaveLength(4);
  });
});

describe("accents", () => {
  test.each([
    ["characters", MUNOZ],
    ["characters, trimmed", MUNOZ.trimEnd()],
    ["bytes", MUNOZ_BY_BYTES],
    ["bytes, trimmed", MUNOZ_BY_BYTES.trimEnd()],
    ["characters, then decomposed", MUNOZ.normalize("NFD")],
    ["decomposed characters", MUNOZ_BY_BYTES.normalize("NFD")],
  ])("move nothing when padded by %s", async (_, text) => {
    expect((await read(`${text}\n`, DEMOGRAPHIC)).records).toEqual([{ line: 1, image: MUNOZ }]);
  });

  test.each([MUNOZ, MUNOZ_BY_BYTES])("move nothing in a file with no line ends", async (text) => {
    const before = Array<string>(500).fill(record(DEMOGRAPHIC));
    const { images } = await read([...before, text, ...IMAGES].join(""), DEMOGRAPHIC);
    expect(images).toEqual([...before, MUNOZ, ...IMAGES]);
  });

  test("move nothing where only text follows", async () => {
    const image = record(PAYROLL, { street: "4 PEÑA RD" });
    for (const text of [image, image.replace("RD ", "RD")]) {
      expect((await read(text.trimEnd(), PAYROLL)).images).toEqual([image]);
    }
  });

  test("padded by bytes are noted", async () => {
    expect((await read(MUNOZ_BY_BYTES, DEMOGRAPHIC)).notes).toContain(
      "Fields with accented letters were padded by bytes, and were put back in position.",
    );
  });

  test("beyond one UTF-16 unit take their room from the field's blanks", async () => {
    const text = record(DEMOGRAPHIC, { lastName: "?DA" }).replace("?", "𠮷");
    expect((await read(text, DEMOGRAPHIC)).images).toEqual([
      record(DEMOGRAPHIC, { lastName: "𠮷DA" }),
    ]);
  });
});

describe("a misfit", () => {
  const [image = ""] = IMAGES;
  const misfitOf = async (
    text: string,
    edition: Edition = DEMOGRAPHIC,
  ): Promise<string | undefined> => (await read(`${text}\n`, edition)).records[0]?.misfit?.detail;

  test("is a record that is too long, kept whole", async () => {
    expect((await read(`${image}  EXTRA  \n`, DEMOGRAPHIC)).records).toEqual([
      {
        line: 1,
        image: `${image}  EXTRA`,
        misfit: {
          detail:
            "The record has 167 characters, and the layout ends at 160. The extra text starts at position 163.",
          fields: [],
        },
      },
    ]);
  });

  test("is a record with a character missing", async () => {
    expect(await misfitOf(image.slice(0, 50) + image.slice(51))).toBe(
      "From Gender (position 80) on, the values stand 1 position too far to the left: something is missing there or earlier.",
    );
  });

  test("is a record with characters added", async () => {
    expect(await misfitOf(`${image.slice(0, 5)}--${image.slice(5)}`)).toContain(
      "From Survey Period Code (position 13) on, the values stand 2 positions too far to the right",
    );
  });

  test("is a short record whose district lost its zero", async () => {
    const experience = editionOf("staff-experience");
    expect(await misfitOf(record(experience).slice(1), experience)).toContain(
      "1 position too far to the left",
    );
  });

  test("is a line that is no record", async () => {
    expect(await misfitOf("END OF REPORT")).toBe(
      "Nothing in this line follows the Staff Demographic layout.",
    );
  });

  test("is not a record with many plain bad values", async () => {
    const bad = {
      gender: "X",
      race: "9",
      daysPresent: "1 2",
      job: "ABCDE",
      transaction: "Q",
      birthDate: "13451978",
      exempt: "?",
    };
    expect(await misfitOf(record(DEMOGRAPHIC, bad))).toBeUndefined();
  });

  test.each(["staff-demographic", "staff-payroll", "staff-experience", "staff-benefits"])(
    "is never a %s record with one field blank, zeros or letters",
    async (format) => {
      const edition = editionOf(format);
      const images = edition.fields.flatMap((field) =>
        [" ", "0", "X"].map((fill) =>
          record(edition, { [field.id]: readRaw(fill.repeat(edition.length), field) }),
        ),
      );
      const { records } = await read(images.join("\n"), edition);
      expect(records).toEqual(images.map((each, index) => ({ line: index + 1, image: each })));
    },
  );
});

test("identifiers and dates are left exactly as sent", async () => {
  const values = { school: "0021", ssn: "000123456X", birthDate: "02021919" };
  const [sent] = (await read(record(DEMOGRAPHIC, values), DEMOGRAPHIC)).records;
  expect(Object.keys(values).map((id) => valueOf(DEMOGRAPHIC, sent, id))).toEqual(
    Object.values(values),
  );
});
