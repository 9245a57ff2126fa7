import { formatCount } from "@/lib/engine/rules/wording";
import { bareInsertSeconds } from "../support/bare-insert";
import { medianOf, secondsTaken, timesAtMost, type Recorder } from "../support/figures";
import { EDITCYCLE, runNode } from "../support/processes";
import { fileOf, recordsIn, type Workshop } from "../support/workshop";

const SOME_REJECTED = 1;
const DEPENDENCIES = ["commander", "yaml", "zod", "@marcbachmann/cel-js"];

function checkSeconds(...parameters: string[]): Promise<number> {
  return secondsTaken(() =>
    runNode([EDITCYCLE, "check", ...parameters], { mayExit: [0, SOME_REJECTED] }),
  );
}

export async function check(workshop: Workshop, record: Recorder): Promise<void> {
  const staff = workshop.scaled(100_000);
  const sample = workshop.staff(staff);
  const files = sample.files.map(({ path }) => path);
  record(
    timesAtMost(
      `\`check\` on ${formatCount(staff)} employees (${formatCount(recordsIn(sample))} records), against a bare insert`,
      await medianOf(3, () => checkSeconds(...files, "--schools", sample.schoolFile)),
      await medianOf(3, () => bareInsertSeconds(workshop, sample)),
      1.5,
    ),
  );

  const small = fileOf(workshop.staff(50), "staff-payroll");
  const imports = DEPENDENCIES.map((name) => `import "${name}";`).join("");
  record(
    timesAtMost(
      "`check` on 50 records, against Node loading its dependencies",
      await medianOf(9, () => checkSeconds(small)),
      await medianOf(9, () =>
        secondsTaken(() => runNode(["--input-type=module", "--eval", imports])),
      ),
      2,
    ),
  );
}
