import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import type { Authenticator } from "@/lib/access/sessions";
import { scheduleSurvey, turnCycle } from "@/lib/api/operations/administration";
import { importReferenceFile } from "@/lib/api/operations/reference";
import { requestApproval } from "@/lib/api/operations/submissions";
import { respond } from "@/lib/api/respond";
import type { Catalog } from "@/lib/catalog/catalog";
import type { Role } from "@/lib/domain/access/roles";
import type { Schedule } from "@/lib/domain/calendar";
import type { ApprovalKind } from "@/lib/domain/submission";
import { runJob } from "@/lib/jobs/run-job";
import { Installation } from "@/lib/store/handles/installation";
import { claimNext } from "@/lib/store/jobs/job-queue";
import { ApiClient, SURVEY_ID } from "./api-client";

/** Four weeks from a Monday, across the end of daylight saving time on October 26. */
export const SCHEDULE: Schedule = {
  ...{ year: "0304", survey: "2", cycleStart: "2003-10-20", cycleEnd: "2003-11-16" },
  ...{ surveyWeekStart: "2003-10-06", surveyWeekEnd: "2003-10-10", dueDate: "2003-10-20" },
  ...{ finalAmendment: "2004-03-31", onlineFrom: null, onlineUntil: null },
};

export const SCHOOL_FILE = `DISTRICT,SCHOOL,SCHOOL_NAME_LONG,ACTIVITY_CODE
03,0021,Coral Elementary,A
03,0031,Jasmine High,A
03,9001,District Office,A
`;

/** Takes a caller at its word, which spares each test the cost of hashing passwords. */
const TRUSTING: Authenticator = {
  handle: () => Promise.resolve(new Response(null, { status: 404 })),
  actorOf: (headers) => Promise.resolve(JSON.parse(headers.get("actor") ?? "null") ?? undefined),
};

/** An installation in a temporary folder, with its API in this process and a clock to set. */
export class Site {
  now = new Date("2003-10-21T14:00:00Z");
  authenticator = TRUSTING;
  readonly installation: Installation;
  readonly administrator = this.as("administrator", "*");
  readonly coordinator = this.as("coordinator", "03");
  readonly clerk = this.as("clerk", "03", ["0021"]);

  constructor(catalog?: Catalog, folder = mkdtempSync(path.join(tmpdir(), "editcycle-test-"))) {
    this.installation = new Installation(folder, { catalog, clock: () => this.now });
  }

  get survey() {
    return this.installation.survey(SURVEY_ID);
  }

  as(role: Role, district: string, schools: string[] | null = null) {
    const id = [role, district, schools].join(" ");
    const actor = { id, name: `The ${role}`, role, grants: [{ district, schools }] };
    return new ApiClient(this, { actor: JSON.stringify(actor) });
  }

  respond(request: Request) {
    return respond(this, request);
  }

  /** Does a worker's part, and gives the number of jobs run. */
  async runJobs() {
    for (let count = 0; ; count++) {
      const job = claimNext(this.installation, process.pid);
      if (!job) return count;
      await runJob(this.installation, job);
    }
  }

  async schedule(changes: Partial<Schedule> = {}) {
    await this.administrator.call(scheduleSurvey, { schedule: { ...SCHEDULE, ...changes } });
    await this.runJobs();
  }

  async importSchools(csv: string) {
    const { id } = await this.administrator.upload("schools.csv", csv);
    await this.administrator.call(importReferenceFile, { table: "schools", upload: id });
    await this.runJobs();
  }

  async turnCycle(action: "open" | "close") {
    await this.administrator.call(turnCycle, { action, year: "0304", survey: "2" });
    await this.runJobs();
  }

  approve(kind: ApprovalKind, format: string) {
    return this.administrator.call(requestApproval, { kind, format, reason: "Agreed by phone" });
  }

  /** With the school file imported and the cycle open. */
  async prepare() {
    await this.importSchools(SCHOOL_FILE);
    await this.schedule();
    return this;
  }

  remove() {
    this.installation.close();
    rmSync(this.installation.folder, { recursive: true });
  }
}

/** A prepared site that lasts as long as the current test. */
export function openSite(catalog?: Catalog) {
  const site = new Site(catalog);
  onTestFinished(() => site.remove());
  return site.prepare();
}
