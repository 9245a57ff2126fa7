import { formatDay, makeDay } from "../dates";
import type { Field } from "../edition";
import { counted } from "../rules/wording";
import { readDay, readNumber, readRaw, readText, widthOf } from "./record-image";
import { afterSign, readAmount, sizeOfNegative, withMinus } from "./signed-number";

// Between a field's positions and the way people write its value.

export function formatNumber(value: number, field: Pick<Field, "type" | "decimals">): string {
  if (value < 0) return `-${formatNumber(-value, field)}`;
  const digits = String(value).padStart(field.decimals + 1, "0");
  const point = digits.length - field.decimals;
  const whole = digits.slice(0, point);
  const fraction = field.decimals > 0 ? `.${digits.slice(point)}` : "";
  return field.type === "money"
    ? `$${whole.replace(/\B(?=(\d{3})+$)/g, ",")}${fraction}`
    : whole + fraction;
}

/** The value as people write it, or undefined when the field's type cannot read it. */
export function readableValue(image: string, field: Field): string | undefined {
  if (field.type === "date") {
    const day = readDay(image, field);
    return day === undefined ? undefined : formatDay(day);
  }
  if (field.type === "number" || field.type === "money") {
    const value = readAmount(image, field);
    return value === undefined ? undefined : formatNumber(value, field);
  }
  return readText(image, field);
}

export function displayValue(image: string, field: Field): string {
  return readableValue(image, field) ?? readText(image, field);
}

/** As `displayValue`, but with its spaces drawn if it differs from one of the others and would read the same. */
export function displayBeside(image: string, others: readonly string[], field: Field): string {
  const [value, raw] = [displayValue(image, field), readRaw(image, field)];
  const looksAlike = others.some(
    (other) => readRaw(other, field) !== raw && displayValue(other, field) === value,
  );
  return looksAlike ? raw.replaceAll(" ", "␣") : value;
}

/** Characters that would not show are spelled out, since they are usually what is wrong. */
function quoted(text: string): string {
  const visible = text.replace(/(?! )[\p{C}\p{Z}]/gu, (character) => {
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    return character === "\t" ? "<tab>" : `<U+${code}>`;
  });
  return `"${visible}"`;
}

/** The value for use in a sentence: `blank`, `"X"`, `H (Hourly)`, `$8.50`. */
export function describeValue(image: string, field: Field): string {
  const text = readText(image, field);
  if (text === "") return "blank";
  const meaning = field.codes?.find(({ code }) => code === text)?.meaning;
  if (meaning) return `${text} (${meaning})`;
  if (field.type === "text" || field.type === "digits") return quoted(text);
  if (field.type === "date" && readNumber(image, field) === 0) return "all zeros";
  // "12  " looks like a number, so say why it is not one.
  const why = field.type === "date" ? "" : ` (not ${counted(widthOf(field), "digit")})`;
  return readableValue(image, field) ?? quoted(readRaw(image, field)) + why;
}

export type Typed = { raw: string } | { problem: string };

function typedNumber(text: string, field: Field): string | undefined {
  const match = /^\$?(\d{1,3}(?:,\d{3})+|\d*)(?:\.(\d*))?$/.exec(text);
  if (!match || !/\d/.test(text)) return undefined;
  const fraction = (match[2] ?? "").replace(/0+$/, "");
  if (fraction.length > field.decimals) return undefined;
  const digits = (match[1] ?? "").replaceAll(",", "") + fraction.padEnd(field.decimals, "0");
  return digits.replace(/^0+/, "").padStart(widthOf(field), "0");
}

/** An SSN, a student's number that ends in X, or a ZIP+4, with the hyphens that people write. */
const GROUPED_NUMBER = /^(\d{3}[- ]\d{2}[- ]\d{4}[\dX]?|\d{5}-\d{4})$/;

function typedDate(text: string): string | undefined {
  if (/^0+$/.test(text)) return "00000000";
  const parts = (
    /^(?<month>\d{1,2})[/.-](?<day>\d{1,2})[/.-](?<year>\d{4})$/.exec(text) ??
    /^(?<year>\d{4})-(?<month>\d{2})-(?<day>\d{2})$/.exec(text)
  )?.groups;
  if (!parts) return undefined;
  const day = makeDay(Number(parts.year), Number(parts.month), Number(parts.day));
  return day === undefined ? undefined : formatDay(day).replaceAll("/", "");
}

/**
 * The positions for a value that someone typed. Whether the value is right is for the rules to
 * say; this refuses only what cannot be stored as meant.
 */
export function parseTyped(typed: string, field: Field): Typed {
  const width = widthOf(field);
  const text = typed.normalize("NFC").trim();
  if (/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u{10000}-\u{10FFFF}]/u.test(text)) {
    return { problem: `${field.name} has a character that a survey file cannot hold.` };
  }
  const size = sizeOfNegative(text, field);
  if (size !== undefined) {
    const digits = typedNumber(size, afterSign(field));
    if (digits?.length === width - 1) return { raw: withMinus(digits) };
    const lowest = formatNumber(1 - 10 ** (width - 1), field);
    return {
      problem: `${field.name} is "${text}". Use a number no lower or finer than ${lowest}.`,
    };
  }
  // Some codes are right-justified, and nobody types the blanks.
  let raw = field.codes?.find(({ code }) => code.trim() === text)?.code ?? text;
  if (raw.length > width && GROUPED_NUMBER.test(raw)) raw = raw.replace(/[- ]/g, "");
  if (field.type === "digits" && /^\d+$/.test(raw)) raw = raw.padStart(width, "0");
  if (field.type === "date") {
    raw = typedDate(text) ?? text;
    if (raw.length > width || /\d[/.-]/.test(raw)) {
      return { problem: `${field.name} is "${text}". Use a real date, written as MM/DD/YYYY.` };
    }
  }
  if (field.type === "number" || field.type === "money") {
    raw = typedNumber(text, field) ?? text;
    if (raw.length > width || /[$.,]/.test(raw)) {
      const largest = formatNumber(10 ** width - 1, field);
      return {
        problem: `${field.name} is "${text}". Use a number no larger or finer than ${largest}.`,
      };
    }
  }
  if (raw.length > width) {
    return { problem: `${field.name} has ${raw.length} characters. It holds ${width} at most.` };
  }
  return { raw: raw.padEnd(width) };
}
