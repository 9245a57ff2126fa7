import { rmSync } from "node:fs";
import { formatIsoDay } from "@/lib/domain/calendar";
import { surveyKey } from "@/lib/domain/survey-key";
import type { Survey } from "@/lib/store/handles/survey";
import { audit, type Author } from "@/lib/store/installation/audit-log";
import { copyHistoryToLog } from "@/lib/store/installation/audit-search";
import { retentionOf } from "@/lib/store/installation/retention";
import { uploadPath } from "@/lib/store/installation/uploads";
import { listSubmissions } from "@/lib/store/submissions/submissions";
import { eraseFromControl, eraseSurveyTables, safetyCopies } from "@/lib/store/surveys/erase";
import { Refusal } from "@/lib/support/refusal";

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

function uploadsOf(survey: Survey): string[] {
  return listSubmissions(survey).flatMap(({ parts }) => parts.map(({ upload }) => upload));
}

/** An archive can hold the files of several surveys. It goes with the last of them. */
function ownUploads(survey: Survey): string[] {
  const { installation } = survey;
  const others = installation.surveyIds().filter((id) => surveyKey(id) !== survey.key);
  const shared = new Set(others.flatMap((id) => uploadsOf(installation.survey(id))));
  return uploadsOf(survey).filter((upload) => !shared.has(upload));
}

/**
 * The database is emptied and not removed: other processes have it open, and would go on reading a
 * removed file. It goes last, so that after a crash the survey is still listed, and can be finished.
 */
export function destroySurvey(survey: Survey, by: Author): void {
  const { installation, key } = survey;
  requireDestroyable(survey);
  copyHistoryToLog(survey);
  const own = ownUploads(survey);

  eraseFromControl(survey, own, by);
  for (const upload of own) rmSync(uploadPath(installation, upload), { force: true });
  for (const copy of safetyCopies(survey)) rmSync(copy, { force: true });
  eraseSurveyTables(survey);
  const summary = "Destroyed the survey, with its uploads and reports";
  audit(installation, by, { topic: "retention", summary, survey: key });
}
