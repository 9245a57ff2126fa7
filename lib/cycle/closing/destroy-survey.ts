import { rmSync } from "node:fs";
import { formatIsoDay } from "@/lib/domain/calendar";
import { STILL_ON_DISK } from "@/lib/domain/retention";
import type { Survey } from "@/lib/store/handles/survey";
import type { Author } from "@/lib/store/installation/audit-log";
import { copyHistoryToLog } from "@/lib/store/installation/audit-search";
import { retentionOf } from "@/lib/store/installation/retention";
import { uploadPath } from "@/lib/store/installation/uploads";
import {
  eraseFromControl,
  eraseFromSafetyCopies,
  eraseSurveyTables,
  finishErasing,
} from "@/lib/store/surveys/erase";
import { uploadsOf } from "@/lib/store/surveys/survey-uploads";
import { Refusal } from "@/lib/support/refusal";
import { abandonedScratchFolders } from "@/lib/support/scratch-folder";

export function requireDestroyable(survey: Survey): void {
  const retention = retentionOf(survey);
  const refuse = (message: string): Refusal => new Refusal("conflict", message);
  if (!retention || retention.destruction) throw refuse("This survey has no records to destroy.");
  if (retention.hold) throw refuse(`This survey is on hold: ${retention.hold.reason}`);
  if (retention.state === "kept")
    throw refuse(`This survey must be kept until ${formatIsoDay(retention.keptUntil)}.`);
  if (survey.cycle().phase === "open")
    throw refuse("This survey's cycle is open. Close it on the calendar first.");
}

/**
 * The database is emptied and not removed: other processes have it open, and would go on reading a
 * removed file. It goes last, so that after a crash the survey is still listed, and can be finished.
 */
export function destroySurvey(survey: Survey, by: Author): void {
  const { installation } = survey;
  requireDestroyable(survey);
  copyHistoryToLog(survey);
  const uploads = uploadsOf(survey);

  eraseFromSafetyCopies(survey, uploads);
  eraseFromControl(survey, uploads, by);
  const files = uploads.own.map((upload) => uploadPath(installation, upload));
  for (const file of [...files, ...abandonedScratchFolders(installation.scratchFolder)])
    rmSync(file, { recursive: true, force: true });
  eraseSurveyTables(survey);
  if (!finishErasing(survey, by)) throw new Refusal("busy", STILL_ON_DISK);
}

export function isBeingDestroyed(survey: Survey): boolean {
  return retentionOf(survey)?.state === "destroying";
}

/** Takes up a destruction that a reader or a crash held up. It never erases what was sent since. */
export function finishDestruction(survey: Survey, by: Author): void {
  if (isBeingDestroyed(survey)) finishErasing(survey, by);
}
