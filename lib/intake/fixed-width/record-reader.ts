import { readText } from "@/lib/engine/records/record-image";
import type { SentRecord } from "@/lib/engine/rules/initial-edit";
import { readLines, type Line } from "../text/lines";
import type { TextFile } from "../text/text-file";
import { Aligner } from "./aligner";
import type { LayoutFit } from "./layout-fit";
import { findMisfit } from "./misfit";
import { groupPieces, joinPieces, PIECE_LENGTH } from "./pieces";
import { withLineEnds, type Cut } from "./unbroken";

const BLANK = 0x20;
const CONTROL_Z = 0x1a;
const BYTE_ORDER_MARK = 0xfeff;

/** How a file's text divides into records. */
export interface Framing {
  cut?: Cut;
  inPieces?: boolean;
}

/** One pass over a fixed-width file. It remembers what it had to convert. */
export class RecordReader {
  private readonly aligner: Aligner;
  private sawLowValues = false;
  private joinedPieces = false;

  constructor(
    private readonly text: TextFile,
    private readonly fit: LayoutFit,
    private readonly framing: Framing,
  ) {
    this.aligner = new Aligner(fit, text.isMultibyte);
  }

  *lines(): Generator<Line> {
    const { cut } = this.framing;
    const chunks = this.chunks();
    for (const line of readLines(cut ? withLineEnds(chunks, cut) : chunks, this.text.name)) {
      // Both marks turn up in the middle of a file that was joined from several.
      if (line.text.charCodeAt(0) === BYTE_ORDER_MARK) line.text = line.text.slice(1);
      while (line.text.charCodeAt(line.text.length - 1) === CONTROL_Z)
        line.text = line.text.slice(0, -1);
      yield line;
    }
  }

  *records(): Generator<SentRecord> {
    if (this.framing.inPieces) {
      for (const pieces of groupPieces(this.fit, this.lines())) {
        yield this.record(pieces[0].number, this.join(pieces));
      }
      return;
    }
    for (const line of this.lines()) {
      if (/\S/.test(line.text)) yield this.record(line.number, this.align(line));
    }
  }

  align({ text, isAscii }: Line): string {
    return isAscii ? text : this.aligner.align([text]);
  }

  notes(): string[] {
    const { cut } = this.framing;
    return [
      cut && `The file has no line ends, so it was divided every ${cut.every} ${cut.unit}.`,
      this.joinedPieces &&
        `Lines of ${PIECE_LENGTH} were joined into records of ${this.fit.edition.length}.`,
      this.aligner.sawBytePadding &&
        "Fields with accented letters were padded by bytes, and were put back in position.",
      this.sawLowValues && "Null bytes (low-values) were read as blanks.",
    ].filter((note) => typeof note === "string");
  }

  private *chunks(): Generator<Buffer> {
    for (const chunk of this.text.chunks()) {
      const hasLowValues = chunk.includes(0);
      this.sawLowValues ||= hasLowValues;
      for (let index = 0; hasLowValues && index < chunk.length; index++) chunk[index] ||= BLANK;
      yield chunk;
    }
  }

  private join(pieces: readonly Line[]): string {
    const texts = pieces.map(({ text }) => text);
    this.joinedPieces ||= texts.slice(1).some((text) => text !== "");
    if (!pieces.every(({ isAscii }) => isAscii)) return this.aligner.align(texts);
    return joinPieces(pieces);
  }

  private record(line: number, text: string): SentRecord {
    const { length } = this.fit.edition;
    const kept = text.length > length ? readText(text, { start: 0, end: text.length }) : text;
    const image = kept.padEnd(length);
    const misfit = findMisfit(this.fit, image);
    return misfit ? { line, image, misfit } : { line, image };
  }
}
