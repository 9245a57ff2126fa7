import { cookies } from "next/headers";
import type { ReactNode } from "react";
import { LAST_SURVEY_COOKIE } from "@/components/shell/last-survey";
import { Shell } from "@/components/shell/shell";
import { requireActor } from "@/lib/server/page-access";
import { services } from "@/lib/server/services";
import { modeOf } from "@/lib/store/installation/mode";
import { latestChangeId } from "@/lib/store/records/changes";
import { surveysInView } from "@/lib/workbench/dashboard/survey-summary";

export default async function SignedInLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const actor = await requireActor();
  const { installation } = services();
  const surveys = surveysInView(installation, actor);
  const revisions = Object.fromEntries(
    surveys.map((each) => [each.key, latestChangeId(installation.survey(each))]),
  );
  return (
    <Shell
      actor={actor}
      mode={modeOf(installation)}
      initialSurveys={surveys}
      lastSurvey={(await cookies()).get(LAST_SURVEY_COOKIE)?.value}
      revisions={revisions}
    >
      {children}
    </Shell>
  );
}
