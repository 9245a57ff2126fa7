import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir, totalmem } from "node:os";
import path from "node:path";
import { Argument, program } from "commander";
import { check } from "./cases/check";
import { load } from "./cases/load";
import { thirtyNights, twoNights } from "./cases/nights";
import { rejectRules } from "./cases/reject-rules";
import { workingDay } from "./cases/working-day";
import { TABLE_HEAD, tableRow } from "./support/figures";
import { Workshop } from "./support/workshop";

const CASES = {
  "reject-rules": rejectRules,
  check,
  load,
  "two-nights": twoNights,
  "thirty-nights": thirtyNights,
  "working-day": workingDay,
};

async function run(
  chosen: string[],
  { scale, keep }: { scale: number; keep?: string },
): Promise<void> {
  if (!(scale > 0)) program.error("--scale takes a number above zero, such as 0.1.");
  const folder = keep ?? mkdtempSync(path.join(tmpdir(), "editcycle-bench-"));
  mkdirSync(folder, { recursive: true });
  const memory = Math.round(totalmem() / 2 ** 30);
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model ?? "CPU"}, ${memory} GB\n`,
  );
  console.log(TABLE_HEAD);
  try {
    for (const [name, measure] of Object.entries(CASES)) {
      if (chosen.length > 0 && !chosen.includes(name)) continue;
      await measure(new Workshop(folder, scale), (figure) => console.log(tableRow(figure)));
    }
  } finally {
    if (!keep) rmSync(folder, { recursive: true });
  }
}

await program
  .name("npm run bench --")
  .addArgument(new Argument("[cases...]", "all, if none is named").choices(Object.keys(CASES)))
  .option("--scale <share>", "the size of the data, against the largest district", Number, 1)
  .option("--keep <folder>", "keep the invented files there, for the next run")
  .action(run)
  .parseAsync();
