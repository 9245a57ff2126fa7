import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { applyBulkFix } from "@/lib/api/operations/records";
import { submitFiles } from "@/lib/api/operations/submissions";
import { closeCycle, openCycle } from "@/lib/cycle/closing/keep-calendar";
import { isFinished } from "@/lib/domain/job";
import { Random } from "@/lib/sample/random";
import { enqueue, getJob } from "@/lib/store/jobs/job-queue";
import { listSubmissions } from "@/lib/store/submissions/submissions";
import { SURVEY, SURVEY_ID } from "../support/api-client";
import { revalidatedState, storedState } from "../support/revalidation";
import { fetchOnce, startServer } from "../support/server-process";
import { Site } from "../support/site";
import { demographic, DEMOGRAPHIC, experience, EXPERIENCE, people } from "../support/staff-images";

// A real server's workers run the jobs that these tests queue, and are killed part of the way through.
// Each test begins where the one before it ended.

const PEOPLE = 4000;
const PATIENCE = { timeout: 50_000, interval: 5 };
const LONGEST_DELAY_MS = 250;
const random = new Random(Number(process.env.CRASH_SEED ?? 1), "crashes");

const site = new Site();
const { installation, coordinator } = site;
let server: Awaited<ReturnType<typeof startServer>>;

beforeAll(async () => {
  await site.prepare();
  site.now = new Date();
  openCycle(installation, SURVEY_ID);
  server = await startServer(installation.folder);
});
afterAll(async () => {
  await server?.stop();
  site.remove();
});

const health = async () => (await fetchOnce(`${server.url}/api/health`)).json();
const count = (from: string) => site.survey.statement(`select count(*) from ${from}`).pluck().get();
const untilEnded = (id: string) =>
  vi.waitUntil(() => isFinished(getJob(installation, id)) && getJob(installation, id), PATIENCE);

/** Read in one statement, so that all of it is of one moment. */
const state = () =>
  site.survey
    .statement(
      `select (select count(*) from changes) changes, (select count(*) from reports) reports,
        (select count(*) from findings) findings, count(*) records,
        count(*) filter (where status = 'accepted') accepted from records`,
    )
    .get();

function killWorker(pid: number) {
  try {
    process.kill(pid, "SIGKILL");
  } catch (error) {
    // An idle worker leaves by itself when its server dies.
    if (error.code !== "ESRCH") throw error;
  }
}

/** Kills at a seeded point of the job, and checks that it is applied wholly, and once. */
async function survives(victims: ("server" | "worker")[], queue: () => Promise<{ id: string }>) {
  const before = state();
  const { id } = await queue();
  const worker = await vi.waitUntil(() => getJob(installation, id).worker, PATIENCE);
  await sleep(random.between(0, LONGEST_DELAY_MS));
  if (victims.includes("server")) await server.stop("SIGKILL");
  if (victims.includes("worker")) killWorker(worker);
  const between = state();
  if (victims.includes("server")) server = await startServer(installation.folder);

  expect(await untilEnded(id)).toMatchObject({ status: "done" });
  const after = state();
  expect(after.changes).toBe(before.changes + 1);
  expect([before, after]).toContainEqual(between);
  expect(storedState(site.survey)).toEqual(revalidatedState(site.survey));
  return after;
}

async function submit(type: "initial" | "batch", format: string, images: string[] | Buffer) {
  const files = [await coordinator.stage(format, images)];
  return coordinator.call(submitFiles, { type, files, loadDespiteErrors: true });
}

test("a load survives the death of its worker, which is replaced, as the health check tells", async () => {
  const load = () => submit("initial", DEMOGRAPHIC, people(1, PEOPLE, demographic));
  expect(await survives(["worker"], load)).toMatchObject({ accepted: PEOPLE });
  await vi.waitFor(async () => {
    expect(await health()).toMatchObject({ status: "ready", workers: { ready: 3, restarts: 1 } });
  }, PATIENCE);
});

test("a batch survives the death of the server, though its worker lives on", async () => {
  const wrong = people(PEOPLE + 1, 2 * PEOPLE, (person) => demographic(person, { gender: "f" }));
  const after = await survives(["server"], () => submit("batch", DEMOGRAPHIC, wrong));
  expect(after).toMatchObject({ records: 2 * PEOPLE, accepted: PEOPLE });
});

test("a bulk fix survives the death of both", async () => {
  const fix = { format: DEMOGRAPHIC, rule: "10", field: "gender", sent: "f", value: "F" };
  const after = await survives(["server", "worker"], () => coordinator.call(applyBulkFix, fix));
  expect(after).toMatchObject({ records: 2 * PEOPLE, accepted: 2 * PEOPLE });
});

test("of two initial files that race for one format, one loads and the other is refused", async () => {
  const jobs = await Promise.all(
    [1, 2].map((person) => submit("initial", EXPERIENCE, [experience(person)])),
  );
  const ended = await Promise.all(jobs.map(({ id }) => untilEnded(id)));
  expect(ended.map(({ status }) => status).sort()).toEqual(["done", "failed"]);
  expect(ended.find(({ failure }) => failure).failure.message).toContain("approv");
  expect(listSubmissions(site.survey).filter(({ format }) => format === EXPERIENCE)).toHaveLength(
    1,
  );
  expect(count(`records where format = '${EXPERIENCE}'`)).toBe(1);
});

test("a close survives the death of its worker", async () => {
  await survives(["worker"], async () => {
    closeCycle(installation, SURVEY_ID);
    const author = { id: "test", name: "Test" };
    return enqueue(installation, { survey: SURVEY, task: { kind: "refresh" }, author });
  });
  expect(site.survey.isClosed()).toBe(true);
  expect(count("export_records")).toBe(state().accepted);
});
