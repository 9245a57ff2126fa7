import { createWriteStream, statSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import path from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { CheckedFile } from "@/lib/check/check-survey";
import { DEFAULT_OUTPUT_ENCODING, encodeRecords, encodingFor } from "@/lib/intake/write-records";
import { reportFileName } from "@/lib/reports/file-name";
import { errorFileImages } from "@/lib/reports/record-files";
import type { Listing, ReportSource } from "@/lib/reports/report";
import { writeListing } from "@/lib/reports/write-listing";
import { Refusal } from "@/lib/support/refusal";

interface Checked {
  file: CheckedFile;
  source: ReportSource;
}

interface Output {
  kind: string;
  bytes: Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  neededUtf8?: boolean;
}

function recordFile(kind: string, images: () => Iterable<string>): Output {
  const encoding = encodingFor(images());
  const neededUtf8 = encoding !== DEFAULT_OUTPUT_ENCODING;
  return { kind, bytes: encodeRecords(images(), encoding), neededUtf8 };
}

function outputsOf({ file, source }: Checked): Output[] {
  const listing = (kind: Listing): Output => ({ kind, bytes: writeListing(source, kind, "txt") });
  function* accepted(): Generator<string> {
    const { lines } = file;
    for (const row of lines.rowsWhere((each) => lines.standing(each) === "accepted"))
      yield lines.image(row);
  }
  return [
    listing("edit-listing"),
    listing("duplicate-report"),
    listing("validation-report"),
    recordFile("error-file", () => errorFileImages(source)),
    recordFile("would-load", accepted),
  ];
}

/** The same for every path to one file, whatever its links or letter case. */
function identityOf(file: string): string | undefined {
  const stats = statSync(file, { bigint: true, throwIfNoEntry: false });
  return stats && `${stats.dev} ${stats.ino}`;
}

/**
 * Writes each format's reports and record files under their data set names. An error file is often
 * corrected where it lies and checked again, so nothing is written if that would replace an input.
 * Gives what each format's result should say about its files.
 */
export async function writeOutputs(
  checked: readonly Checked[],
  folder: string,
  inputs: readonly string[],
): Promise<{ format: string; note: string }[]> {
  const outputs = checked.flatMap((each) =>
    outputsOf(each).map((output) => {
      const { format } = each.file.edition;
      const name = reportFileName(each.source.survey, format, output.kind);
      return { ...output, format: format.id, name, target: path.join(folder, name) };
    }),
  );
  const read = new Set(inputs.flatMap((input) => identityOf(input) ?? []));
  const clash = outputs.find(({ target }) => read.has(identityOf(target) ?? ""));
  if (clash) {
    throw new Refusal(
      "invalid",
      `--out would replace ${clash.target}, which is being checked. Choose another folder.`,
    );
  }
  await mkdir(folder, { recursive: true });
  for (const { target, bytes } of outputs) {
    await pipeline(Readable.from(bytes), createWriteStream(target));
  }
  return outputs
    .filter(({ neededUtf8 }) => neededUtf8)
    .map(({ format, name }) => ({
      format,
      note: `Wrote ${name} in UTF-8, because it has a character that Windows-1252 cannot hold.`,
    }));
}
