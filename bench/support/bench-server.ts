import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream, readdirSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { createApiKey } from "@/lib/access/api-keys";
import { awaitJob } from "@/lib/api/await-job";
import { call, type Connection } from "@/lib/api/client";
import { requestFor, type OutputOf } from "@/lib/api/operation";
import { submitFiles, uploadFile } from "@/lib/api/operations/submissions";
import { openCycle, scheduleSurvey } from "@/lib/cycle/closing/keep-calendar";
import { supplyFunding } from "@/lib/demo/supply-funding";
import { supplyInventedTables } from "@/lib/demo/supply-tables";
import type { FileOutcome, SubmissionType } from "@/lib/domain/submission";
import { surveyKey } from "@/lib/domain/survey-key";
import type { SurveyId } from "@/lib/engine/survey-context";
import { SCHOOLS_TABLE } from "@/lib/engine/table";
import { contentOf } from "@/lib/sample/raw-values";
import { CALENDAR } from "@/lib/sample/student/school-calendar";
import { Installation } from "@/lib/store/handles/installation";
import { setMode } from "@/lib/store/installation/mode";
import { packageRoot } from "@/lib/support/package-root";
import { childrenOf, EDITCYCLE, peakMegabytes } from "./processes";
import type { SurveyOnDisk } from "./workshop";

const AUTHOR = { id: "bench", name: "Benchmark" };
const FAR_OFF = "2099-12-31";
const POLL_MS = 100;

/** Opens the cycle and supplies the tables. Gives a coordinator's key for each district. */
function prepare(folder: string, samples: readonly SurveyOnDisk[]): Map<string, string> {
  const installation = new Installation(folder);
  const rows = samples.flatMap(({ schoolRows }) => schoolRows);
  supplyInventedTables(installation, [[SCHOOLS_TABLE, contentOf(rows)]]);
  for (const { ownInstallation } of samples) {
    if (!ownInstallation) continue;
    setMode(installation, "district");
    supplyFunding(installation, ownInstallation.students);
    supplyInventedTables(installation, ownInstallation.tables);
  }
  const keys = new Map<string, string>();
  for (const { district, year, survey } of samples.map((sample) => sample.survey)) {
    const cycle = { cycleStart: CALENDAR.dueDate, cycleEnd: FAR_OFF, finalAmendment: FAR_OFF };
    scheduleSurvey(installation, {
      year,
      survey,
      ...CALENDAR,
      ...cycle,
      onlineFrom: null,
      onlineUntil: null,
    });
    openCycle(installation, { year, survey });
    keys.set(
      district,
      createApiKey(installation, { name: AUTHOR.name, role: "coordinator", district }, AUTHOR),
    );
  }
  installation.close();
  return keys;
}

/** The built server with its workers, on a data folder of its own. */
export class BenchServer {
  private constructor(
    private readonly folder: string,
    private readonly origin: string,
    private readonly pid: number,
    private readonly keys: ReadonlyMap<string, string>,
  ) {}

  static async serving<T>(
    folder: string,
    samples: readonly SurveyOnDisk[],
    work: (server: BenchServer) => Promise<T>,
  ): Promise<T> {
    const keys = prepare(folder, samples);
    const child = spawn(process.execPath, [EDITCYCLE, "serve", "--data", folder, "--port", "0"], {
      cwd: packageRoot(),
      env: { ...process.env, EDITCYCLE_LOG: "error" },
      stdio: ["ignore", "pipe", "inherit"],
    });
    const exited = once(child, "exit");
    try {
      let origin: string | undefined;
      for await (const line of createInterface(child.stdout)) {
        if ((origin = /running at (\S+)/.exec(line)?.[1])) break;
      }
      child.stdout.resume();
      if (!origin || !child.pid) throw new Error("The server did not start.");
      while (!(await fetch(`${origin}/api/health`)).ok) await sleep(POLL_MS);
      return await work(new BenchServer(folder, origin, child.pid, keys));
    } finally {
      child.kill();
      await exited;
      rmSync(folder, { recursive: true });
    }
  }

  as({ district }: SurveyId): Connection {
    return { origin: this.origin, token: this.keys.get(district) };
  }

  /** Uploads the files and waits until they are edited, loaded and validated. */
  async load(
    { survey, files }: Pick<SurveyOnDisk, "survey" | "files">,
    type: SubmissionType = "initial",
  ): Promise<FileOutcome[]> {
    const connection = this.as(survey);
    const uploads = [];
    for (const file of files) {
      uploads.push({
        upload: await this.upload(file.path, survey),
        member: 0,
        format: file.format,
      });
    }
    const request = {
      survey: surveyKey(survey),
      type,
      files: uploads,
      loadDespiteErrors: type === "initial",
    };
    const result = await awaitJob(await call(submitFiles, request, connection), connection);
    const outcomes = result.files;
    if (outcomes.some(({ held }) => held)) throw new Error("A file was held.");
    return outcomes;
  }

  peakMegabytes(): { web: number; worker: number } {
    return {
      web: peakMegabytes(this.pid),
      worker: Math.max(...childrenOf(this.pid).map(peakMegabytes)),
    };
  }

  /** Of the data folder, or of one folder in it. */
  storedMegabytes(within = ""): number {
    const folder = path.join(this.folder, within);
    const bytes = readdirSync(folder, { recursive: true, encoding: "utf8" }).reduce(
      (sum, name) =>
        sum + (statSync(path.join(folder, name), { throwIfNoEntry: false })?.size ?? 0),
      0,
    );
    return bytes / 2 ** 20;
  }

  async upload(file: string, survey: SurveyId): Promise<string> {
    const { url } = requestFor(uploadFile, { name: path.basename(file) });
    const response = await fetch(this.origin + url, {
      method: "POST",
      headers: { authorization: `Bearer ${this.as(survey).token ?? ""}` },
      body: Readable.toWeb(createReadStream(file)),
      duplex: "half",
    } as RequestInit);
    if (!response.ok) throw new Error(await response.text());
    return ((await response.json()) as OutputOf<typeof uploadFile>).id;
  }
}
