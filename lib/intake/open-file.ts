import { FixedWidthFile } from "./fixed-width/fixed-width-file";
import type { ReadOptions } from "./read-options";
import { Scratch } from "./scratch";
import { readDelimited } from "./sheet/delimited";
import { findSeparator } from "./sheet/separator";
import { SpreadsheetFile } from "./sheet/spreadsheet-file";
import type { SurveyFile } from "./survey-file";
import { openText } from "./text/text-file";
import { unpack, type Unpacked } from "./unpack";

async function open(file: Unpacked, scratch: Scratch, options: ReadOptions): Promise<SurveyFile> {
  const { name, path, sheets, notes } = file;
  if (sheets) return new SpreadsheetFile(name, sheets, options, notes);

  const text = openText(path, name, options.encoding);
  const separator = findSeparator(text.head);
  if (!separator) return new FixedWidthFile(text, [...notes, ...text.notes]);
  const { sheet, note } = await readDelimited(text, separator, scratch);
  return new SpreadsheetFile(name, [sheet], options, [...notes, ...text.notes, note]);
}

export interface Member {
  file: SurveyFile;
  /** Where its bytes are, out of any archive. */
  path: string;
}

/**
 * Opens one file, or each member of a zip in order of name. The results read from `path` and from
 * `scratchDir`, so both must outlast them.
 */
export async function openMembers(
  path: string,
  name: string,
  scratchDir: string,
  options: ReadOptions = {},
): Promise<Member[]> {
  const scratch = new Scratch(scratchDir, name);
  const members: Member[] = [];
  for (const file of await unpack({ name, path, notes: [] }, scratch)) {
    members.push({ file: await open(file, scratch, options), path: file.path });
  }
  return members;
}

export async function openFile(...given: Parameters<typeof openMembers>): Promise<SurveyFile[]> {
  return (await openMembers(...given)).map(({ file }) => file);
}
