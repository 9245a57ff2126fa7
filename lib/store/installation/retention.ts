import { eq } from "drizzle-orm";
import { destructions, holds } from "@/db/control/retention-schema";
import { keptUntil, type RetainedSurvey } from "@/lib/domain/retention";
import { surveyTitle } from "@/lib/domain/survey-key";
import { easternClock } from "@/lib/support/eastern-time";
import { Refusal } from "@/lib/support/refusal";
import type { Survey } from "../handles/survey";
import { audited, type Author } from "./audit-log";

/** Undefined for a survey that has never had anything to keep. */
export function retentionOf(survey: Survey): RetainedSurvey | undefined {
  const { installation, id, key } = survey;
  const { control } = installation;
  const hold = control.select().from(holds).where(eq(holds.survey, key)).get() ?? null;
  const about = {
    survey: key,
    district: id.district,
    title: surveyTitle(id),
    keptUntil: keptUntil(id.year),
    hold,
  };
  if (survey.isStarted()) {
    const isPast = easternClock(installation.now()).date > about.keptUntil;
    return { ...about, state: hold ? "held" : isPast ? "due" : "kept", destruction: null };
  }
  const destruction = control.select().from(destructions).where(eq(destructions.survey, key)).get();
  return (
    destruction && {
      ...about,
      state: destruction.isFinished ? "destroyed" : "destroying",
      destruction,
    }
  );
}

/** A reason of null lifts the hold. */
export function setHold(survey: Survey, reason: string | null, by: Author): void {
  const { installation, key } = survey;
  const { control } = installation;
  if (!survey.isStarted()) throw new Refusal("conflict", "This survey has no records to keep.");
  const summary = reason === null ? "Lifted the hold" : `Put the survey on hold: ${reason}`;
  const change = (): void => {
    control.delete(holds).where(eq(holds.survey, key)).run();
    if (reason === null) return;
    control
      .insert(holds)
      .values({ survey: key, reason, by: by.name, at: installation.timestamp() })
      .run();
  };
  audited(installation, by, change, () => ({ topic: "retention", summary, survey: key }));
}
