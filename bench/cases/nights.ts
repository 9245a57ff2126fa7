import { rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { ApiError } from "@/lib/api/client";
import type { FileOutcome } from "@/lib/domain/submission";
import { surveyKey } from "@/lib/domain/survey-key";
import { formatCount } from "@/lib/engine/rules/wording";
import { bareInsertSeconds } from "../support/bare-insert";
import { BenchServer } from "../support/bench-server";
import { Clerk } from "../support/clerk";
import {
  asTime,
  megabytesUnder,
  percentile,
  secondsTaken,
  timesAtMost,
  type Figure,
  type Recorder,
} from "../support/figures";
import { keepWorking } from "../support/keep-working";
import { LARGEST_DISTRICT, recordsIn, type SurveyOnDisk, type Workshop } from "../support/workshop";
import { stateExchange } from "./state-exchange";

const SAVES_A_SECOND = 5;
/** The clerks start before the extract does, so that it has corrections to keep. */
const HEAD_START_SECONDS = 10;
const LONGEST_SAVE_SECONDS = 2;
const NIGHTS = 30;
/** Thirty nights of the largest district would take too long, so they are of this share of it. */
const MONTH_SHARE = 0.1;
const MOST_GROWTH = 0.5;
const REST_MS = 3000;

interface Extract {
  seconds: number;
  outcomes: FileOutcome[];
}

async function send(server: BenchServer, night: SurveyOnDisk): Promise<Extract> {
  let outcomes: FileOutcome[] = [];
  const seconds = await secondsTaken(async () => (outcomes = await server.load(night, "extract")));
  return { seconds, outcomes };
}

function linesThatDiffer({ outcomes }: Extract): number {
  return outcomes.reduce((sum, { differences }) => {
    if (!differences) throw new Error("A file was not compared with the last extract.");
    const { added, changed, deleted } = differences.lines;
    return sum + added + changed + deleted;
  }, 0);
}

/** The extract withdrew the student, or changed the record between its opening and its save. */
function wasOvertaken(failure: unknown): boolean {
  return failure instanceof ApiError && ["not-found", "conflict"].includes(failure.failure.code);
}

function savesMeanwhile({ times, failures }: Awaited<ReturnType<typeof keepWorking>>): Figure[] {
  const failed = failures.filter((failure) => !wasOvertaken(failure)).length;
  const longest = percentile(times, 1);
  return [
    {
      work: `The longest of ${formatCount(times.length)} saves meanwhile, at ${SAVES_A_SECOND} a second`,
      measured: `${asTime(longest)}; median ${asTime(percentile(times, 0.5))}`,
      target: { text: `At most ${LONGEST_SAVE_SECONDS} s`, isMet: longest <= LONGEST_SAVE_SECONDS },
    },
    {
      work: "Saves that failed",
      measured: `${failed}, apart from ${failures.length - failed} of records that the extract had just changed or removed`,
      target: { text: "None", isMet: failed === 0 },
    },
  ];
}

/** A district's own installation, with every student format and every reference file. */
export async function twoNights(workshop: Workshop, record: Recorder): Promise<void> {
  const students = workshop.scaled(LARGEST_DISTRICT);
  const [firstNight, secondNight] = workshop.twoNights(students);
  const bareInsert = await bareInsertSeconds(workshop, firstNight);

  await BenchServer.serving(workshop.scratch(), [firstNight], async (server) => {
    const first = await send(server, firstNight);
    const size = `${formatCount(students)} students, ${formatCount(recordsIn(firstNight))} records`;
    record(
      timesAtMost(
        `A first extract of ${size}, against a bare insert`,
        first.seconds,
        bareInsert,
        2.5,
      ),
    );

    const { survey } = firstNight;
    const clerk = await Clerk.at(surveyKey(survey), server.as(survey));
    await keepWorking(clerk, ["Save"], SAVES_A_SECOND, sleep(HEAD_START_SECONDS * 1000));
    const sending = send(server, secondNight);
    const saves = await keepWorking(clerk, ["Save"], SAVES_A_SECOND, sending);
    const second = await sending;
    const percent = ((100 * linesThatDiffer(second)) / recordsIn(firstNight)).toFixed(1);
    const work = `The next night's, reordered and ${percent} percent different, against the first`;
    record(timesAtMost(work, second.seconds, first.seconds, 1 / 3));
    savesMeanwhile(saves).forEach(record);
    record(megabytesUnder("The worker's peak memory in both", server.peakMegabytes().worker, 1024));

    const repeat = await send(server, secondNight);
    if (linesThatDiffer(repeat) > 0) throw new Error("The same files were found to differ.");
    record({ work: "The same extract again", measured: asTime(repeat.seconds) });

    // Going back a night changes as many lines as going on would, and spares inventing a third.
    const folder = workshop.scratch();
    await stateExchange(
      { server, night: firstNight, firstLoadSeconds: first.seconds, folder },
      record,
    );
    rmSync(folder, { recursive: true });
  });
}

/** Older files are compressed after an extract's job has ended, which a real day leaves time for. */
async function megabytesAtRest(server: BenchServer): Promise<number> {
  for (let last = -1; ; await sleep(REST_MS)) {
    const megabytes = server.storedMegabytes();
    if (megabytes === last) return megabytes;
    last = megabytes;
  }
}

export async function thirtyNights(workshop: Workshop, record: Recorder): Promise<void> {
  const students = workshop.scaled(LARGEST_DISTRICT * MONTH_SHARE);
  const nextNight = workshop.nightly(students);
  const firstNight = nextNight();

  await BenchServer.serving(workshop.scratch(), [firstNight], async (server) => {
    await send(server, firstNight);
    const before = await megabytesAtRest(server);
    for (let night = 0; night < NIGHTS; night++) await send(server, nextNight());
    const after = await megabytesAtRest(server);
    const growth = after / before - 1;
    const asSent = server.storedMegabytes("uploads");
    record({
      work: `What ${NIGHTS} more nights add to the data folder, at ${formatCount(students)} students`,
      measured: `${before.toFixed(0)} MB to ${after.toFixed(0)} MB, with ${asSent.toFixed(0)} MB of files as sent: ${(100 * growth).toFixed(0)} percent`,
      target: { text: "At most half", isMet: growth <= MOST_GROWTH },
    });
  });
}
