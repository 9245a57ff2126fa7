import fc from "fast-check";
import { records } from "@/db/survey/schema";
import { deleteRecord, saveRecord } from "@/lib/cycle/correcting/edit-online";
import { submitFiles } from "@/lib/cycle/loading/submit-files";
import { changeSurvey } from "@/lib/cycle/writing/change-survey";
import { submissionRequestSchema } from "@/lib/domain/submission";
import { Refusal } from "@/lib/support/refusal";
import { SURVEY_ID } from "./api-client";
import { choose, fitting, pick, someValues } from "./random-steps";
import { noteSchools } from "./revalidation";
import type { Site } from "./site";

const AUTHOR = { id: "source", name: "The source" };

/** Without values, the record is deleted. */
export interface Save {
  pick: number;
  values: Record<string, string> | null;
}

export const randomSaves = fc.array(fc.record({ pick, values: fc.option(someValues) }), {
  maxLength: 2,
});

/** Whether it took effect. With the lock free, the change is committed before this returns. */
export function save({ survey }: Site, { pick, values }: Save) {
  const record = choose(survey.db.select().from(records).all(), pick);
  if (!record) return Promise.resolve(false);
  const at = { record: record.id, version: record.version };
  noteSchools(survey);
  const saving = changeSurvey(
    survey,
    { author: AUTHOR, method: "online", summary: "" },
    (writer) =>
      values
        ? saveRecord(writer, at, { values: fitting(record.format, values) }, null)
        : deleteRecord(writer, at, null),
  );
  noteSchools(survey);
  return saving.then(
    () => true,
    (error) => {
      if (!(error instanceof Refusal)) throw error;
      return false;
    },
  );
}

/**
 * Submits on a connection of its own, as a worker has, so that saves can be made while it judges.
 * Each time that the `stage` starts, the next of `rounds` is saved.
 */
export async function submitAmidSaves(
  site: Site,
  files: Record<string, string[]>,
  choices: object,
  stage: string,
  rounds: Save[][],
) {
  const { coordinator, installation } = site;
  const staged = [];
  for (const [format, lines] of Object.entries(files))
    staged.push(await coordinator.stage(format, lines));
  const request = submissionRequestSchema.parse({ ...choices, files: staged });
  const saves: Promise<boolean>[] = [];
  let starts = 0;
  const onProgress = ({ step }) => {
    if (step.startsWith(stage))
      saves.push(...(rounds[starts++] ?? []).map((each) => save(site, each)));
  };
  installation.writableSurvey(SURVEY_ID);
  noteSchools(site.survey);
  const worker = installation.connect(SURVEY_ID);
  const result = await submitFiles(worker, request, { author: AUTHOR, onProgress }).finally(() =>
    worker.close(),
  );
  noteSchools(site.survey);
  return {
    outcomes: result.files,
    starts,
    saved: (await Promise.all(saves)).filter(Boolean).length,
  };
}
