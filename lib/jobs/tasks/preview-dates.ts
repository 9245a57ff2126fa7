import { followCalendar } from "@/lib/cycle/closing/close-cycle";
import { effectsSinceNoted } from "@/lib/cycle/validating/finding-differences";
import { changeForJob } from "@/lib/cycle/writing/change-for-job";
import { noteOpenFindings } from "@/lib/store/findings/finding-comparison";
import type { Survey } from "@/lib/store/handles/survey";
import { withCopyOf } from "@/lib/store/handles/survey-copy";
import type { Perform } from "../perform-task";

const PREVIEW = { method: "system", summary: "Preview", trial: true } as const;

/** Says what other dates would do to a survey, and changes nothing. */
export const perform: Perform<"preview-dates"> = (survey, { dates }, performer) => {
  const rulesNow = survey.rules();
  const judge = (copy: Survey): ReturnType<typeof perform> =>
    changeForJob(copy, performer, PREVIEW, (writer) => {
      noteOpenFindings(copy);
      const { accepted, refused } = followCalendar(writer);
      return { effect: { accepted, refused, notes: [], rules: effectsSinceNoted(copy, rulesNow) } };
    });
  return withCopyOf(survey, judge, dates);
};
