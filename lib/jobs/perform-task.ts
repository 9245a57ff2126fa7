import type { Performer } from "@/lib/cycle/writing/change-for-job";
import type { JobResult, Task, TaskKind } from "@/lib/domain/job";
import type { Survey } from "@/lib/store/handles/survey";

/** An upload is inspected, and answers are collected, before their survey is known. */
export type SurveyTaskKind = Exclude<TaskKind, "inspect" | "collect">;
export type SurveyTask = Task<SurveyTaskKind>;

/** What a file of `./tasks` exports as `perform`. */
export type Perform<Kind extends SurveyTaskKind> = (
  survey: Survey,
  task: Task<Kind>,
  performer: Performer,
) => Promise<JobResult<Kind>>;

/** Found by name, since the browser reads the table of tasks and must not import their code. */
export async function performerOf<Kind extends SurveyTaskKind>(kind: Kind): Promise<Perform<Kind>> {
  const file = (await import(`./tasks/${kind}.ts`)) as { perform: Perform<Kind> };
  return file.perform;
}

export async function performTask<Kind extends SurveyTaskKind>(
  survey: Survey,
  task: Task<Kind> & { kind: Kind },
  performer: Performer,
): Promise<JobResult<Kind>> {
  const perform = await performerOf<Kind>(task.kind);
  return perform(survey, task, performer);
}
