import { failureFrom } from "@/lib/api/client";
import { requestFor, type InputOf, type Operation, type OutputOf } from "@/lib/api/operation";
import * as records from "@/lib/api/operations/records";
import { downloadReport, getDataSet } from "@/lib/api/operations/reports";
import { submitFiles, uploadFile } from "@/lib/api/operations/submissions";
import { getDashboard, getJob } from "@/lib/api/operations/surveys";
import type { SubmissionRequest, SubmissionType } from "@/lib/domain/submission";
import type { FindingFilter } from "@/lib/domain/workbench";
import { dataSetName } from "@/lib/engine/data-set-name";
import type { Installation } from "@/lib/store/handles/installation";

export const SURVEY_ID = { district: "03", year: "0304", survey: "2" };
export const SURVEY = "03-0304-2";
export const ORIGIN = "http://localhost";

type Input<Op extends Operation> = Omit<InputOf<Op>, "survey"> & { survey?: string };
type Choices = Partial<Omit<SubmissionRequest, "type" | "files">> & { survey?: string };

export function fileOf(images: readonly string[]) {
  return Buffer.from(images.map((image) => `${image}\n`).join(""), "latin1");
}

export function linesOf(text: string) {
  return text.split(/\r?\n/).filter(Boolean);
}

/** One caller of the API. Calls are about `SURVEY` unless they name another, and refusals throw. */
/** What a client needs of its site. */
interface Server {
  installation: Installation;
  respond(request: Request): Promise<Response>;
  runJobs(): Promise<unknown>;
}

export class ApiClient {
  constructor(
    private readonly site: Server,
    readonly headers: Record<string, string>,
  ) {}

  send<Op extends Operation>(op: Op, input = {} as Input<Op>, init: RequestInit = {}) {
    const { url, body } = requestFor(op, { survey: SURVEY, ...input } as InputOf<Op>);
    const headers = { ...this.headers, ...init.headers };
    return this.site.respond(
      new Request(ORIGIN + url, { method: op.method, body, ...init, headers }),
    );
  }

  async bytes<Op extends Operation>(op: Op, input?: Input<Op>, init?: RequestInit) {
    const response = await this.send(op, input, init);
    if (!response.ok) {
      const error = failureFrom(response.status, await response.text());
      // A program reads the API's own message, not the wording for a screen.
      throw Object.assign(error, { message: error.failure.message });
    }
    return Buffer.from(await response.arrayBuffer());
  }

  async text<Op extends Operation>(op: Op, input?: Input<Op>, init?: RequestInit) {
    return (await this.bytes(op, input, init)).toString();
  }

  async call<Op extends Operation>(op: Op, input?: Input<Op>, init?: RequestInit) {
    return JSON.parse(await this.text(op, input, init)) as OutputOf<Op>;
  }

  /** Makes a call that queues a job, and gives that job's result. */
  async job<Op extends Operation>(op: Op, input?: Input<Op>) {
    const { id } = (await this.call(op, input)) as { id: string };
    await this.site.runJobs();
    const { result, failure } = await this.call(getJob, { job: id });
    if (!result) throw failureFrom(0, JSON.stringify({ error: failure }));
    return result;
  }

  upload(name: string, body: Buffer | string) {
    return this.call(uploadFile, { name }, { body: body as BodyInit });
  }

  /** Uploads a format's records, and gives what a submission needs to name them. */
  async stage(format: string, content: readonly string[] | Buffer) {
    const bytes = Buffer.isBuffer(content) ? content : fileOf(content);
    return { format, upload: (await this.upload(this.dataSet(format), bytes)).id };
  }

  async submit(
    type: SubmissionType,
    contents: Record<string, readonly string[] | Buffer>,
    choices: Choices = {},
  ) {
    const files = [];
    for (const [format, content] of Object.entries(contents)) {
      files.push(await this.stage(format, content));
    }
    return (await this.job(submitFiles, { type, files, ...choices })).files!;
  }

  /** Loads initial files however many errors they have. */
  load(contents: Record<string, readonly string[]>, choices: Choices = {}) {
    return this.submit("initial", contents, { loadDespiteErrors: true, ...choices });
  }

  /** The accepted records, in key order. */
  async stored(format: string) {
    return linesOf(await this.text(getDataSet, { name: this.dataSet(format) }));
  }

  /** Of a stored report or, given a format, of its records as they stand. */
  async errorFile(report: string | number) {
    return linesOf(await this.text(downloadReport, { report: `${report}`, role: "error-file" }));
  }

  findings(filter: FindingFilter = {}) {
    return this.call(records.listFindings, { limit: 500, ...filter });
  }

  /** The open findings in the order of the queue, each as its format and rule. */
  async brokenRules(filter: FindingFilter = {}) {
    return (await this.findings(filter)).map(({ format, rule }) => `${format} ${rule}`);
  }

  async formatStatus(format: string) {
    return (await this.call(getDashboard)).formats.find((each) => each.format === format)!;
  }

  /** The first record of a format whose person's identifier starts like this. */
  async find(format: string, identifier: string) {
    const found = await this.call(records.searchRecords, { format, text: identifier });
    return this.call(records.getRecord, { record: found.records[0]!.id });
  }

  async save(format: string, identifier: string, values: Record<string, string>) {
    const { id, version } = await this.find(format, identifier);
    return this.call(records.saveRecord, { record: id, version, values });
  }

  async delete(format: string, identifier: string) {
    const { id, version } = await this.find(format, identifier);
    return this.call(records.deleteRecord, { record: id, version });
  }

  private dataSet(format: string) {
    return dataSetName(SURVEY_ID, this.site.installation.catalog.format(format)!, "submitted")!;
  }
}
