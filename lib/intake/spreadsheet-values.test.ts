import { describe, expect, test } from "vitest";
import type { Edition } from "@/lib/engine/edition";
import { maskImage } from "@/lib/engine/records/masking";
import type { SentRecord } from "@/lib/engine/rules/initial-edit";
import {
  csv,
  DEMOGRAPHIC,
  PAYROLL,
  questionFrom,
  read,
  table,
  valueOf,
} from "@/test/support/example-files";
import type { ReadOptions } from "./read-options";

function editionWith(id: string): Edition {
  return PAYROLL.fields.some((field) => field.id === id) ? PAYROLL : DEMOGRAPHIC;
}

async function recordsWith(
  id: string,
  cells: string[],
  options?: ReadOptions,
): Promise<SentRecord[]> {
  const edition = editionWith(id);
  return (
    await read(csv(table(edition, ...cells.map((cell) => ({ [id]: cell })))), edition, options)
  ).records;
}

/** A column's values as they stand in the records, or the reason for each misfit. */
async function column(id: string, cells: string[], options?: ReadOptions): Promise<string[]> {
  const records = await recordsWith(id, cells, options);
  return records.map((sent) => sent.misfit?.detail ?? valueOf(editionWith(id), sent, id));
}

test.each([
  ["district", "3", "03"],
  ["school", "21", "0021"],
  ["school", "21.0", "0021"],
  ["school", '="0021"', "0021"],
  ["school", "'0021", "0021"],
  ["school", "２１", "0021"],
  ["year", "304", "0304"],
  ["year", "2003-04", "0304"],
  ["survey", "2.0", "2"],
  ["job", "51,004", "51004"],
  ["job", "5.1004E+04", "51004"],
  ["ssn", "90000001", "090000001"],
  ["ssn", "900-00-0001", "900000001"],
  ["ssn", "000123456X", "000123456X"],
  ["ssn", "CS0000017", "CS0000017"],
  ["fte", "50", "050"],
  ["fte", "50%", "050"],
  ["zip", "32401-1234", "324011234"],
  ["street", "12 BAY ST\nREAR", "12 BAY ST REAR"],
  ["lastName", "MUÑOZ".normalize("NFD"), "MUÑOZ"],
  ["payRate", "$125.00", "00012500"],
  ["payRate", "$125", "00012500"],
  ["payRate", "$ 2,175.5", "00217550"],
  ["payRate", "12,50", "00001250"],
  ["payRate", "00012500", "00012500"],
  ["payRate", "0", "00000000"],
  ["employmentLength", "10.5", "105"],
  ["birthDate", "9/3/1978", "09031978"],
  ["birthDate", "9/3/1978 12:00:00 AM", "09031978"],
  ["birthDate", "1978-09-03", "09031978"],
  ["birthDate", "1978-09-03T00:00:00Z", "09031978"],
  ["birthDate", "1978/09/03", "09031978"],
  ["birthDate", "3-Sep-1978", "09031978"],
  ["birthDate", "September 3, 1978", "09031978"],
  ["birthDate", "9031978", "09031978"],
  ["birthDate", "02021919", "02021919"],
  ["separationDate", "0", "00000000"],
])("%s %j is %s", async (id, cell, raw) => {
  expect(await column(id, [cell])).toEqual([raw]);
});

test.each([
  ["payType", "h", "h"],
  ["school", "", ""],
  ["ssn", "123", "123"],
  ["zip", "32401", "32401"],
  ["payRate", "-125.00", "-125.00"],
  ["payRate", "n/a", "n/a"],
  ["birthDate", "2/30/1978", "02301978"],
])("%s %j is left for the rules, as %j", async (id, cell, raw) => {
  expect(await column(id, [cell])).toEqual([raw]);
});

describe("a value that cannot be stored as meant", () => {
  test.each([
    ["ssn", "9.00E+08", "The spreadsheet's Social Security Number is in scientific notation"],
    ["certificate", "1.23457E+09", 'Certificate Number, "1.23457E+09", is in scientific notation'],
    ["school", "#REF!", "is a spreadsheet's error, not a value"],
    ["school", "12345", '"12345", has 5 characters. The field holds 4.'],
    ["payRate", "$1,000,000.00", "is more than the field can hold, which is $999,999.99"],
    ["payRate", "8.505", "Use 2 decimals at most"],
    ["fte", "0.5", "Use a whole number"],
    ["birthDate", "9/3/78", "has a year of two digits"],
    ["birthDate", "28736", "looks like a spreadsheet's count of days"],
  ])("such as %s %j is a misfit", async (id, cell, reason) => {
    expect(await column(id, [cell])).toEqual([expect.stringContaining(reason)]);
  });

  test("is kept whole, and moves no other field", async () => {
    const [sent] = await recordsWith("lastName", ["Featherstonehaugh-Lee"]);
    expect(sent?.misfit?.fields).toEqual(["lastName"]);
    expect(sent?.image.slice(160)).toBe(' {"lastName":"Featherstonehaugh-Lee"}');
    expect(valueOf(DEMOGRAPHIC, sent, "lastName")).toBe("#".repeat(17));
    expect(valueOf(DEMOGRAPHIC, sent, "firstName")).toBe("Dana");
  });

  test("is not quoted if it is sensitive, and stays where masking hides it", async () => {
    const [sent] = await recordsWith("ssn", ["90000000123"]);
    expect(sent?.misfit).toEqual({
      detail: "The spreadsheet's Social Security Number has 11 characters. The field holds 10.",
      fields: ["ssn"],
    });
    expect(sent?.image.slice(160)).toBe(' {"ssn":"90000000123"}');
    const masked = maskImage(PAYROLL, sent!.image);
    expect(masked).not.toContain("90000");
    expect(masked.slice(160)).toBe(' {"ssn":"***********"}');
  });
});

describe("a bare amount", () => {
  test("is asked about", async () => {
    const { message, asks } = await questionFrom(column("payRate", ["0", "125"]));
    expect(message).toContain(
      "Pay Rate is 125 in row 3 of sent.txt, which could mean $125.00 or $1.25.",
    );
    expect(asks).toMatchObject({
      option: "amounts",
      choices: [{ value: "dollars" }, { value: "implied" }],
    });
  });

  test("follows the answer, which changes no amount that has one reading", async () => {
    const cells = ["125", "$8.50", "00000900"];
    expect(await column("payRate", cells, { amounts: "dollars" })).toEqual([
      "00012500",
      "00000850",
      "00000900",
    ]);
    expect(await column("payRate", cells, { amounts: "implied" })).toEqual([
      "00000125",
      "00000850",
      "00000900",
    ]);
  });

  test("is as written where the column drops needless decimals", async () => {
    expect(await column("payRate", ["125", "8.5"])).toEqual(["00012500", "00000850"]);
  });

  test("of months follows the pay beside it, but pay never follows the months", async () => {
    const rowOf = (payRate: string, employmentLength: string): string =>
      csv(table(PAYROLL, { payRate, employmentLength }));
    const { records } = await read(rowOf("$8.50", "10"), PAYROLL);
    expect(valueOf(PAYROLL, records[0], "employmentLength")).toBe("100");
    expect((await questionFrom(read(rowOf("125", "10.5"), PAYROLL))).asks.option).toBe("amounts");
  });

  test("is implied where it fills the field", async () => {
    expect(await column("payFrequency", ["1200", "0775"])).toEqual(["1200", "0775"]);
  });

  test.each([
    [["$8.50", "125"]],
    [["00000850", "125"]],
    [["8.5", ...Array<string>(20).fill("217500")]],
  ])("is asked about in a column of mixed habits", async (cells) => {
    expect((await questionFrom(column("payRate", cells))).asks.option).toBe("amounts");
  });

  test("said to be dollars is never reread to make it fit", async () => {
    expect(await column("payRate", ["12345678"], { amounts: "dollars" })).toEqual([
      expect.stringContaining("is more than the field can hold"),
    ]);
  });
});

describe("the order of a date", () => {
  test.each([[["03/09/1978", "25/12/1980"]], [["03.09.1978"]]])(
    "is asked about in %j",
    async (cells) => {
      expect((await questionFrom(column("birthDate", cells))).asks.option).toBe("dateOrder");
      expect((await column("birthDate", cells, { dateOrder: "day-first" }))[0]).toBe("09031978");
    },
  );

  test("is month first when most dates show it, and the odd one is for the rules", async () => {
    expect(await column("birthDate", ["12/25/1980", "1/31/1975", "13/01/1978"])).toEqual([
      "12251980",
      "01311975",
      "13011978",
    ]);
  });
});

test("the notes say what was converted", async () => {
  const { notes } = await read(
    csv(table(PAYROLL, { district: "3", school: "21", payRate: "$125.00" })),
    PAYROLL,
  );
  expect(notes.slice(1)).toEqual([
    'Leading zeros were restored in "District Number" and "School Number, Primary/Home".',
    'Amounts were read as written, and rewritten with implied decimals, in "Pay Rate".',
  ]);
});
