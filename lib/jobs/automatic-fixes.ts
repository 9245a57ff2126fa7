import { applyBulkFix } from "@/lib/cycle/correcting/bulk-fix";
import { changeSurvey } from "@/lib/cycle/writing/change-survey";
import type { Author, SurveyWriter } from "@/lib/cycle/writing/survey-writer";
import { isExtract, resultOfKind, type JobResult, type Task } from "@/lib/domain/job";
import type { Survey } from "@/lib/store/handles/survey";
import { savedFixesOf, type SavedFix } from "@/lib/store/installation/saved-fixes";
import { findJobResult, keepJobResult } from "@/lib/store/jobs/job-results";
import { logUnexpected } from "@/lib/support/log";
import { isRefusal } from "@/lib/support/refusal";

const AUTOMATIC_FIX: Author = { id: "automatic-fix", name: "Automatic fix" };

async function applyOnce(survey: Survey, fix: SavedFix, receipt: number): Promise<void> {
  const { format, rule, field, sent, value } = fix;
  // Committed with the change, so that a job which runs again after a crash goes on where it stopped.
  const job = JSON.stringify([receipt, format, rule, field, sent]);
  if (findJobResult(survey, job)) return;
  const work = (writer: SurveyWriter): void => {
    applyBulkFix(writer, { format, rule, field, sent, value, preview: false }, null);
    keepJobResult(survey, job, {});
  };
  try {
    await changeSurvey(survey, { author: AUTOMATIC_FIX, method: "bulk", summary: "" }, work, {
      patienceMs: Infinity,
    });
  } catch (error) {
    // A fix with nothing to correct is refused, and leaves no change. The extract stands either way.
    if (!isRefusal(error)) logUnexpected(error, { task: "automatic-fix", survey: survey.key });
  }
}

/** If a task has loaded an extract, applies each automatic fix as a bulk change of its own. */
export async function applyAutomaticFixes(
  survey: Survey,
  task: Task,
  result: JobResult,
): Promise<void> {
  const receipt = resultOfKind("submit", { task, result })?.files.find(
    ({ held }) => !held,
  )?.submission;
  if (!isExtract(task) || !receipt) return;
  const arrived = survey.arrivedFormats();
  for (const fix of savedFixesOf(survey))
    if (fix.automatic && arrived.includes(fix.format)) await applyOnce(survey, fix, receipt);
}
