import type { Correction } from "@/lib/domain/correction";
import {
  differingFields,
  isEnvelope,
  personName,
  tellingKey,
} from "@/lib/engine/records/record-identity";
import { joiner, leafIds } from "@/lib/engine/records/record-image";
import { appendTo } from "@/lib/engine/rules/related-records";
import { NO_LINE, type FileLines } from "./file-lines";
import { keyDoubtReader, type KeyDoubt } from "./key-doubt";
import { areStrangers, personalFields, resembles } from "./likeness";
import { groupsAlike, NO_ROW } from "./row-index";

/** Comparing each with each is not worth it in a larger group, and would not tell them apart. */
const MOST_COMPARED = 2500;

export interface Pairs {
  /** For each earlier row, its row in the new file, or `NO_ROW`. */
  partners: Int32Array;
  /** For a corrected record left without one: the new rows that it could be. */
  candidates: Map<number, number[]>;
}

/** Earlier rows and new rows that agree in some respect. */
interface Group {
  olds: number[];
  news: number[];
}

type Read = (image: string) => string;

/**
 * Finds which of a file's lines is which earlier record, on the strongest evidence first. A pair is
 * made only when neither side has a rival: a lost id costs less than a correction on a stranger.
 */
class Pairing implements Pairs {
  readonly partners: Int32Array;
  readonly candidates = new Map<number, number[]>();
  private readonly readDoubt;
  private olds: number[];
  private news: number[];

  constructor(
    private readonly earlier: FileLines,
    private readonly lines: FileLines,
    private readonly corrections: ReadonlyMap<number, Correction>,
  ) {
    this.partners = new Int32Array(earlier.size).fill(NO_ROW);
    this.readDoubt = keyDoubtReader(lines.edition);
    this.olds = earlier.rowsWhere(() => true);
    this.news = lines.rowsWhere((row) => lines.record(row) === 0);
  }

  run(): void {
    const isHeld = (old: number): boolean => this.earlier.standing(old) !== "unjudged";
    const isLive = (old: number): boolean =>
      isHeld(old) && this.earlier.standing(old) !== "discarded";
    const wasSent = (old: number): boolean => this.earlier.line(old) !== NO_LINE;

    this.bySameLine((old) => isLive(old) && wasSent(old));
    this.byCorrection();
    // Once the source has taken up one correction, an identical line can only be the other record.
    this.bySameLine((old) => isLive(old) && wasSent(old));
    this.bySameLine((old) => isHeld(old) && wasSent(old));
    this.byKey(isHeld);
    this.byRestOfLine(isHeld);
    this.byName(isHeld);
    this.byNearness(isHeld);
    this.bySameLine((old) => !isHeld(old));
    this.byKey((old) => !isHeld(old));

    for (const [old, rows] of this.candidates) {
      const open = rows.filter((row) => this.isOpen(row) && !this.areStrangers(old, row));
      if (open.length > 0 && this.partners[old] === NO_ROW) this.candidates.set(old, open);
      else this.candidates.delete(old);
    }
  }

  /** Identical lines cannot be told apart, so any order will do unless a correction would be left over. */
  private bySameLine(takesPart: (old: number) => boolean): void {
    const precedence = (old: number): number =>
      this.correctionOf(old) ? 2 : Number(this.earlier.standing(old) === "duplicate");
    for (const { olds, news } of this.groups(this.unpaired(takesPart), (image) => image)) {
      const isAtStake = olds.length > news.length && olds.some((old) => this.correctedImage(old));
      const sure = isAtStake ? olds.filter((old) => !this.correctedImage(old)) : olds;
      sure.sort((a, b) => precedence(a) - precedence(b));
      news.forEach((row, position) => this.pair(sure[position], row));
      this.noteCandidates({ olds, news });
    }
  }

  /** The source now has what the correction has. */
  private byCorrection(): void {
    const corrected = this.unpaired((old) => this.correctedImage(old) !== undefined);
    const asCorrected = (old: number): string => this.correctedImage(old) ?? "";
    for (const { olds, news } of this.groups(corrected, (image) => image, asCorrected))
      news.forEach((row, position) => this.pair(olds[position], row));
  }

  private byKey(takesPart: (old: number) => boolean): void {
    const { keyOf } = this.lines;
    const now = (old: number): string => this.correctedImage(old) ?? this.earlier.image(old);
    const isRekeyed = (old: number): boolean => keyOf(now(old)) !== keyOf(this.earlier.image(old));
    const isSound = (old: number): boolean => !this.doubtOf(old).isNobody;
    const isSame = (old: number, row: number): boolean =>
      !this.correctionOf(old) || !this.areStrangers(old, row);

    const byKeyNow = this.unpaired((old) => takesPart(old) && (isRekeyed(old) || isSound(old)));
    this.pairLone(this.groups(byKeyNow, keyOf, now), isSame);
    const byKeyAsSent = this.unpaired((old) => takesPart(old) && isRekeyed(old) && isSound(old));
    this.pairLone(this.groups(byKeyAsSent, keyOf), isSame);
  }

  /** The key was the mistake, so a line that agrees in all else is the same record. */
  private byRestOfLine(takesPart: (old: number) => boolean): void {
    const { edition, links } = this.lines;
    const byMendable = new Map<string, number[]>();
    for (const old of this.unpaired(takesPart))
      for (const ids of this.doubtOf(old).mendable) appendTo(byMendable, ids.join(), old);

    // Without a name, like values prove nothing: a whole class has the very same course.
    const isSame = (old: number, row: number): boolean => {
      const [before, after] = [this.earlier.image(old), this.lines.image(row)];
      if (personName(edition, before)) return !this.areStrangers(old, row);
      return this.doubtOf(old).isNobody || resembles(links.person(before), links.person(after));
    };
    for (const [ids, olds] of [...byMendable].sort((a, b) => b[1].length - a[1].length)) {
      const mendable = ids.split(",");
      const rest = edition.fields.map(({ id }) => id).filter((id) => !mendable.includes(id));
      const waiting = olds.filter((old) => this.partners[old] === NO_ROW);
      this.pairLone(this.groups(waiting, joiner(edition, rest)), isSame);
    }
  }

  private byName(takesPart: (old: number) => boolean): void {
    const { edition } = this.lines;
    const personal = personalFields(edition);
    const identifier = leafIds(edition, edition.links.person);
    const others = tellingKey(edition).filter((id) => !identifier.includes(id));
    const isNamedNobody = (old: number): boolean =>
      personName(edition, this.earlier.image(old)) !== undefined && this.doubtOf(old).isNobody;
    const nobodies = this.unpaired((old) => takesPart(old) && isNamedNobody(old));
    this.pairLone(this.groups(nobodies, joiner(edition, [...personal, ...others])), () => true);
  }

  /** Among the lines with one key, a record is the line that is nearest to it, and it to the line. */
  private byNearness(takesPart: (old: number) => boolean): void {
    const { edition, keyOf } = this.lines;
    const distance = (old: number, row: number): number =>
      differingFields(edition, this.earlier.image(old), this.lines.image(row)).filter(
        ({ id }) => !isEnvelope(id),
      ).length;
    const isSame = (old: number, row: number): boolean => {
      if (this.areStrangers(old, row)) return false;
      if (!this.correctionOf(old) || !this.doubtOf(old).isNobody) return true;
      return personName(edition, this.earlier.image(old)) !== undefined && distance(old, row) <= 1;
    };
    for (const group of this.groups(this.unpaired(takesPart), keyOf)) {
      const { olds, news } = group;
      for (const old of olds.length * news.length > MOST_COMPARED ? [] : olds) {
        const row = nearestOf(news, (each) => distance(old, each));
        const isMutual =
          row !== undefined && nearestOf(olds, (each) => distance(each, row)) === old;
        if (isMutual && isSame(old, row)) this.pair(old, row);
      }
      this.noteCandidates(group);
    }
  }

  private *groups(
    olds: readonly number[],
    read: Read,
    imageOf = (old: number): string => this.earlier.image(old),
  ): Generator<Group> {
    if (olds.length === 0) return;
    this.news = this.news.filter((row) => this.isOpen(row));
    // One list serves both sides: an earlier row stands in it as its complement, below zero.
    const both = olds.map((old) => ~old).concat(this.news);
    const valueOf = (item: number): string =>
      read(item < 0 ? imageOf(~item) : this.lines.image(item));
    for (const items of groupsAlike(both, valueOf)) {
      const news = items.filter((item) => item >= 0);
      if (news.length === 0 || news.length === items.length) continue;
      yield { olds: items.filter((item) => item < 0).map((item) => ~item), news };
    }
  }

  private pairLone(groups: Iterable<Group>, isSame: (old: number, row: number) => boolean): void {
    for (const group of groups) {
      const { olds, news } = group;
      if (olds.length * news.length > MOST_COMPARED) {
        this.noteCandidates(group);
        continue;
      }
      for (const old of olds) {
        const [row, ...rivals] = news.filter((each) => isSame(old, each));
        if (row === undefined) continue;
        const isLone =
          rivals.length === 0 && olds.every((each) => each === old || !isSame(each, row));
        if (isLone) this.pair(old, row);
        else this.noteCandidates({ olds: [old], news: [row, ...rivals] });
      }
    }
  }

  private pair(old: number | undefined, row: number): void {
    if (old === undefined) return;
    this.partners[old] = row;
    this.lines.setRecord(row, this.earlier.record(old));
  }

  private noteCandidates({ olds, news }: Group): void {
    for (const old of olds.filter((each) => this.correctedImage(each))) {
      const isStale = !this.candidates.get(old)?.some((row) => this.isOpen(row));
      if (isStale) this.candidates.set(old, news);
    }
  }

  private unpaired(takesPart: (old: number) => boolean): number[] {
    this.olds = this.olds.filter((old) => this.partners[old] === NO_ROW);
    return this.olds.filter(takesPart);
  }

  private isOpen(row: number): boolean {
    return this.lines.record(row) === 0;
  }

  private correctionOf(old: number): Correction | undefined {
    return this.corrections.get(this.earlier.record(old));
  }

  private correctedImage(old: number): string | undefined {
    return this.correctionOf(old)?.current ?? undefined;
  }

  private doubtOf(old: number): KeyDoubt {
    return this.readDoubt({
      person: this.earlier.links.person(this.earlier.image(old)),
      findings: this.earlier.findings(old),
      correction: this.correctionOf(old),
    });
  }

  private areStrangers(old: number, row: number): boolean {
    const line = this.lines.image(row);
    return [this.earlier.image(old), this.correctedImage(old)].every(
      (image) => image === undefined || areStrangers(this.lines.edition, image, line),
    );
  }
}

/** Undefined if two are equally near. */
function nearestOf(rows: readonly number[], distance: (row: number) => number): number | undefined {
  const distances = rows.map(distance);
  const least = Math.min(...distances);
  const position = distances.indexOf(least);
  return position === distances.lastIndexOf(least) ? rows[position] : undefined;
}

/**
 * Gives each line of `lines` that has no record yet the id of the `earlier` row that it is. A row
 * of `earlier` that is unjudged is a record that has departed, and is only recognised as it was.
 */
export function pairLines(
  earlier: FileLines,
  lines: FileLines,
  corrections: ReadonlyMap<number, Correction>,
): Pairs {
  const pairing = new Pairing(earlier, lines, corrections);
  pairing.run();
  return { partners: pairing.partners, candidates: pairing.candidates };
}
