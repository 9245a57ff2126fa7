import { lateExtract, type LateExtract } from "@/lib/domain/extracts/late-extract";
import type { Survey } from "@/lib/store/handles/survey";
import { settingsOf } from "@/lib/store/installation/mode";
import { isExtractOnItsWay } from "@/lib/store/installation/work-under-way";
import { extractTimes } from "@/lib/store/submissions/nights";
import { lastSignOff } from "@/lib/store/surveys/sign-offs";

/** A held or rolled-back extract counts as having come. After a sign-off, none is late until another comes. */
export function lateExtractOf(survey: Survey): LateExtract | null {
  const { installation } = survey;
  const { mode, usualHour } = settingsOf(installation);
  if (mode !== "district") return null;

  const late = lateExtract(extractTimes(survey), usualHour, installation.now());
  if (!late || isExtractOnItsWay(survey)) return null;
  const signOff = lastSignOff(survey);
  return signOff && signOff.signedAt >= late.lastAt ? null : late;
}
