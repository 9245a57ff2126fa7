import type { OutputEncoding } from "@/lib/intake/write-records";
import type { ReportFile } from "@/lib/report-kinds/kind";
import { CONTENT_TYPES } from "../content-types";
import { type Download } from "../download";

const CHARSETS: Record<OutputEncoding, string> = {
  "windows-1252": "windows-1252",
  "utf-8": "utf-8",
  "ebcdic-037": "IBM037",
};

export function asDownload(file: ReportFile): Download {
  const { name, unmasked, chunks } = file;
  return "encoding" in file
    ? { name, type: `text/plain; charset=${CHARSETS[file.encoding]}`, unmasked, chunks }
    : { name: `${name}.${file.form}`, type: CONTENT_TYPES[file.form], unmasked, chunks };
}
