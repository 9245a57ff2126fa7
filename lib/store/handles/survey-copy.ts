import path from "node:path";
import { openDatabase } from "@/db/open-database";
import type { CalendarEntry } from "@/lib/domain/calendar";
import { withScratchFolder } from "@/lib/support/scratch-folder";
import { OpenSurvey } from "./open-survey";
import type { Survey } from "./survey";

/** A copy made in several steps would start again after each save. */
const IN_ONE_STEP = { progress: () => 2 ** 31 - 1 };

/** Lends a copy of a survey, for long work that is not to be kept and so need hold up no save. */
export function withCopyOf<T>(
  survey: Survey,
  work: (copy: Survey) => Promise<T>,
  supposedDates?: CalendarEntry,
): Promise<T> {
  const { installation, id, db } = survey;
  return withScratchFolder(async (folder) => {
    const file = path.join(folder, "survey.sqlite");
    await db.$client.backup(file, IN_ONE_STEP);
    const copy = new OpenSurvey(installation, id, openDatabase(file, "survey"), supposedDates);
    try {
      const cacheSize = Number(db.$client.pragma("cache_size", { simple: true }));
      copy.db.$client.pragma(`cache_size = ${cacheSize}`);
      return await work(copy);
    } finally {
      copy.close();
    }
  }, installation.scratchFolder);
}
