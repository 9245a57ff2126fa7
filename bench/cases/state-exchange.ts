import path from "node:path";
import { pipeline } from "node:stream/promises";
import { awaitJob } from "@/lib/api/await-job";
import { call, send } from "@/lib/api/client";
import * as operations from "@/lib/api/operations/state";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { disagreeing } from "@/lib/domain/state/reconciliation";
import type { StateFileReceipt } from "@/lib/domain/state/state-file";
import { surveyKey } from "@/lib/domain/survey-key";
import { dataSetNameOrOwn } from "@/lib/engine/data-set-name";
import { formatCount } from "@/lib/engine/rules/wording";
import { withErrorCodes } from "@/lib/reports/record-files";
import { writePrivateFile } from "@/lib/support/private-file";
import { found } from "@/lib/support/refusal";
import type { BenchServer } from "../support/bench-server";
import { megabytesUnder, secondsTaken, timesAtMost, type Recorder } from "../support/figures";
import { readLines, writeLines, type SurveyOnDisk } from "../support/workshop";

/** The largest format. The state rejects one of its records in so many. */
const REJECTED = { format: "student-course", oneIn: 100, rule: "1" };

interface Setting {
  server: BenchServer;
  /** An extract that differs from the last by a night's changes. */
  night: SurveyOnDisk;
  firstLoadSeconds: number;
  folder: string;
}

function linesIn(files: readonly StateFileReceipt[]): string {
  return formatCount(files.reduce((sum, { lines }) => sum + lines, 0));
}

/** Writes an error file, and leaves its lines out of the state's copy. */
function rejectSome({ night: { survey }, folder }: Setting, copy: string): string {
  const edition = found(builtInCatalog().edition(REJECTED.format, survey.year), "such format");
  const errorFile = path.join(folder, dataSetNameOrOwn(survey, edition.format, "error-file"));
  const [rejected, held]: [string[], string[]] = [[], []];
  for (const [index, line] of readLines(copy).entries()) {
    if (index % REJECTED.oneIn === 0) rejected.push(withErrorCodes(edition, line, [REJECTED]));
    else held.push(line);
  }
  writeLines(errorFile, rejected);
  writeLines(copy, held);
  return errorFile;
}

/** Sending to the state and reading its answers. Each step should take less than the first load. */
export async function stateExchange(setting: Setting, record: Recorder): Promise<void> {
  const { server, night, firstLoadSeconds, folder } = setting;
  const [survey, connection] = [surveyKey(night.survey), server.as(night.survey)];

  async function timed<T>(work: () => Promise<T>, describe: (result: T) => string): Promise<T> {
    const start = performance.now();
    const result = await work();
    const seconds = (performance.now() - start) / 1000;
    record(
      timesAtMost(`${describe(result)}, against the first load`, seconds, firstLoadSeconds, 1),
    );
    return result;
  }
  const copyOf = ({ name }: StateFileReceipt): string => path.join(folder, name);
  async function transmit(): Promise<StateFileReceipt[]> {
    const job = await call(operations.transmit, { survey }, connection);
    const { stateFiles } = await awaitJob(job, connection);
    for (const file of stateFiles) {
      const { body } = await send(
        operations.downloadSentFile,
        { survey, file: file.id },
        connection,
      );
      await pipeline((body ?? []) as AsyncIterable<Uint8Array>, writePrivateFile(copyOf(file)));
    }
    return stateFiles;
  }
  async function giveBack(paths: string[], as: "errors" | "held"): Promise<StateFileReceipt[]> {
    const files = [];
    for (const file of paths) files.push({ upload: await server.upload(file, night.survey), as });
    const job = await call(operations.readAnswers, { survey, files }, connection);
    return (await awaitJob(job, connection)).stateFiles;
  }
  const reconcile = async (): Promise<number> =>
    disagreeing((await call(operations.getReconciliation, { survey }, connection)).total);

  const sent = await timed(
    transmit,
    (files) => `The first transmission, of ${linesIn(files)} records, written and fetched`,
  );
  const largest = sent.find(({ format }) => format === REJECTED.format);
  const errorFile = rejectSome(setting, copyOf(found(largest, "such file")));
  const [errors] = await timed(
    () => giveBack([errorFile], "errors"),
    (files) => `Reading an error file of ${linesIn(files)} lines`,
  );
  await timed(
    () => giveBack(sent.map(copyOf), "held"),
    (files) => `Reading the state's copy of ${files.length} formats, ${linesIn(files)} records`,
  );
  if ((await reconcile()) !== errors?.lines)
    throw new Error("The copies should differ by the rejected records, and by no others.");

  const seconds = await secondsTaken(() => server.load(night, "extract"));
  const work = "A night's extract once the state has a copy, against the first load";
  record(timesAtMost(work, seconds, firstLoadSeconds, 1 / 3));
  await timed(
    reconcile,
    (count) => `Reconciling, with ${formatCount(count)} records that disagree`,
  );
  await timed(transmit, (files) => `The batch after that night, of ${linesIn(files)} lines`);
  const { worker } = server.peakMegabytes();
  record(megabytesUnder("The worker's peak memory, with all of these too", worker, 1024));
}
