import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { jobSchema, TASK_KINDS } from "@/lib/domain/job";
import { performerOf } from "./perform-task";

test("each task of a survey has its file, and each file its task", async () => {
  const kinds = TASK_KINDS.filter((kind) => kind !== "inspect" && kind !== "collect");
  const files = readdirSync(new URL("tasks", import.meta.url));
  expect(files.sort()).toEqual(kinds.map((kind) => `${kind}.ts`).sort());
  for (const kind of kinds) expect(await performerOf(kind), kind).toBeTypeOf("function");
});

test.each([
  [{ kind: "export", format: "staff-payroll" }, { export: 7 }],
  [{ kind: "refresh" }, { reports: [1, 2] }],
  [{ kind: "destroy" }, {}],
])("the API's schema keeps the whole result of %j", (task, result) => {
  const job = {
    id: "1",
    survey: "03-0304-2",
    task,
    result,
    status: "done",
    progress: null,
    failure: null,
    requestedBy: "A",
    requestedAt: "then",
    finishedAt: "now",
  };
  expect(jobSchema.parse(job)).toEqual(job);
});
