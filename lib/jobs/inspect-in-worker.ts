import { resultOfKind, type Task } from "@/lib/domain/job";
import type { InspectedFile } from "@/lib/domain/submission";
import type { Installation } from "@/lib/store/handles/installation";
import type { Author } from "@/lib/store/installation/audit-log";
import { enqueue, untilFinished } from "@/lib/store/jobs/job-queue";
import { Refusal } from "@/lib/support/refusal";

/** Says what an upload holds, without the web process having to read it. */
export async function inspectInWorker(
  installation: Installation,
  inspection: Omit<Task<"inspect">, "kind">,
  author: Author,
): Promise<InspectedFile[]> {
  const task = { kind: "inspect", ...inspection } as const;
  const { id } = enqueue(installation, { survey: null, task, author });
  const job = await untilFinished(installation, id);
  const result = resultOfKind("inspect", job);
  if (result) return result.inspected;
  throw new Refusal("unreadable", job.failure?.message ?? "The file could not be inspected.");
}
