import type { ReactNode } from "react";
import { Shell } from "@/components/shell/shell";
import { requireActor } from "@/lib/server/page-access";
import { services } from "@/lib/server/services";
import { modeOf } from "@/lib/store/installation/mode";
import { surveysInView } from "@/lib/workbench/dashboard/survey-summary";

export default async function SignedInLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const actor = await requireActor();
  const { installation } = services();
  return (
    <Shell
      actor={actor}
      mode={modeOf(installation)}
      initialSurveys={surveysInView(installation, actor)}
    >
      {children}
    </Shell>
  );
}
