"use client";

import type { ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { Notice } from "@/components/ui/notice";
import { listStateFiles } from "@/lib/api/operations/state";
import { likelySetAside } from "@/lib/domain/state/state-file";
import { counted, formatCount } from "@/lib/engine/rules/wording";
import { HOLD_PERCENT } from "@/lib/engine/state-profile";
import { MarkButton } from "./mark-button";

/** An error file does not say whether the state loaded the rest, so someone has to. */
export function SetAsideHints(): ReactNode {
  const { data = [] } = useOperation(listStateFiles, { survey: useSurvey().survey });
  return likelySetAside(data).map((file) => (
    <Notice
      key={file.id}
      tone="warn"
      action={
        <MarkButton variant="secondary" files={[file]} suggested="not-loaded">
          Mark as set aside
        </MarkButton>
      }
    >
      The state refused {formatCount(file.refused)} of the {counted(file.lines, "record")} of{" "}
      {file.formatName}. At {HOLD_PERCENT}% or more it usually sets the whole file aside. If it did,
      mark it so, and the next file will be an initial file again.
    </Notice>
  ));
}
