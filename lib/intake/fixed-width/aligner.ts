import type { Span } from "@/lib/engine/edition";
import { widthOf } from "@/lib/engine/records/record-image";
import { gapsBetween, type LayoutFit } from "./layout-fit";
import { PIECE_LENGTH } from "./pieces";

/** The ways in which a writer may have measured a letter, with its accents, when it padded. */
const COUNTINGS = {
  characters: (letter: string) => [...letter.normalize("NFC")].length,
  bytes: (letter: string) => Buffer.byteLength(letter),
  codePoints: (letter: string) => [...letter].length,
  units: (letter: string) => letter.length,
} as const;
type Counting = keyof typeof COUNTINGS;

/** A run of ASCII, which every counting measures alike, or else one letter with its accents. */
const LETTERS = /(\p{ASCII}+)(?!\p{M})|.\p{M}*/gsu;
const SEVERAL_UNITS = /[\p{M}\u{10000}-\u{10FFFF}]/u;

/** The faults forgiven a reading under which the line is padded to exactly the layout's length. */
const EXACT_LENGTH = 1.5;

interface Reading {
  counting: Counting;
  image: string;
  /** Its faults, less any credit for its length. Below zero, no other reading can do better. */
  doubt: number;
}

function measure(text: string, counting: Counting): number {
  if (counting === "bytes" || counting === "units") return COUNTINGS[counting](text);
  return SEVERAL_UNITS.test(text) ? COUNTINGS[counting](text) : text.length;
}

function padPieces(pieces: readonly string[], counting: Counting): string {
  const padded = pieces
    .slice(0, -1)
    .map((piece) => piece + " ".repeat(Math.max(0, PIECE_LENGTH - measure(piece, counting))));
  return [...padded, ...pieces.slice(-1)].join("");
}

/**
 * Gives a record that is not all ASCII one character to a position. Some writers pad MUÑOZ as five
 * characters and some as six bytes, so each record is read both ways and the layout decides.
 */
export class Aligner {
  /** Whether any record proved to be padded by bytes. */
  sawBytePadding = false;
  private readonly segments: readonly Span[];
  /** Settles a record that reads equally well either way. */
  private previous: Counting = "characters";

  constructor(
    private readonly fit: LayoutFit,
    private readonly isMultibyte: boolean,
  ) {
    const { fields, length } = fit.edition;
    this.segments = [...fields, ...gapsBetween(fields, length)].sort((a, b) => a.start - b.start);
  }

  align(pieces: readonly string[]): string {
    const countings: Counting[] = this.isMultibyte ? ["characters", "bytes"] : ["characters"];
    if (pieces.some((piece) => SEVERAL_UNITS.test(piece))) countings.push("codePoints", "units");
    if (countings.length === 1) return padPieces(pieces, "characters");

    let best: Reading | undefined;
    for (const counting of this.inOrderOfLikelihood(countings)) {
      const reading = this.read(pieces, counting);
      if (reading && (!best || reading.doubt < best.doubt)) best = reading;
      if (best && best.doubt < 0) break;
    }
    if (!best) return pieces.join("");
    this.previous = best.counting;
    this.sawBytePadding ||= best.counting === "bytes";
    return best.image;
  }

  private inOrderOfLikelihood(countings: readonly Counting[]): Counting[] {
    return countings.toSorted((a, b) => Number(b === this.previous) - Number(a === this.previous));
  }

  private read(pieces: readonly string[], counting: Counting): Reading | undefined {
    const text = padPieces(pieces, counting);
    const isPlain = counting === "characters" && !SEVERAL_UNITS.test(text);
    const image = isPlain ? text : this.repad(text, counting);
    if (image === undefined) return undefined;
    const isExact = text.endsWith(" ") && measure(text, counting) === this.fit.edition.length;
    return { counting, image, doubt: this.fit.tally(image).faults - (isExact ? EXACT_LENGTH : 0) };
  }

  /** Undefined if, counted this way, a letter straddles two fields or a value outgrows its own. */
  private repad(text: string, counting: Counting): string | undefined {
    // One entry to a position as the writer counted; a letter's further positions are empty.
    const positions: string[] = [];
    for (const [letter, ascii] of text.matchAll(LETTERS)) {
      if (ascii) positions.push(...ascii);
      else
        positions.push(
          letter.normalize("NFC"),
          ...Array<string>(COUNTINGS[counting](letter) - 1).fill(""),
        );
    }
    let image = "";
    for (const segment of this.segments) {
      if (positions[segment.start] === "") return undefined;
      const value = positions.slice(segment.start, segment.end).join("").replace(/ +$/, "");
      if (value.length > widthOf(segment)) return undefined;
      image += value.padEnd(widthOf(segment));
    }
    return image + positions.slice(this.fit.edition.length).join("");
  }
}
