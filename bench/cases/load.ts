import path from "node:path";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { writeRaw, getElement } from "@/lib/engine/records/record-image";
import { formatCount } from "@/lib/engine/rules/wording";
import { bareInsertSeconds } from "../support/bare-insert";
import { BenchServer } from "../support/bench-server";
import {
  asTime,
  megabytesUnder,
  secondsTaken,
  timesAtMost,
  type Recorder,
} from "../support/figures";
import {
  LARGEST_DISTRICT,
  readLines,
  recordsIn,
  writeLines,
  type SurveyOnDisk,
  type Workshop,
} from "../support/workshop";

interface Load {
  seconds: number;
  accepted: number;
  stored: number;
  peak: { web: number; worker: number };
}

function loadAlone(workshop: Workshop, sample: SurveyOnDisk): Promise<Load> {
  return BenchServer.serving(workshop.scratch(), [sample], async (server) => {
    let accepted = 0;
    const seconds = await secondsTaken(async () => {
      for (const { totals } of await server.load(sample)) accepted += totals.accepted;
    });
    return { seconds, accepted, stored: server.storedMegabytes(), peak: server.peakMegabytes() };
  });
}

/** The same files, with a transaction code on every record that no rule allows. */
function spoiled(workshop: Workshop, sample: SurveyOnDisk): SurveyOnDisk {
  const folder = workshop.scratch();
  const files = sample.files.map((file) => {
    const edition = builtInCatalog().edition(file.format, sample.survey.year);
    if (!edition) throw new Error(`There is no pack for ${file.format}.`);
    const copy = path.join(folder, path.basename(file.path));
    const code = getElement(edition, "transaction");
    writeLines(
      copy,
      readLines(file.path).map((image) => writeRaw(image, code, "X")),
    );
    return { ...file, path: copy };
  });
  return { ...sample, files };
}

export async function load(workshop: Workshop, record: Recorder): Promise<void> {
  const students = workshop.scaled(LARGEST_DISTRICT);
  const sample = workshop.students("13", students);
  const millions = recordsIn(sample) / 1e6;
  const large = await loadAlone(workshop, sample);
  const work = `Upload to edited, loaded and validated, ${formatCount(recordsIn(sample))} records, against a bare insert`;
  record(timesAtMost(work, large.seconds, await bareInsertSeconds(workshop, sample), 3));
  record(megabytesUnder("The worker's peak memory in that load", large.peak.worker, 1024));
  record(megabytesUnder("The web process's", large.peak.web, 400));
  record({
    work: "Each million records, with their files as sent",
    measured: `${asTime(large.seconds / millions)}, ${(large.stored / millions).toFixed(0)} MB`,
  });

  const tenth = await loadAlone(workshop, workshop.students("13", Math.ceil(students / 10)));
  record(
    timesAtMost(
      "That load, against one of a tenth as many students",
      large.seconds,
      tenth.seconds,
      12,
    ),
  );

  const clean = workshop.students("13", Math.ceil(students / 10), 0);
  const failing = await loadAlone(workshop, spoiled(workshop, clean));
  if (failing.accepted > 0) throw new Error("Some spoiled records were accepted.");
  record(
    timesAtMost(
      `${formatCount(recordsIn(clean))} records that all fail, against the same clean`,
      failing.seconds,
      (await loadAlone(workshop, clean)).seconds,
      3,
    ),
  );
}
