import { isDueForRefresh } from "@/lib/cycle/closing/close-cycle";
import { isBeingDestroyed } from "@/lib/cycle/closing/destroy-survey";
import { isBehindPacks } from "@/lib/cycle/validating/adopt-packs";
import type { Author } from "@/lib/cycle/writing/survey-writer";
import { reportWeekends, shiftIsoDay } from "@/lib/domain/calendar";
import { isFinished } from "@/lib/domain/job";
import { takeUpRelease } from "@/lib/rule-editing/release";
import type { Installation } from "@/lib/store/handles/installation";
import { sweepUploads } from "@/lib/store/installation/uploads";
import { enqueue, enqueueOnce, recentJobs } from "@/lib/store/jobs/job-queue";
import { latestChangeId } from "@/lib/store/records/changes";
import { easternClock } from "@/lib/support/eastern-time";
import { queueCollections } from "./schedule-collections";

const SCHEDULE: Author = { id: "schedule", name: "Editcycle" };

/** A survey that could not follow the active rules is tried again once its data has changed. */
export function queueAdoptions(installation: Installation, author: Author): void {
  for (const survey of installation.surveyIds().map((id) => installation.survey(id))) {
    if (!isBehindPacks(survey)) continue;
    const change = latestChangeId(survey);
    const occasion = `${survey.key} rules ${installation.packs.activeVersion()} after ${change}`;
    const task = { kind: "adopt-rules" } as const;
    enqueueOnce(installation, occasion, { survey: survey.key, task, author });
  }
}

/** Queues what is due: taking up new rules, an unfinished destruction, a close, reports and collections. */
export function queueScheduledWork(installation: Installation): void {
  takeUpRelease(installation);
  queueAdoptions(installation, SCHEDULE);
  const { date } = easternClock(installation.now());
  for (const id of installation.surveyIds()) {
    const survey = installation.survey(id);
    const { phase, calendar } = survey.cycle();
    const request = { survey: survey.key, author: SCHEDULE };
    const isIdle = (): boolean => recentJobs(installation, survey.key, 1).every(isFinished);

    if (isBeingDestroyed(survey) && isIdle())
      enqueue(installation, { ...request, task: { kind: "finish-destruction" } });
    if (isDueForRefresh(survey) && isIdle()) {
      enqueue(installation, { ...request, task: { kind: "refresh" } });
    }
    if (phase !== "open" || !calendar || survey.arrivedFormats().length === 0) continue;
    const weekend = reportWeekends(calendar).find(
      (first) => date === first || date === shiftIsoDay(first, 1),
    );
    if (weekend)
      enqueueOnce(installation, `${survey.key} ${weekend}`, {
        ...request,
        task: { kind: "weekend-reports" },
      });
  }
  queueCollections(installation, SCHEDULE);
  sweepUploads(installation);
}
