"use client";

import { TriangleAlert } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { queuePath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { Panel } from "@/components/ui/page";
import type { OpenClash } from "@/lib/domain/extracts/clash";
import { Candidates, ClashButtons } from "./clash-choices";
import { ClashStory } from "./clash-story";
import { ClashValues } from "./clash-values";
import { useSettle } from "./use-settle";

function ClashPanel({ clash }: { clash: OpenClash }): ReactNode {
  const { survey } = useSurvey();
  const router = useRouter();
  // The record may have been deleted again, and then its form must not stay on screen.
  const settling = useSettle(clash, (side) => {
    if (side === "ours" && clash.ourPart === "deleted")
      router.push(queuePath(survey, { view: "clashes" }));
  });
  return (
    <Panel
      className="border-warn!"
      title={
        <>
          <TriangleAlert aria-hidden className="size-4 text-warn" />
          {clash.kind === "unmatched"
            ? `Which record is ${clash.name ?? clash.key}?`
            : "The source disagrees with a correction"}
        </>
      }
      actions={<ClashButtons clash={clash} settling={settling} />}
    >
      <div className="flex flex-col gap-2 px-4 py-3 text-[13px]">
        <ClashStory clash={clash} />
        <ClashValues clash={clash} />
        <Candidates clash={clash} settling={settling} />
      </div>
    </Panel>
  );
}

export function RecordClashes({ clashes }: { clashes: readonly OpenClash[] }): ReactNode {
  return clashes.map((clash) => <ClashPanel key={clash.id} clash={clash} />);
}
