import { writeFileSync } from "node:fs";
import path from "node:path";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { formatCount } from "@/lib/engine/rules/wording";
import type { SurveyId } from "@/lib/engine/survey-context";
import type { TableRow } from "@/lib/engine/table";
import { Random } from "@/lib/sample/random";
import { medianOf, timesAtMost, type Recorder } from "../support/figures";
import { runNode } from "../support/processes";
import {
  fileOf,
  readLines,
  writeLines,
  type SurveyOnDisk,
  type Workshop,
} from "../support/workshop";

export interface PayrollFacts extends SurveyId {
  schools: string[];
  jobs: string[];
  jobsNeedingAddress: string[];
  states: string[];
}

interface Outcome {
  seconds: number;
  rejected: number[];
}

const RUNS = 3;
const LAST_LINE_WITH_ADDRESS = 43;

function factsOf({ survey, schoolFile }: SurveyOnDisk): PayrollFacts {
  const rows = (id: string): readonly TableRow[] =>
    builtInCatalog().table(id, survey.year)?.content?.rows ?? [];
  return {
    ...survey,
    schools: readLines(schoolFile)
      .slice(1)
      .map((line) => line.split(",")[1] ?? ""),
    jobs: rows("job-codes").flatMap(({ code }) => code ?? []),
    states: rows("states").flatMap(({ code }) => code ?? []),
    jobsNeedingAddress: rows("eeo5-lines")
      .filter(({ line }) => Number(line) >= 1 && Number(line) <= LAST_LINE_WITH_ADDRESS)
      .flatMap(({ job }) => job ?? []),
  };
}

export async function rejectRules(workshop: Workshop, record: Recorder): Promise<void> {
  const [records, fewer] = [workshop.scaled(1_000_000), workshop.scaled(50_000)];
  const sample = workshop.staff(workshop.scaled(100_000));
  const payroll = readLines(fileOf(sample, "staff-payroll"));
  // Drawn at random, so that no contender gains from neighbours being alike.
  const random = new Random(1, "payroll");
  const folder = workshop.scratch();
  const [file, facts] = [path.join(folder, "payroll.txt"), path.join(folder, "facts.json")];
  writeLines(
    file,
    Array.from({ length: records }, () => random.pick(payroll)),
  );
  writeFileSync(facts, JSON.stringify(factsOf(sample)));

  const contest = async (script: string, ...more: string[]): Promise<Outcome> => {
    let rejected: number[] = [];
    const seconds = await medianOf(RUNS, async () => {
      const outcome = JSON.parse(await runNode([script, file, facts, ...more])) as Outcome;
      rejected = outcome.rejected;
      return outcome.seconds;
    });
    return { seconds, rejected };
  };
  const ours = await contest("bench/dist/edit-payroll.js");
  const ajv = await contest("bench/peers/ajv.js");
  const duckdb = await contest("bench/peers/duckdb.js");
  const tableschema = await contest("bench/peers/tableschema.js", String(fewer));

  const work = `Reject rules on ${formatCount(records)} payroll records`;
  record(timesAtMost(`${work}, against ajv`, ours.seconds, ajv.seconds, 1.25));
  record(timesAtMost("The same, against DuckDB", ours.seconds, duckdb.seconds, 1));
  const lead = tableschema.seconds / fewer / (ours.seconds / records);
  record({
    work: `The same, against tableschema on ${formatCount(fewer)} of them`,
    measured: `${lead.toFixed(0)} times its rate`,
    target: { text: "At least 20 times", isMet: lead >= 20 },
  });
  const agrees = ({ rejected }: Outcome, among = records): boolean =>
    rejected.join() === ours.rejected.filter((line) => line < among).join();
  record({
    work: "Records rejected",
    measured: formatCount(ours.rejected.length),
    target: {
      text: "The same by all four",
      isMet: agrees(ajv) && agrees(duckdb) && agrees(tableschema, fewer),
    },
  });
}
