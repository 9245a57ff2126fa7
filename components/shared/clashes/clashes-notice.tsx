"use client";

import type { ReactNode } from "react";
import { queuePath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { counted } from "@/lib/engine/rules/wording";
import { useClashCount } from "./use-clash-count";

export function ClashesNotice(): ReactNode {
  const { survey } = useSurvey();
  const count = useClashCount();
  if (count === 0) return null;
  return (
    <Notice
      tone="warn"
      action={
        <ButtonLink small href={queuePath(survey, { view: "clashes" })}>
          See {counted(count, "clash", "clashes")}
        </ButtonLink>
      }
    >
      <strong className="font-semibold">
        The source disagrees with {counted(count, "correction")} made here.
      </strong>{" "}
      Its side is in force until someone decides.
    </Notice>
  );
}
