import { readdirSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { saveRecord } from "@/lib/api/operations/records";
import { requestReports } from "@/lib/api/operations/reports";
import { listApprovals, listSubmissions, submitFiles } from "@/lib/api/operations/submissions";
import { getActivity, getJob } from "@/lib/api/operations/surveys";
import { changeSurvey } from "@/lib/cycle/writing/change-survey";
import { performTask, type SurveyTask } from "@/lib/jobs/perform-task";
import { claimNext, enqueue, recoverJobs, releaseJobs } from "@/lib/store/jobs/job-queue";
import { SURVEY, SURVEY_ID } from "../support/api-client";
import { revalidatedState, storedState } from "../support/revalidation";
import { numbered, openDesk } from "../support/rule-desk";
import { openSite, type Site } from "../support/site";
import { demographic, DEMOGRAPHIC, people, ssn } from "../support/staff-images";

const WORKER = 1;
const author = { id: "test", name: "Test" };

async function siteWithQueuedBatch() {
  const site = await openSite();
  await site.coordinator.load({ [DEMOGRAPHIC]: [demographic(1)] });
  const files = [await site.coordinator.stage(DEMOGRAPHIC, [demographic(2)])];
  const { id } = await site.coordinator.call(submitFiles, { type: "batch", files });
  return { site, job: () => site.coordinator.call(getJob, { job: id }) };
}

/** A worker takes the next job and dies, before its commit or just after it. */
async function crash({ installation, survey }: Site, { committed }: { committed: boolean }) {
  const { id, task } = claimNext(installation, WORKER)!;
  if (committed) await performTask(survey, task as SurveyTask, { author, job: id });
  recoverJobs(installation, WORKER);
}

/** Holds the write lock, as a worker does for the whole of a load. */
function startLoad({ installation }: Site) {
  const worker = installation.connect(SURVEY_ID);
  worker.db.$client.exec("begin immediate; delete from records");
  onTestFinished(() => worker.close());
  return () => worker.db.$client.exec("rollback");
}

test.each([false, true])(
  "a job is applied once after a crash (committed: %s)",
  async (committed) => {
    const { site, job } = await siteWithQueuedBatch();
    await crash(site, { committed });
    expect((await job()).status).toBe("queued");
    await site.runJobs();

    expect(await job()).toMatchObject({
      status: "done",
      result: { files: [{ totals: { added: 1 } }] },
    });
    expect(await site.coordinator.call(listSubmissions)).toHaveLength(2);
    expect(await site.coordinator.stored(DEMOGRAPHIC)).toEqual(people(1, 2, demographic));
  },
);

test.each([
  [false, "failed", 1],
  [true, "done", 2],
])("a second crash (committed: %s) leaves the job %s", async (committed, status, stored) => {
  const { site, job } = await siteWithQueuedBatch();
  await crash(site, { committed: false });
  await crash(site, { committed });
  expect((await job()).status).toBe(status);
  expect(await site.coordinator.stored(DEMOGRAPHIC)).toHaveLength(stored);
});

test("a shutdown is not counted as a crash", async () => {
  const { site, job } = await siteWithQueuedBatch();
  claimNext(site.installation, WORKER);
  releaseJobs(site.installation);
  await crash(site, { committed: false });
  await site.runJobs();
  expect((await job()).status).toBe("done");
});

test("an approval that a crash left unmarked is spent, and another can be given", async () => {
  const site = await openSite();
  const send = (person: number) => site.coordinator.load({ [DEMOGRAPHIC]: [demographic(person)] });
  await send(1);
  await site.approve("retransmission", DEMOGRAPHIC);
  await send(2);
  site.installation.control.$client.exec("update approvals set status = 'approved'");

  await expect(send(3)).rejects.toThrow("is already loaded");
  await site.approve("retransmission", DEMOGRAPHIC);
  expect(await send(3)).toMatchObject([{ replaced: 1 }]);
  expect(await site.coordinator.call(listApprovals)).toMatchObject([
    { status: "used" },
    { status: "used" },
  ]);
});

test("one survey's jobs run in turn, while another's go ahead", async () => {
  const { administrator, installation } = await openSite();
  for (const survey of ["03-0304-2", "03-0304-2", "20-0304-2"]) {
    await administrator.call(requestReports, { survey, type: "report" });
  }
  const claimed = [1, 2, 3].map((worker) => claimNext(installation, worker)?.survey);
  expect(claimed).toEqual(["03-0304-2", "20-0304-2", undefined]);
});

test("a save waits for a load without holding up reads, which see none of the load", async () => {
  const site = await openSite();
  await site.coordinator.load({ [DEMOGRAPHIC]: [demographic(1)] });
  const { id, version } = await site.clerk.find(DEMOGRAPHIC, ssn(1));
  const finishLoad = startLoad(site);

  const saving = site.clerk.call(saveRecord, { record: id, version, values: { gender: "M" } });
  await nextTurn();
  expect(await site.coordinator.stored(DEMOGRAPHIC)).toEqual([demographic(1)]);
  finishLoad();
  expect(await saving).toMatchObject({ changed: 1 });
});

test("a save that runs out of patience is told what it waited for, as every page is", async () => {
  const site = await openSite();
  await site.coordinator.load({ [DEMOGRAPHIC]: [demographic(1)] });
  enqueue(site.installation, { survey: SURVEY, task: { kind: "adopt-rules" }, author });
  claimNext(site.installation, WORKER);
  startLoad(site);
  expect((await site.clerk.call(getActivity)).working).toBe("New rules are being applied");
  const cause = { author, method: "online", summary: "" } as const;
  await expect(changeSurvey(site.survey, cause, () => 0, { patienceMs: 0 })).rejects.toMatchObject({
    code: "busy",
    message: expect.stringContaining("New rules are being applied. Nothing was saved"),
  });
});

test("a preview of new rules holds up no save, and leaves no copy behind", async () => {
  const desk = await openDesk([numbered(1)]);
  const { installation, survey, clerk } = desk.site;
  await desk.putRule("amend-rule", { number: "2", require: "grade == 'B'" });
  const task = { kind: "preview-rules" } as const;
  enqueue(installation, { survey: SURVEY, task, author });
  claimNext(installation, WORKER);
  expect((await clerk.call(getActivity)).working).toBeNull();

  const other = installation.connect(SURVEY_ID);
  onTestFinished(() => other.close());
  const saves: Promise<string>[] = [];
  const cause = { author, method: "online", summary: "" } as const;
  const onProgress = () =>
    saves.push(changeSurvey(other, cause, () => "saved", { patienceMs: -1 }));
  const { effect } = await performTask(survey, task, { author, onProgress });
  expect(effect).toMatchObject({ refused: 1 });
  expect(new Set(await Promise.all(saves))).toEqual(new Set(["saved"]));
  expect(readdirSync(installation.scratchFolder)).toEqual([]);
});

test("a change that fails halfway leaves nothing behind", async () => {
  const site = await openSite();
  await site.coordinator.load({ [DEMOGRAPHIC]: [demographic(1, { gender: "X" })] });
  const before = storedState(site.survey);
  const failing = changeSurvey(
    site.survey,
    { author, method: "initial", summary: "" },
    (writer) => {
      writer.startFormat(DEMOGRAPHIC);
      writer.settle();
      throw new Error("The disk is full");
    },
  );
  await expect(failing).rejects.toThrow("The disk is full");
  expect([storedState(site.survey), revalidatedState(site.survey)]).toEqual([before, before]);
});
