import { z } from "zod";
import { Refusal } from "@/lib/support/refusal";

export const INPUT_ENCODINGS = [
  "utf-8",
  "utf-16le",
  "utf-16be",
  "windows-1252",
  "mac-roman",
  "ibm-437",
  "ebcdic-037",
] as const;
export type InputEncoding = (typeof INPUT_ENCODINGS)[number];

export const ENCODING_NAMES: Readonly<Record<InputEncoding, string>> = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16",
  "utf-16be": "UTF-16 (big-endian)",
  "windows-1252": "Windows-1252",
  "mac-roman": "Mac Roman",
  "ibm-437": "DOS code page 437",
  "ebcdic-037": "EBCDIC 037",
};

/** What a person says about a file that could be read in more than one way. */
export const readOptionsSchema = z.object({
  encoding: z.enum(INPUT_ENCODINGS).optional(),
  /** A workbook's sheet, by name or by number from 1. */
  sheet: z.string().max(255).optional(),
  /** Whether a bare 125 in a spreadsheet is 125.00, or has its decimals implied and is 1.25. */
  amounts: z.enum(["dollars", "implied"]).optional(),
  dateOrder: z.enum(["month-first", "day-first"]).optional(),
  /** The field id for each heading, or "" to leave that column out. */
  columns: z.record(z.string(), z.string()).optional(),
});
export type ReadOptions = z.infer<typeof readOptionsSchema>;

export const columnsAskSchema = z.object({
  option: z.literal("columns"),
  prompt: z.string(),
  headings: z.array(
    z.object({
      heading: z.string(),
      sample: z.string(),
      chosen: z
        .string()
        .optional()
        .describe('The answer in force: an id, or "" if it is left out.'),
    }),
  ),
  fields: z.array(z.object({ id: z.string(), name: z.string() })),
});
export type ColumnsAsk = z.infer<typeof columnsAskSchema>;

export const askSchema = z.discriminatedUnion("option", [
  z.object({
    option: z.enum(["encoding", "sheet", "amounts", "dateOrder"]),
    prompt: z.string(),
    choices: z.array(z.object({ value: z.string(), label: z.string() })),
  }),
  columnsAskSchema,
]);
export type Ask = z.infer<typeof askSchema>;

/** A file has more than one reading. The option named in `asks` settles it. */
export class Question extends Refusal {
  constructor(
    message: string,
    readonly asks: Ask,
  ) {
    super("unreadable", message);
  }
}
