import { encodeRecords, encodingFor, type OutputEncoding } from "@/lib/intake/write-records";
import { reportFileName } from "@/lib/reports/file-name";
import type { ChosenReport, FormatKind, ReportFile } from "../kind";

/** `images` is read twice when no encoding is given: first to find one that holds every name. */
export function recordFile(
  name: string,
  images: () => Iterable<string>,
  chosen?: OutputEncoding,
): ReportFile {
  const encoding = chosen ?? encodingFor(images());
  return { name, encoding, unmasked: true, chunks: encodeRecords(images(), encoding) };
}

interface RecordFileKind extends Pick<FormatKind, "id" | "title" | "triggers"> {
  images: (source: ChosenReport["source"]) => Iterable<string>;
}

/** A file for programs, in the layout that was submitted. It cannot be masked. */
export function recordFileKind({ images, ...kind }: RecordFileKind): FormatKind {
  return {
    ...kind,
    about: "format",
    forms: [],
    permission: "download-files",
    write: ({ survey, source }, { encoding }) =>
      recordFile(
        reportFileName(survey.id, source.edition.format, kind.id),
        () => images(source),
        encoding,
      ),
  };
}
