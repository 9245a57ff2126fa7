import type { UseMutationResult } from "@tanstack/react-query";
import { useState } from "react";
import type { z } from "zod";
import { awaitJob } from "@/lib/api/await-job";
import { call } from "@/lib/api/client";
import type { InputOf, Operation, OutputOf } from "@/lib/api/operation";
import type { Job } from "@/lib/domain/job";
import { useWrite } from "./use-operation";

type JobOperation = Operation<Operation["input"], z.ZodType<Job>>;

/** Starts a job and follows it to its end. `job` is its latest state while it is under way. */
export function useJob<Op extends JobOperation>(
  op: Op,
): UseMutationResult<NonNullable<OutputOf<Op>["result"]>, Error, InputOf<Op>> & { job?: Job } {
  const [job, setJob] = useState<Job>();
  const mutation = useWrite(op, async (input: InputOf<Op>) =>
    awaitJob(await call(op, input), undefined, setJob),
  );
  return { ...mutation, job: mutation.isPending ? job : undefined };
}
