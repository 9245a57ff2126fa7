import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { describeValue, displayBeside, displayValue, parseTyped } from "./field-text";

const field = (type, end, decimals = 0) => ({ name: "It", type, start: 0, end, decimals });
const FIELDS = {
  text: field("text", 6),
  code: { ...field("text", 1), codes: [{ code: "H", meaning: "Hourly" }] },
  digits: field("digits", 4),
  number: field("number", 3, 1),
  money: field("money", 8, 2),
  date: field("date", 8),
};

test.each([
  ["text", "Li    ", "Li", '"Li"'],
  ["text", "      ", "", "blank"],
  ["text", "a\tb\u00a0\u0001 ", "a\tb\u00a0\u0001", '"a<tab>b<U+00A0><U+0001>"'],
  ["code", "H", "H", "H (Hourly)"],
  ["code", "X", "X", '"X"'],
  ["digits", "0021", "0021", '"0021"'],
  ["number", "095", "9.5", "9.5"],
  ["number", "12 ", "12", '"12 " (not 3 digits)'],
  ["money", "00000005", "$0.05", "$0.05"],
  ["money", "12345678", "$123,456.78", "$123,456.78"],
  ["date", "02292004", "02/29/2004", "02/29/2004"],
  ["date", "02292003", "02292003", '"02292003"'],
  ["date", "00000000", "00000000", "all zeros"],
])("the %s %j is shown as %j, and in a sentence as %s", (kind, raw, shown, described) => {
  expect(displayValue(raw, FIELDS[kind])).toBe(shown);
  expect(describeValue(raw, FIELDS[kind])).toBe(described);
});

describe("typing", () => {
  test.each([
    ["text", " Li ", "Li    "],
    ["text", "Mun\u0303oz", "Muñoz "],
    ["digits", "21", "0021"],
    ["digits", "N998", "N998"],
    ["number", "9.50", "095"],
    ["number", "", "   "],
    ["number", "ZZZ", "ZZZ"],
    ["money", "$1,250", "00125000"],
    ["money", ".5", "00000050"],
    ["date", "3/9/1968", "03091968"],
    ["date", "1968-03-09", "03091968"],
    ["date", "0", "00000000"],
  ])("the %s %j is stored as %j", (kind, typed, raw) => {
    expect(parseTyped(typed, FIELDS[kind])).toEqual({ raw });
  });

  test.each([
    ["text", "Whitlock", "It has 8 characters. It holds 6 at most."],
    ["text", "a\nb", "It has a character that a survey file cannot hold."],
    ["text", "a😀", "It has a character that a survey file cannot hold."],
    ["text", "a\ud83d", "It has a character that a survey file cannot hold."],
    ["number", "100", 'It is "100". Use a number no larger or finer than 99.9.'],
    ["number", "9.55", 'It is "9.55". Use a number no larger or finer than 99.9.'],
    ["money", "12,50", 'It is "12,50". Use a number no larger or finer than $999,999.99.'],
    ["date", "2/29/2003", 'It is "2/29/2003". Use a real date, written as MM/DD/YYYY.'],
    ["date", "3/9/68", 'It is "3/9/68". Use a real date, written as MM/DD/YYYY.'],
  ])("the %s %j is refused, never cut or rounded", (kind, typed, problem) => {
    expect(parseTyped(typed, FIELDS[kind])).toEqual({ problem });
  });
});

test("what is shown of a well-formed value is stored back unchanged", () => {
  const digits = (width) => fc.stringMatching(new RegExp(`^\\d{${width}}$`));
  const numbers = fc
    .tuple(fc.constantFrom("digits", "number", "money"), fc.integer({ min: 1, max: 15 }), fc.nat(4))
    .chain(([type, width, decimals]) =>
      fc.tuple(fc.constant(field(type, width, decimals)), digits(width)),
    );
  const days = fc.stringMatching(/^(0\d|1[0-3])[0-3]\d{5}$/).map((raw) => [FIELDS.date, raw]);
  const texts = fc
    .stringMatching(/^([!-~ñé][ -~ñé]{0,5})?$/)
    .map((text) => [FIELDS.text, text.padEnd(6)]);
  const blanks = fc
    .constantFrom(...Object.values(FIELDS))
    .map((each) => [each, " ".repeat(each.end)]);

  fc.assert(
    fc.property(fc.oneof(numbers, days, texts, blanks), ([each, raw]) => {
      expect(parseTyped(displayValue(raw, each), each)).toEqual({ raw });
    }),
    { seed: 2003, numRuns: 1000 },
  );
});

test("two versions that would read the same are told apart by their spaces", () => {
  expect(displayBeside("4   ", ["0004"], FIELDS.digits)).toBe("4");
  expect(displayBeside("4 ", ["04"], field("number", 2))).toBe("4␣");
  expect(displayBeside("04", ["4 "], field("number", 2))).toBe("04");
  expect(displayBeside("04", ["04", "05"], field("number", 2))).toBe("4");
});

test.each([
  ["900-12-3456", 10, { raw: "900123456 " }],
  ["900 12 3456", 9, { raw: "900123456" }],
  ["900-12-3456X", 10, { raw: "900123456X" }],
  ["32401-1111", 9, { raw: "324011111" }],
  ["900-12-3456", 11, { raw: "900-12-3456" }],
  ["9000-12-345", 10, { problem: "It has 11 characters. It holds 10 at most." }],
])("the hyphens of %j, in %i positions, go only if they must", (typed, width, parsed) => {
  expect(parseTyped(typed, field("text", width))).toEqual(parsed);
});
