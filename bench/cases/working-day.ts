import { setTimeout as sleep } from "node:timers/promises";
import { awaitJob } from "@/lib/api/await-job";
import { call, send } from "@/lib/api/client";
import { downloadReport, requestReports } from "@/lib/api/operations/reports";
import { surveyKey } from "@/lib/domain/survey-key";
import { formatCount } from "@/lib/engine/rules/wording";
import { LISTING_FORMS } from "@/lib/reports/report";
import { BenchServer } from "../support/bench-server";
import { ACTIONS, Clerk, type Action } from "../support/clerk";
import {
  asTime,
  megabytesUnder,
  percentile,
  secondsTaken,
  timesAtMost,
  type Recorder,
} from "../support/figures";
import { keepWorking } from "../support/keep-working";
import { LARGEST_DISTRICT, recordsIn, type SurveyOnDisk, type Workshop } from "../support/workshop";

const SMALL_DISTRICT = 1200;
const MIDDLING_DISTRICT = 20_000;
const WARM_UPS = 20;
const REQUESTS = 100;
const ROUNDS = 3;
const CLERKS = 50;
const QUIET_SECONDS = 20;

/**
 * Each clerk's 95th percentile. They take turns, so that a slow spell of the machine falls on all
 * alike. A turn is long and its start is not timed, or one would pay for the garbage of another.
 */
async function slowEnds(clerks: readonly Clerk[], action: Action): Promise<number[]> {
  const timed = clerks.map((clerk) => ({ clerk, times: [] as number[] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { clerk, times } of timed) {
      for (let sent = 0; sent < WARM_UPS + REQUESTS; sent++) {
        const seconds = await secondsTaken(await clerk.prepare(action));
        if (sent >= WARM_UPS) times.push(seconds);
      }
    }
  }
  return timed.map(({ times }) => percentile(times, 0.95));
}

/** Each clerk acts once a second. */
async function crowd(
  clerk: Clerk,
  until: Promise<unknown>,
): Promise<{ slowEnd: number; sent: number; failed: number }> {
  const { times, failures } = await keepWorking(clerk, ACTIONS, CLERKS, until);
  const failed = failures.length;
  return { slowEnd: percentile(times, 0.95), sent: times.length + failed, failed };
}

async function validationReport(
  server: BenchServer,
  sample: SurveyOnDisk,
  record: Recorder,
): Promise<void> {
  const [survey, connection] = [surveyKey(sample.survey), server.as(sample.survey)];
  const request = { survey, type: "validate" as const, formats: ["student-course"] };
  const { reports } = await awaitJob(await call(requestReports, request, connection), connection);
  for (const form of LISTING_FORMS) {
    let bytes = 0;
    const seconds = await secondsTaken(async () => {
      const wanted = {
        survey,
        report: String(reports[0]),
        role: "validation-report" as const,
        form,
      };
      const { body } = await send(downloadReport, wanted, connection);
      await body?.pipeTo(new WritableStream({ write: (chunk) => void (bytes += chunk.length) }));
    });
    record({
      work: `Its course validation report as ${form}`,
      measured: `${asTime(seconds)}, ${(bytes / 2 ** 20).toFixed(0)} MB`,
    });
  }
  record(megabytesUnder("The web process's peak memory by then", server.peakMegabytes().web, 400));
}

export async function workingDay(workshop: Workshop, record: Recorder): Promise<void> {
  const large = workshop.students("13", workshop.scaled(LARGEST_DISTRICT));
  const small = workshop.students("20", SMALL_DISTRICT);
  const middling = workshop.students("03", MIDDLING_DISTRICT);
  const latecomer = workshop.students("21", SMALL_DISTRICT);

  await BenchServer.serving(
    workshop.scratch(),
    [large, small, middling, latecomer],
    async (server) => {
      const clerkAt = ({ survey }: SurveyOnDisk): Promise<Clerk> =>
        Clerk.at(surveyKey(survey), server.as(survey));
      await server.load(middling);
      const alone = await secondsTaken(() => server.load(small));
      const clerks = await clerkAt(middling);
      await slowEnds([clerks], "Save");

      const quiet = await crowd(clerks, sleep(QUIET_SECONDS * 1000));
      const loading = server.load(large);
      const [busy, meanwhile] = await Promise.all([
        crowd(clerks, loading),
        sleep(QUIET_SECONDS * 1000).then(() => secondsTaken(() => server.load(latecomer))),
      ]);
      const work = `${CLERKS} clerks of ${formatCount(MIDDLING_DISTRICT)} students while another district loads ${formatCount(recordsIn(large))} records`;
      record(
        timesAtMost(`${work}, against no load; 95th percentile`, busy.slowEnd, quiet.slowEnd, 3),
      );
      record({
        work: "Their requests that failed",
        measured: `${busy.failed + quiet.failed} of ${formatCount(busy.sent + quiet.sent)}`,
        target: { text: "None", isMet: busy.failed + quiet.failed === 0 },
      });
      record({
        work: "A third district's small upload meanwhile",
        measured: `${asTime(meanwhile)}; ${asTime(alone)} alone`,
      });

      const [atLarge, atSmall] = [await clerkAt(large), await clerkAt(small)];
      for (const action of ACTIONS) {
        const against = `${action} at the large district, against ${formatCount(recordsIn(small))} records; 95th percentile`;
        const [measured = NaN, baseline = NaN] = await slowEnds([atLarge, atSmall], action);
        record(timesAtMost(against, measured, baseline, 2));
      }
      await validationReport(server, large, record);
    },
  );
}
