import { HOLD_PERCENT } from "../state-profile";

/** "A", "A or B", "A, B or C". Items that hold commas, as the state's names do, take semicolons. */
export function listOf(items: readonly string[], conjunction: "and" | "or"): string {
  if (items.length < 2) return items.join("");
  const [others, last] = [items.slice(0, -1), `${conjunction} ${items.at(-1)}`];
  const isCrowded = others.length > 1 && items.some((item) => item.includes(", "));
  return isCrowded ? [...others, last].join("; ") : `${others.join(", ")} ${last}`;
}

export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
}

/** "1 record", "2,400 records". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

/** "a Staff Payroll record", "an Exceptional Student record". */
export function aRecordOf(formatName: string): string {
  return `${/^[AEIOU]/i.test(formatName) ? "an" : "a"} ${formatName} record`;
}

/** Rounded, but never up to the 20 percent line or to 100, which would say what is not so. */
export function formatRate(part: number, whole: number): string {
  if (whole === 0 || part === 0) return "0.0%";
  const exact = (part * 1000) / whole;
  const rounded = Math.round(exact);
  const reachesALine = exact < rounded && [HOLD_PERCENT * 10, 1000].includes(rounded);
  const tenths = reachesALine ? rounded - 1 : rounded;
  return tenths === 0 ? "<0.1%" : `${(tenths / 10).toFixed(1)}%`;
}
