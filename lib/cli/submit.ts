import path from "node:path";
import { ApiError, call, send } from "@/lib/api/client";
import {
  declareNothingToReport,
  getSubmissionResult,
  getTrialResult,
  inspectUpload,
  submitFiles,
} from "@/lib/api/operations/submissions";
import type { FileOutcome, InspectedFile, SentFile, SubmissionType } from "@/lib/domain/submission";
import { surveyKey } from "@/lib/domain/survey-key";
import { counted, formatCount } from "@/lib/engine/rules/wording";
import type { FileIdentity } from "@/lib/intake/survey-file";
import type { FileResult } from "@/lib/reports/file-result";
import { Refusal } from "@/lib/support/refusal";
import { extractRemarks, refuseIfBraked } from "./extract-result";
import type { FileOptions } from "./file-options";
import { print, printable, printResult } from "./print-result";
import { readOptionsOf, requireFile } from "./read-options";
import { connection, resultOf, upload } from "./remote";
import { oneSurvey, settled, statedFor } from "./settle-identities";

export interface SubmitOptions extends FileOptions {
  type: SubmissionType;
  trial?: boolean;
  keepCorrections?: boolean;
  loadDespiteErrors?: boolean;
  acceptLosses?: boolean;
  declareEmpty?: boolean;
}

interface StagedFile extends SentFile, Pick<InspectedFile, "name" | "isEmpty"> {
  identity: FileIdentity;
}

async function stage(paths: readonly string[], options: SubmitOptions): Promise<StagedFile[]> {
  const readOptions = readOptionsOf(options);
  const given = paths.map((file) => path.basename(file));
  const inspected: (InspectedFile & { upload: string })[] = [];
  for (const file of paths) {
    const { id, name } = await upload(file);
    const members = await call(
      inspectUpload,
      { upload: id, stated: statedFor(name, given, options), options: readOptions },
      connection(),
    );
    inspected.push(...members.map((member) => ({ ...member, upload: id })));
  }
  const names = inspected.map(({ name }) => name);
  return inspected.map(({ problem, ...file }) => {
    if (problem) throw new ApiError({ code: "unreadable", ...problem });
    const identity = settled(file.name, statedFor(file.name, names, options), file.identity);
    return { ...file, identity, format: identity.format };
  });
}

const ONLY_A_TRIAL = "This was a trial. Nothing was changed.\n";

function* trialLines(outcomes: readonly FileOutcome[]): Generator<string> {
  for (const { name, held, totals, replaced, warnings, rules, corrections } of outcomes) {
    const counts = (["added", "changed", "deleted", "rejected", "duplicates"] as const).map(
      (count) => `${formatCount(totals[count])} ${count}`,
    );
    yield `${name} would ${held ? "be held" : "load"}: ${counts.join(", ")}\n`;
    if (replaced > 0) yield `  It would replace ${counted(replaced, "stored record")}.\n`;
    if (corrections.count > 0)
      yield `  It would ${corrections.kept ? "keep" : "undo"} ${counted(corrections.count, "on-line correction")}.\n`;
    for (const warning of warnings) yield `  WARNING: ${warning}\n`;
    for (const { rule, title, count } of rules)
      yield `  Rule ${rule}, ${title}: ${counted(count, "record")}\n`;
  }
  yield ONLY_A_TRIAL;
}

async function filesIn(document: Promise<Response>): Promise<FileResult[]> {
  return ((await (await document).json()) as { files: FileResult[] }).files;
}

async function fullResult(survey: string, outcome: FileOutcome): Promise<FileResult[]> {
  const input = { survey, submission: outcome.submission ?? 0, unmasked: true };
  const files = await filesIn(send(getSubmissionResult, input, connection()));
  const { kept, count } = outcome.corrections;
  const clash = `It ${kept ? "kept" : "undid"} ${counted(count, "on-line correction")} that the file disagrees with. The Edit Status page lists them.`;
  return files.map((file) => ({
    ...file,
    warnings: [...outcome.warnings, ...(count > 0 ? [clash] : [])],
  }));
}

interface Sent {
  outcomes: FileOutcome[];
  /** Every finding. Only an extract has them for a trial. */
  results: FileResult[];
}

async function sendFiles(
  survey: string,
  files: StagedFile[],
  { type, trial, keepCorrections, loadDespiteErrors, acceptLosses }: SubmitOptions,
): Promise<Sent> {
  if (files.length === 0) return { outcomes: [], results: [] };
  const request = { survey, type, files, trial, keepCorrections, loadDespiteErrors, acceptLosses };
  const job = await call(submitFiles, request, connection());
  const { files: outcomes, trialDocument } = await resultOf(job);
  refuseIfBraked(outcomes, trial);
  const results: FileResult[] = [];
  if (trialDocument !== undefined)
    results.push(...(await filesIn(send(getTrialResult, { survey, job: job.id }, connection()))));
  if (!trial) for (const outcome of outcomes) results.push(...(await fullResult(survey, outcome)));
  return { outcomes, results };
}

export async function submit(paths: string[], options: SubmitOptions): Promise<void> {
  const { type, trial, json } = options;
  if (options.acceptLosses && type !== "extract")
    throw new Refusal("invalid", "--accept-losses is only for --type extract.");
  paths.forEach(requireFile);
  const staged = await stage(paths, options);
  const survey = surveyKey(oneSurvey(staged));
  const empty = options.declareEmpty ? staged.filter(({ isEmpty }) => isEmpty) : [];
  const files = staged.filter((file) => !empty.includes(file));
  const { outcomes, results } = await sendFiles(survey, files, options);

  if (trial && type !== "extract") {
    process.exitCode = outcomes.every(({ totals }) => totals.accepted === totals.submitted) ? 0 : 1;
    return print(json ? [`${JSON.stringify({ trial: outcomes })}\n`] : trialLines(outcomes));
  }
  for (const { name, format } of trial ? [] : empty) {
    await resultOf(await call(declareNothingToReport, { survey, format }, connection()));
    if (!json) await print([`${printable(name)}: ${format} has nothing to report.\n`]);
  }
  if (files.length > 0 || json)
    await printResult(results, json, (file) =>
      outcomes.filter(({ format }) => format === file.format).flatMap(extractRemarks),
    );
  if (trial && !json) await print([ONLY_A_TRIAL]);
}
