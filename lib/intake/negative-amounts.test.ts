import fc from "fast-check";
import { expect, test } from "vitest";
import type { Field } from "@/lib/engine/edition";
import { formatNumber, parseTyped } from "@/lib/engine/records/field-text";
import { readAmount } from "@/lib/engine/records/signed-number";
import { fieldReader } from "./sheet/cell-reader";

const AMOUNT: Field = {
  ...{ id: "amount", name: "Amount", type: "money", start: 0, end: 7, decimals: 2 },
  ...{ signed: true, sensitive: false, provisional: false },
};
const fromCell = fieldReader(AMOUNT, { amounts: "dollars", dateOrder: "month-first" });

test.each([
  ["-12.50", "-001250"],
  ["-$1,200", "-120000"],
  ["$-12.5", "-001250"],
  ["($12.50)", "-001250"],
  ["$ (12.50)", "-001250"],
  ["−12.50", "-001250"],
  ["-0.00", "0000000"],
  ["12345.67", "1234567"],
])("%s, typed or in a cell, is stored as %s", (text, raw) => {
  expect(parseTyped(text, AMOUNT)).toEqual({ raw });
  expect(fromCell(text)).toMatchObject({ raw });
});

test.each(["-12345.67", "-1.234"])("%s does not fit, and is never cut short", (text) => {
  expect(parseTyped(text, AMOUNT)).toEqual({ problem: expect.stringContaining("-$9,999.99") });
  expect(fromCell(text)).toHaveProperty("problem");
});

test("a minus is no number in a field that is not signed, or anywhere but first", () => {
  expect(readAmount("-001250", { ...AMOUNT, signed: false })).toBeUndefined();
  expect(["00-1250", "-      ", "--01250"].map((raw) => readAmount(raw, AMOUNT))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test("every amount that fits reads back as it was shown", () => {
  const readsBack = (cents: number) => {
    const typed = parseTyped(formatNumber(cents, AMOUNT), AMOUNT);
    expect("raw" in typed && readAmount(typed.raw, AMOUNT)).toBe(cents);
  };
  fc.assert(fc.property(fc.integer({ min: -999_999, max: 9_999_999 }), readsBack), { seed: 1 });
});
