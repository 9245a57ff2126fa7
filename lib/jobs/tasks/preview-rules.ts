import { adoptPacks } from "@/lib/cycle/validating/adopt-packs";
import { changeForJob } from "@/lib/cycle/writing/change-for-job";
import { DRAFT } from "@/lib/domain/rulebook";
import { withCopyOf } from "@/lib/store/handles/survey-copy";
import type { Perform } from "../perform-task";

/** Says what the draft rules would do to a survey, and changes nothing. */
export const perform: Perform<"preview-rules"> = (survey, _task, performer) =>
  withCopyOf(survey, (copy) =>
    changeForJob(
      copy,
      performer,
      { method: "system", summary: "Preview", trial: true },
      (writer) => ({ effect: adoptPacks(writer, DRAFT) }),
    ),
  );
