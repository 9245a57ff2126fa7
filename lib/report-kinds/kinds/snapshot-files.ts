import { setImmediate as nextTurn } from "node:timers/promises";
import { describeSnapshot, formatsIn, snapshotImages } from "@/lib/cycle/transmitting/snapshots";
import { SIDE_NAMES, SNAPSHOTS } from "@/lib/domain/state/snapshot";
import {
  DEFAULT_OUTPUT_ENCODING,
  encodingFor,
  type OutputEncoding,
} from "@/lib/intake/write-records";
import { reportFileName } from "@/lib/reports/file-name";
import { schoolOfImage } from "@/lib/store/records/home-schools";
import { Refusal } from "@/lib/support/refusal";
import { recordFile } from "../builders/record-file";
import type { FormatKind } from "../kind";

const RECORDS_A_TURN = 5000;

/** As `encodingFor`, but other requests are served meanwhile. */
async function encodingAtLength(images: Iterable<string>): Promise<OutputEncoding> {
  let some: string[] = [];
  for (const image of images) {
    if (some.push(image) < RECORDS_A_TURN) continue;
    if (encodingFor(some) !== DEFAULT_OUTPUT_ENCODING) break;
    some = [];
    await nextTurn();
  }
  return encodingFor(some);
}

/** A format's records in each snapshot, as an initial file. */
export const snapshotFiles = SNAPSHOTS.map((snapshot): FormatKind => ({
  id: snapshot,
  about: "format",
  title: SIDE_NAMES[snapshot],
  forms: [],
  permission: "download-files",
  triggers: () => [],
  isNeverKept: true,
  async write({ survey, source, schools }, { encoding }) {
    const { format } = source.edition;
    if (!formatsIn(survey, snapshot).includes(format.id))
      throw new Refusal(
        "not-found",
        `There is no ${format.name} ${SIDE_NAMES[snapshot].toLowerCase()}. ${describeSnapshot(survey, snapshot)}`,
      );
    const rules = survey.rules().of(format.id);
    function* images(): Generator<string> {
      for (const image of snapshotImages(survey, snapshot, format.id))
        if (schools === null || schools.includes(schoolOfImage(survey, rules, image))) yield image;
    }
    const name = reportFileName(survey.id, format, snapshot);
    return recordFile(name, images, encoding ?? (await encodingAtLength(images())));
  },
}));
