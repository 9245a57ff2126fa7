import { newSecret } from "@/lib/access/secrets";
import { openCycle } from "@/lib/cycle/closing/keep-calendar";
import type { Mode } from "@/lib/domain/mode";
import { listUsers } from "@/lib/store/access/users";
import { Installation } from "@/lib/store/handles/installation";
import { findCalendarEntry } from "@/lib/store/installation/calendar";
import { modeOf } from "@/lib/store/installation/mode";
import { readSetting, writeSetting } from "@/lib/store/installation/settings";
import { Refusal } from "@/lib/support/refusal";
import { fillCollection, PERIODS } from "./collection-demo";
import { DemoClock } from "./demo-clock";
import { DEFAULT_DEMO_MODE, DEFAULT_STUDENTS } from "./demo-defaults";
import { fillDistrict } from "./district-demo";
import { demoModeIn } from "./sample-files";

export interface DemoOptions {
  /** Without it, a folder that was filled earlier is taken as it is. */
  mode?: Mode;
  /** The size of the student survey. */
  students?: number;
}

const FILL = { district: fillDistrict, collection: fillCollection };

/** A collection's cycles that ran out since the last run, unless a visitor closed them. */
function reopenCycles(installation: Installation): void {
  if (modeOf(installation) !== "collection") return;
  for (const period of PERIODS) {
    const entry = findCalendarEntry(installation, period);
    if (entry && !entry.closedAt) openCycle(installation, period);
  }
}

/** Fills an empty data folder with an invented district. One that was filled earlier keeps its data. */
export async function loadDemo(folder: string, options: DemoOptions): Promise<void> {
  const clock = new DemoClock();
  const installation = new Installation(folder, { clock: clock.now });
  const refuse = (holds: string): never => {
    throw new Refusal("conflict", `${folder} holds ${holds}. Choose an empty folder with --data.`);
  };
  try {
    if (readSetting(installation, "demo-password")) {
      const filledAs = demoModeIn(folder);
      if (filledAs && options.mode && options.mode !== filledAs) refuse(`the ${filledAs} demo`);
      reopenCycles(installation);
      return;
    }
    if (listUsers(installation).length > 0 || installation.surveyIds().length > 0)
      refuse("data that is not a finished demo's");

    const { mode = DEFAULT_DEMO_MODE, students = DEFAULT_STUDENTS[mode] } = options;
    const password = newSecret();
    await FILL[mode]({ installation, clock, students, password });
    writeSetting(installation, "demo-password", password);
  } finally {
    installation.close();
  }
}
