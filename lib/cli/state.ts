import { accessSync, constants, mkdirSync, renameSync } from "node:fs";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { ApiError, call, send } from "@/lib/api/client";
import { deliverFiles } from "@/lib/api/operations/destination";
import * as operations from "@/lib/api/operations/state";
import { formatFte } from "@/lib/domain/fte";
import { AGREEMENT_NAMES, AGREEMENTS } from "@/lib/domain/state/reconciliation";
import {
  STATE_FILE_NAMES,
  type ReturnedFile,
  type StateFileReceipt,
} from "@/lib/domain/state/state-file";
import { describeAgreement, describeLinesOf } from "@/lib/domain/state/state-wording";
import { surveyKey } from "@/lib/domain/survey-key";
import { parseDataSetName } from "@/lib/engine/data-set-name";
import { counted, formatCount } from "@/lib/engine/rules/wording";
import type { SurveyId } from "@/lib/engine/survey-context";
import { writePrivateFile } from "@/lib/support/private-file";
import { Refusal } from "@/lib/support/refusal";
import { print, printable } from "./print-result";
import { requireFile } from "./read-options";
import { connection, resultOf, upload } from "./remote";

export interface ReconcileOptions extends SurveyId {
  json?: boolean;
}

export interface TransmitOptions extends ReconcileOptions {
  out?: string;
  deliver?: boolean;
}

export type ReturnedOptions = Partial<ReconcileOptions> & Omit<ReturnedFile, "upload">;

function* receiptLines(files: readonly StateFileReceipt[]): Generator<string> {
  for (const file of files) {
    yield `${printable(file.name)}: ${file.formatName}. ${STATE_FILE_NAMES[file.kind]}. ${describeLinesOf(file)}.\n`;
    const last = file.deliveries.at(-1);
    if (last && file.fate === null) yield `  Delivered to ${printable(last.to)}.\n`;
    if (file.fate === "waiting") yield `  Not yet delivered. ${printable(last?.problem ?? "")}\n`;
    for (const note of file.notes) yield `  ${note}\n`;
  }
}

function printJson(document: object): Promise<void> {
  return print([`${JSON.stringify(document)}\n`]);
}

/** Under its name only once it is whole, since a script may be waiting to pass it on. */
async function fetchInto(folder: string, survey: string, file: StateFileReceipt): Promise<void> {
  const partial = path.join(folder, `.${file.name}.partial`);
  const { body } = await send(operations.downloadSentFile, { survey, file: file.id }, connection());
  await pipeline((body ?? []) as AsyncIterable<Uint8Array>, writePrivateFile(partial));
  renameSync(partial, path.join(folder, file.name));
}

async function saveInto(
  folder: string,
  survey: string,
  files: readonly StateFileReceipt[],
): Promise<void> {
  for (const file of files) {
    await fetchInto(folder, survey, file).catch((error: unknown) => {
      throw new Refusal(
        "conflict",
        `The transmission is recorded, but ${file.name} could not be written: ${error instanceof Error ? error.message : String(error)}. Download its files from the State page, or mark it as never delivered there.`,
      );
    });
  }
}

/** Fails, after the receipts, if a file still waits: a script must not take that for success. */
async function reportSent(
  files: readonly StateFileReceipt[],
  json: boolean | undefined,
): Promise<void> {
  if (json) await printJson({ files });
  else await print(files.length > 0 ? receiptLines(files) : ["There is nothing to send.\n"]);
  const waiting = files.filter(({ fate }) => fate === "waiting");
  if (waiting.length > 0)
    throw new Refusal(
      "conflict",
      `${counted(waiting.length, "file")} could not be delivered. Try again with editcycle deliver.`,
    );
}

function requireWritable(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch {
    throw new Refusal(
      "invalid",
      `"${printable(folder)}" is not a folder that can be written to. Nothing was sent.`,
    );
  }
}

export async function transmit(options: TransmitOptions): Promise<void> {
  const { out, deliver } = options;
  const survey = surveyKey(options);
  if (out === undefined && !deliver)
    throw new Refusal("invalid", "Give --out with a folder for the files, --deliver, or both.");
  if (out !== undefined) {
    // Before anything is recorded as sent.
    requireWritable(out);
  }
  const { stateFiles } = await resultOf(
    await call(operations.transmit, { survey, deliver }, connection()),
  );
  if (out !== undefined) await saveInto(out, survey, stateFiles);
  return reportSent(stateFiles, options.json);
}

export async function deliver(options: ReconcileOptions): Promise<void> {
  const job = await call(deliverFiles, { survey: surveyKey(options) }, connection());
  return reportSent((await resultOf(job)).stateFiles, options.json);
}

function surveyOf(paths: readonly string[], stated: Partial<SurveyId>): SurveyId {
  const named = paths.map((file) => parseDataSetName(path.basename(file))).find(Boolean);
  const { district = named?.district, year = named?.year, survey = named?.survey } = stated;
  if (district !== undefined && year !== undefined && survey !== undefined)
    return { district, year, survey };
  throw new Refusal(
    "invalid",
    "No file is named as a data set, so give --district, --year and --survey.",
  );
}

export async function returned(paths: string[], options: ReturnedOptions): Promise<void> {
  paths.forEach(requireFile);
  const id = surveyOf(paths, options);
  const files: ReturnedFile[] = [];
  for (const file of paths)
    files.push({ upload: (await upload(file)).id, as: options.as, format: options.format });
  const request = { survey: surveyKey(id), files };
  const job = await call(operations.readAnswers, request, connection()).catch((error: unknown) => {
    if (!(error instanceof ApiError) || error.failure.code === "conflict") throw error;
    const name = printable(path.basename(paths[0] ?? ""));
    throw new Refusal(
      "invalid",
      `${name}, for district ${id.district}, was not read. ${error.message}`,
    );
  });
  const { stateFiles } = await resultOf(job);
  return options.json ? printJson({ files: stateFiles }) : print(receiptLines(stateFiles));
}

export async function reconcile(options: ReconcileOptions): Promise<void> {
  const request = { survey: surveyKey(options) };
  const result = await call(operations.getReconciliation, request, connection());
  if (options.json) return printJson(result);
  const lines = result.formats.map((format) => {
    const counts = AGREEMENTS.filter((each) => each === "agree" || format[each] > 0).map(
      (each) => `${AGREEMENT_NAMES[each]}: ${formatCount(format[each])}.`,
    );
    return `${format.formatName}. ${counts.join(" ")}\n`;
  });
  const { ours, state } = result.total.fte;
  if (ours + state > 0)
    lines.push(`FTE: ${formatFte(ours)} here, ${formatFte(state)} at the state.\n`);
  return print([...lines, `${describeAgreement(result)}\n`]);
}
