import { UNPRINTABLE } from "../printable";
import { PAGE_WIDTH, type Line, type Run, type Style } from "./line";
import { PAGE_LENGTH } from "./paginator";

// A page's drawing operators, written directly. pdfkit's own `text` measures and kerns every
// string, which makes a long listing ten times slower.

/** US Letter, landscape, in points. */
export const PAPER = { width: 792, height: 612, margin: 32 };
export const FONTS = ["Helvetica", "Helvetica-Bold", "Courier-Bold"] as const;

const COLUMN_WIDTH = (PAPER.width - 2 * PAPER.margin) / PAGE_WIDTH;
const LINE_HEIGHT = (PAPER.height - 2 * PAPER.margin) / PAGE_LENGTH;
const BASELINE = 0.78 * LINE_HEIGHT;

/** Red, green and blue. */
const COLORS = {
  ink: "0.1 0.13 0.17",
  grey: "0.34 0.38 0.44",
  accent: "0.11 0.31 0.54",
  red: "0.7 0.15 0.12",
  pale: "0.89 0.92 0.95",
};

export interface TextStyle {
  font: (typeof FONTS)[number];
  size: number;
  color: string;
}

export type Measure = (text: string, style: TextStyle) => number;

const STYLES: Record<Style, TextStyle> = {
  title: { font: "Helvetica-Bold", size: 11.5, color: COLORS.accent },
  strong: { font: "Helvetica-Bold", size: 8.5, color: COLORS.ink },
  plain: { font: "Helvetica", size: 8.5, color: COLORS.ink },
  label: { font: "Helvetica", size: 7.5, color: COLORS.grey },
  value: { font: "Courier-Bold", size: 9, color: COLORS.ink },
  wrong: { font: "Courier-Bold", size: 9, color: COLORS.red },
  alert: { font: "Helvetica-Bold", size: 8.5, color: COLORS.red },
};

/** Each is a bar across the page. Its offset is from the top of its line. */
const BARS = {
  band: { offset: -1, height: LINE_HEIGHT + 1, color: COLORS.pale },
  rule: { offset: 2, height: 0.75, color: COLORS.accent },
  hairline: { offset: 0.2, height: 0.4, color: COLORS.pale },
};

const NEAREST: Record<string, string> = {
  "‘": "'",
  "’": "'",
  "“": '"',
  "”": '"',
  "–": "-",
  "—": "-",
};

/** The standard fonts hold Western European letters only. Others lose their accent if that helps. */
function inLatin1(text: string): string {
  return text.replace(/[^ -ÿ]/g, (character) => {
    const bare = character.normalize("NFD").charAt(0);
    return NEAREST[character] ?? (/[A-Za-z]/.test(bare) ? bare : UNPRINTABLE);
  });
}

function textOperators(run: Run, top: number, measure: Measure): string {
  const style = STYLES[run.style];
  const text = inLatin1(run.text);
  const left =
    PAPER.margin + run.column * COLUMN_WIDTH - (run.alignRight ? measure(text, style) : 0);
  const place = `1 0 0 -1 ${left.toFixed(1)} ${(top + BASELINE).toFixed(1)} Tm`;
  const literal = text.replace(/[\\()]/g, "\\$&");
  return `BT /${style.font} ${style.size} Tf ${style.color} rg ${place} (${literal}) Tj ET\n`;
}

function barOperators(decoration: NonNullable<Line["decoration"]>, top: number): string {
  const { offset, height, color } = BARS[decoration];
  const size = `${PAPER.width - 2 * PAPER.margin} ${height.toFixed(2)}`;
  return `${color} rg ${PAPER.margin} ${(top + offset).toFixed(1)} ${size} re f\n`;
}

/** In pdfkit's coordinates, which run down from the top of the page. */
export function pageOperators(lines: readonly Line[], measure: Measure): Buffer {
  let operators = "";
  lines.forEach(({ runs, decoration }, index) => {
    const top = PAPER.margin + index * LINE_HEIGHT;
    if (decoration) operators += barOperators(decoration, top);
    for (const run of runs) {
      if (run.text !== "") operators += textOperators(run, top, measure);
    }
  });
  return Buffer.from(operators, "latin1");
}
