import { imagesOfFile } from "@/lib/cycle/transmitting/packed-file";
import type { Author } from "@/lib/cycle/writing/survey-writer";
import type { ReturnedFile } from "@/lib/domain/state/state-file";
import { dataSetNameOrOwn } from "@/lib/engine/data-set-name";
import { buildImage } from "@/lib/engine/records/record-image";
import { performTask } from "@/lib/jobs/perform-task";
import { withErrorCodes } from "@/lib/reports/record-files";
import type { Survey } from "@/lib/store/handles/survey";
import { receiveUpload } from "@/lib/store/installation/uploads";
import { imagesOfFormat } from "@/lib/store/records/records";
import { listStateFiles } from "@/lib/store/state/state-files";
import { bytesOf } from "./fill-survey";

/** The coordinator transmits on one of the days behind the demo, and reads the answer on the next. */
export const TRANSMISSION_DAY = 9;

/** The rules under which the invented state rejects records that pass here. The packs have no 7Z. */
const REJECTIONS: Partial<Record<string, string[]>> = {
  "student-course": ["43", "43", "43", "7Z"],
  "student-demographic": ["46"],
};
const COPIED = "student-course";
/** Of a student whom the district does not have. */
const STRANGER = { fleid: "FL999999999901" };

/** A different line for each `place`, from all through the file. */
function lineAt(lines: readonly string[], place: number): string {
  return lines[Math.floor((lines.length * (place + 1)) / 8)] ?? "";
}

function errorLines(survey: Survey, format: string, sent: readonly string[]): string[] {
  const edition = survey.rules().edition(format);
  const errors = (REJECTIONS[format] ?? []).map((rule, place) =>
    withErrorCodes(edition, lineAt(sent, place), [{ rule }]),
  );
  if (format !== COPIED) return errors;
  const stray = buildImage(edition, STRANGER, lineAt(sent, 0));
  return [...errors, withErrorCodes(edition, stray, [{ rule: "43" }])];
}

/** What was sent and not rejected, with one record that differs, one more, and one that is rejected here. */
function copyLines(survey: Survey, sent: readonly string[]): string[] {
  const { edition, keyOf } = survey.rules().of(COPIED);
  const rejected = (REJECTIONS[COPIED] ?? []).map((_, place) => lineAt(sent, place));
  const differing = lineAt(sent, 4);
  const held = sent
    .filter((line) => !rejected.includes(line))
    .map((line) => (line === differing ? buildImage(edition, { fte: "0100" }, line) : line));
  const extra = buildImage(edition, { section: "OLD1" }, lineAt(sent, 5));
  const keys = new Set(sent.map(keyOf));
  const all = Array.from(imagesOfFormat(survey, COPIED, "all"), ({ image }) => image);
  const accepted = new Set(
    Array.from(imagesOfFormat(survey, COPIED, "accepted"), ({ image }) => keyOf(image)),
  );
  const refusedHere = all.filter(
    (image) =>
      image.length === edition.length && !keys.has(keyOf(image)) && !accepted.has(keyOf(image)),
  );
  return [...held, extra, ...refusedHere.slice(0, 1)];
}

async function readAnswer(survey: Survey, author: Author): Promise<void> {
  const files: ReturnedFile[] = [];
  for (const file of listStateFiles(survey)) {
    const { format } = survey.rules().edition(file.format);
    const give = async (as: "errors" | "held", lines: string[]): Promise<void> => {
      const name = dataSetNameOrOwn(survey.id, format, as === "held" ? "submitted" : "error-file");
      const about = { name, uploaderId: author.id, mostBytes: Infinity };
      const { id } = await receiveUpload(survey.installation, about, [bytesOf(lines)]);
      files.push({ upload: id, as });
    };
    const sent = format.id in REJECTIONS ? [...imagesOfFile(survey, file)] : [];
    await give("errors", errorLines(survey, format.id, sent));
    if (format.id === COPIED) await give("held", copyLines(survey, sent));
  }
  await performTask(survey, { kind: "read-answers", files }, { author });
}

/** The coordinator's dealings with an invented state, on the days that have any. */
export async function dealWithState(survey: Survey, author: Author, day: number): Promise<void> {
  if (day === TRANSMISSION_DAY) await performTask(survey, { kind: "transmit" }, { author });
  if (day === TRANSMISSION_DAY + 1) await readAnswer(survey, author);
}
