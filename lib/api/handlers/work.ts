import { changeSurvey } from "@/lib/cycle/writing/change-survey";
import type { SurveyWriter } from "@/lib/cycle/writing/survey-writer";
import type { Job, Task, TaskKind } from "@/lib/domain/job";
import { beginLongRead, inReadTransaction } from "@/lib/store/handles/transactions";
import { enqueue } from "@/lib/store/jobs/job-queue";
import type { ChangeMethod } from "@/lib/store/records/changes";
import { SurveyView } from "@/lib/workbench/survey-view";
import type { SurveyCall } from "../handler";

// The ways in which a handler reaches a survey.

/** Reads in one transaction, so that every count of an answer is from the same moment. */
export function read<T>({ survey, scope }: SurveyCall, look: (view: SurveyView) => T): T {
  return inReadTransaction(survey, () => look(new SurveyView(survey, scope)));
}

/** The same through a connection of its own, for reading that lets other requests in meanwhile. */
export async function readAtLength<T>(
  { survey: shared, scope }: SurveyCall,
  look: (view: SurveyView) => Promise<T>,
): Promise<T> {
  const { survey, release } = beginLongRead(shared);
  try {
    return await look(new SurveyView(survey, scope));
  } finally {
    release();
  }
}

/** Makes a small change at once. */
export function write<T>(
  { installation, survey, actor }: SurveyCall,
  method: ChangeMethod,
  work: (writer: SurveyWriter) => T,
): Promise<T> {
  return changeSurvey(
    installation.writableSurvey(survey.id),
    { author: actor, method, summary: "" },
    work,
  );
}

/** Leaves anything that may take long to a worker. */
export function queue<Kind extends TaskKind>(
  { installation, survey, actor }: Omit<SurveyCall, "scope">,
  task: Task & { kind: Kind },
): Job<Kind> {
  return enqueue<Kind>(installation, { survey: survey.key, task, author: actor });
}
