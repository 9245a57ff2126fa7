import type { Edition } from "@/lib/engine/edition";
import type { SentRecord } from "@/lib/engine/rules/initial-edit";
import { Refusal } from "@/lib/support/refusal";
import { SAMPLE_RECORDS, type FileSample, type SurveyFile } from "../survey-file";
import { take } from "../take";
import type { TextFile } from "../text/text-file";
import { findFraming } from "./framing";
import { LayoutFit } from "./layout-fit";
import { RecordReader } from "./record-reader";

export class FixedWidthFile implements SurveyFile {
  readonly name: string;
  readonly byName = false;
  private latestPass?: RecordReader;

  constructor(
    private readonly text: TextFile,
    private readonly openingNotes: readonly string[],
  ) {
    this.name = text.name;
  }

  records(edition: Edition): Iterable<SentRecord> {
    const fit = new LayoutFit(edition);
    const framing = findFraming(this.text, fit);
    return {
      [Symbol.iterator]: () => {
        this.latestPass = new RecordReader(this.text, fit, framing);
        return this.latestPass.records();
      },
    };
  }

  notes(): string[] {
    return [...this.openingNotes, ...(this.latestPass?.notes() ?? [])];
  }

  sample(edition: Edition): FileSample {
    const fit = new LayoutFit(edition);
    try {
      const reader = new RecordReader(this.text, fit, findFraming(this.text, fit));
      const images = take(reader.records(), SAMPLE_RECORDS).map(({ image }) => image);
      return { fit: fit.meanShare(images), images, isEmpty: images.length === 0 };
    } catch (error) {
      if (error instanceof Refusal) return { fit: 0, images: [], isEmpty: false };
      throw error;
    }
  }
}
