import type { Code, Composite, Field } from "@/lib/engine/edition";
import { formatNumber } from "@/lib/engine/records/field-text";
import { widthOf } from "@/lib/engine/records/record-image";
import { afterSign, sizeOfNegative, withMinus } from "@/lib/engine/records/signed-number";
import { isZeroFilled, type Amounts } from "./amounts";
import {
  decimalParts,
  expandScientific,
  isErrorValue,
  isScientific,
  wholeDigits,
} from "./cell-text";
import { readDate, type DateOrder } from "./dates";

/** What was done to a value, worded to go before a list of fields. */
export const CONVERSIONS = {
  zeros: "Leading zeros were restored in",
  hyphens: "Hyphens were removed from",
  date: "Dates were rewritten as MMDDYYYY in",
  dollars: "Amounts were read as written, and rewritten with implied decimals, in",
  implied: "Amounts were read as having implied decimals in",
} as const;
export type Conversion = keyof typeof CONVERSIONS;

/** The positions for a cell, or a clause that says why it has none. */
export type CellValue = { raw: string; conversion?: Conversion } | { problem: string };
export type CellReader = (text: string) => CellValue;

/** How one column's ambiguous values are to be taken. */
export interface Habits {
  amounts: Amounts;
  dateOrder: DateOrder;
}

/** An SSN is text, since it may start with CS, but as a number it has nine digits. */
const SSN = { name: /social security number/i, digits: 9, fewestLeft: 6 };
/** Wider text than this is a name or an address, not a code. */
const WIDEST_CODE = 3;

const ROUNDED = {
  problem:
    "is in scientific notation, so its last digits are lost. Format the column as text and enter it again",
};

function zeroFilled(digits: string, width: number): CellValue {
  return digits.length < width
    ? { raw: digits.padStart(width, "0"), conversion: "zeros" }
    : { raw: digits };
}

function readDigits(text: string, field: Field): CellValue {
  const digits = wholeDigits(text);
  if (digits !== undefined) return zeroFilled(digits, widthOf(field));
  const years = field.id === "year" ? /^(?:\d\d)?(\d\d)[-–/](?:\d\d)?(\d\d)$/.exec(text) : null;
  return years ? { raw: years.slice(1).join(""), conversion: "hyphens" } : { raw: text };
}

/** A code comes back with the zeros or, if it is right-justified, the blanks that stood before it. */
function codeReader(codes: readonly Code[]): CellReader {
  const exact = new Map(codes.map(({ code }) => [code.trim(), code]));
  return (text) => {
    const digits = wholeDigits(text);
    const raw = exact.get(digits ?? text);
    if (raw !== undefined || digits === undefined) return { raw: raw ?? text };
    const padded = codes.find(({ code }) => code === digits.padStart(code.length, "0"));
    return padded ? zeroFilled(digits, padded.code.length) : { raw: text };
  };
}

function readSsn(text: string): CellValue {
  if (/^\d{3}[- ]\d{2}[- ]\d{4}$/.test(text))
    return { raw: text.replace(/\D/g, ""), conversion: "hyphens" };
  const digits = wholeDigits(text) ?? "";
  return digits.length >= SSN.fewestLeft ? zeroFilled(digits, SSN.digits) : { raw: text };
}

function readFreeText(text: string, field: Field): CellValue {
  // A zip code such as 32301-1234.
  const joined = /^\d+(-\d+)+$/.test(text) ? text.replaceAll("-", "") : "";
  return joined.length === widthOf(field) ? { raw: joined, conversion: "hyphens" } : { raw: text };
}

function readDateCell(text: string, order: DateOrder): CellValue {
  const parts = readDate(text, order);
  if (parts) return { raw: parts.month + parts.day + parts.year, conversion: "date" };
  if (/^(0+|\d{7})$/.test(text)) return zeroFilled(text, 8);
  if (/^\w+[ /.-]\w+[ /.-]\d{2}$/.test(text)) {
    return {
      problem: "has a year of two digits, which could be in either century. Use MM/DD/YYYY",
    };
  }
  if (/^\d{5}$/.test(text)) {
    return { problem: "looks like a spreadsheet's count of days. Format the column as a date" };
  }
  return text.length > 8 ? { problem: "is not a date. Use MM/DD/YYYY" } : { raw: text };
}

function readAmount(text: string, field: Field, amounts: Amounts): CellValue {
  const width = widthOf(field);
  if (isZeroFilled(text, field)) return { raw: text };
  const parts = decimalParts(field.decimals === 0 ? text.replace(/ ?%$/, "") : text);
  if (!parts) return { raw: text };

  const isImplied = amounts === "implied" && /^\d+$/.test(text);
  const fraction = parts.fraction.replace(/0+$/, "");
  const digits = isImplied ? text : parts.whole + fraction.padEnd(field.decimals, "0");
  const raw = digits.replace(/^0+/, "").padStart(width, "0");
  if (fraction.length > field.decimals) {
    const allowed = field.decimals === 0 ? "a whole number" : `${field.decimals} decimals at most`;
    return { problem: `is finer than the field can hold. Use ${allowed}` };
  }
  if (raw.length > width) {
    return {
      problem: `is more than the field can hold, which is ${formatNumber(10 ** width - 1, field)}`,
    };
  }
  if (raw === text || field.decimals === 0 || /^0+$/.test(text)) return { raw };
  return { raw, conversion: isImplied ? "implied" : "dollars" };
}

function readSignedAmount(text: string, field: Field, amounts: Amounts): CellValue {
  const size = sizeOfNegative(text, field);
  if (size === undefined) return readAmount(text, field, amounts);
  const value = readAmount(size, afterSign(field), amounts);
  if ("problem" in value) return value;
  return /^\d+$/.test(value.raw) ? { ...value, raw: withMinus(value.raw) } : { raw: text };
}

function readerOfType(field: Field, habits: Habits): CellReader {
  if (field.type === "date") return (text) => readDateCell(text, habits.dateOrder);
  if (field.type === "number" || field.type === "money")
    return (text) => readSignedAmount(text, field, habits.amounts);
  if (field.type === "digits" || field.id === "year") return (text) => readDigits(text, field);
  if (SSN.name.test(field.name)) return readSsn;
  if (field.codes) return codeReader(field.codes);
  // The numeric codes of a table fill their field, as a school's or a course's number does.
  return field.table ? (text) => readDigits(text, field) : (text) => readFreeText(text, field);
}

/** Adds the checks that every kind of value needs. */
function guarded(read: CellReader, width: number, decimals: number): CellReader {
  return (cell) => {
    if (cell === "") return { raw: "" };
    if (isErrorValue(cell)) return { problem: "is a spreadsheet's error, not a value" };
    const text = isScientific(cell) ? expandScientific(cell, decimals) : cell;
    if (text === undefined) return ROUNDED;
    const value = read(text);
    if ("problem" in value || value.raw.length <= width) return value;
    return { problem: `has ${value.raw.length} characters. The field holds ${width}` };
  };
}

/** Undoes only what spreadsheets do. A value that is simply wrong goes on to the rules as it is. */
export function fieldReader(field: Field, habits: Habits): CellReader {
  return guarded(readerOfType(field, habits), widthOf(field), field.decimals);
}

/** "SMITH, JOHN" would otherwise pass as a last name, and an address would spill into the city. */
function isLaidOut(text: string, whole: Composite, parts: readonly Field[]): boolean {
  const starts = parts.map(({ start }) => start - whole.start).filter((start) => start > 0);
  return (
    starts.some((start) => /^ {2}\S/.test(text.slice(start - 2))) || text.length === widthOf(whole)
  );
}

/** For one column that holds all the positions of a composite. */
export function compositeReader(whole: Composite, parts: readonly Field[]): CellReader {
  const isNumeric = parts.every(
    ({ type, codes }) => type !== "text" || codes?.every(({ code }) => /^\d+$/.test(code)),
  );
  const hasFreeText = parts.some(
    (part) => part.type === "text" && !part.codes && widthOf(part) > WIDEST_CODE,
  );
  const read: CellReader = (text) => {
    if (isNumeric && !whole.repeats && /^\d+$/.test(text)) return zeroFilled(text, widthOf(whole));
    if (!hasFreeText || text.length > widthOf(whole) || isLaidOut(text, whole, parts))
      return { raw: text };
    return { problem: "cannot be divided into its parts. Give each part a column of its own" };
  };
  return guarded(read, widthOf(whole), 0);
}
