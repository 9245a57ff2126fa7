import type { Catalog } from "@/lib/catalog/catalog";
import type { SurveyId } from "@/lib/engine/survey-context";
import { Random, type Weighted } from "../random";
import type { SampleFile, SourceFile } from "../staff-survey";
import { editField } from "./field-edits";
import { Ledger, type Holding } from "./ledger";
import { Registrar } from "./registrar";

/** The share of the lines that differ from one night to the next. */
export const NIGHTLY_CHANGE = 0.01;
/** The share of a sample's mistakes that the first extract lacks, so that there are some to make. */
export const MADE_LATER = 0.2;

type Stage = NonNullable<Holding["mistake"]>;

/** For a mistake at each stage: its chance of moving on in a day, and where to. */
const FATES: Record<Stage, [chance: number, next: Stage]> = {
  unmade: [0.06, "standing"],
  standing: [0.07, "fixed"],
  fixed: [0.02, "standing"],
};
/** An act that never suits, such as a transfer in a district of one school, must not be tried for ever. */
const MOST_TRIES_A_LINE = 200;

/**
 * An invented district's student system, which writes a full extract every night. A seed gives the
 * same nights each time. The files are an October student sample's, with or without its staff's.
 */
export class SourceSystem {
  readonly ledgers: readonly Ledger[];
  private readonly random: Random;
  private readonly order: Random;
  private readonly acts: Weighted<() => number>;
  private readonly lineCount: number;
  private nights = 0;

  constructor(seed: number, survey: SurveyId, files: readonly SourceFile[], catalog: Catalog) {
    const random = new Random(seed, "days");
    this.random = random;
    this.order = new Random(seed, "order of lines");
    this.lineCount = files.reduce((sum, { images }) => sum + images.length, 0);
    this.ledgers = files.map((file) => {
      const edition = catalog.edition(file.format, survey.year);
      if (!edition) throw new RangeError(`There is no format "${file.format}".`);
      return new Ledger(edition, file);
    });
    for (const holding of this.ledgers.flatMap(({ holdings }) => holdings))
      if (holding.mistake && random.chance(MADE_LATER)) holding.mistake = "unmade";

    const registrar = new Registrar(random, survey.district, this.ledgers);
    // Each act's share of the lines that differ.
    this.acts = [
      [0.2, () => registrar.enroll()],
      [0.2, () => registrar.withdraw()],
      [0.12, () => registrar.transfer()],
      [0.28, () => registrar.reschedule()],
      [0.2, () => editField(random, this.ledgers)],
    ];
  }

  /** A day's work in the schools: some mistakes are fixed, made or made again, and students come and go. */
  passDay(): void {
    this.nights++;
    const budget = this.lineCount * NIGHTLY_CHANGE - this.moveMistakes();
    for (const [share, act] of this.acts) {
      let left = budget * share;
      for (let tries = left * MOST_TRIES_A_LINE; left > 0 && tries > 0; tries--) left -= act();
    }
  }

  /** Every format that has lines. The first night's are by school, and later ones in no order. */
  extract(): SampleFile[] {
    return this.ledgers.flatMap((ledger) => {
      const images = ledger.lines();
      if (this.nights > 0) this.order.shuffleInPlace(images);
      return images.length > 0 ? { format: ledger.format, name: ledger.name, images } : [];
    });
  }

  private moveMistakes(): number {
    let lines = 0;
    for (const ledger of this.ledgers) {
      for (const holding of ledger.holdings) {
        if (!holding.mistake) continue;
        const [chance, next] = FATES[holding.mistake];
        if (this.random.chance(chance)) lines += ledger.amend(holding, { mistake: next });
      }
    }
    return lines;
  }
}
