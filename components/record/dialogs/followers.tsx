"use client";

import type { ReactNode } from "react";
import { Tick } from "@/components/ui/fields";
import { Notice } from "@/components/ui/notice";
import type { RecordDetail } from "@/lib/domain/workbench";
import { counted } from "@/lib/engine/rules/wording";

type Followers = RecordDetail["followers"];

interface CarryChoiceProps {
  followers: Followers;
  carries: boolean;
  onChoose: (carries: boolean) => void;
}

/** Offered when a person's own record takes another identifier. */
export function CarryChoice({ followers, carries, onChoose }: CarryChoiceProps): ReactNode {
  const { count, elsewhere } = followers;
  return (
    <>
      {count > elsewhere && (
        <Tick
          label={`Give the new identifier to the person’s ${counted(count - elsewhere, "other record")} too`}
          hint="It is one change, and is undone as one. Clear this if they belong to someone else."
          checked={carries}
          onChange={({ target }) => onChoose(target.checked)}
        />
      )}
      {elsewhere > 0 && (
        <Notice tone="warn">
          {counted(elsewhere, "record")} outside your schools will keep the old identifier. A
          coordinator can change them all at once.
        </Notice>
      )}
    </>
  );
}

export function LeftBehindNotice({ followers: { count } }: { followers: Followers }): ReactNode {
  if (count === 0) return null;
  return (
    <Notice tone="warn">
      The person’s {counted(count, "other record")} will stay, and may be in error without this one.
    </Notice>
  );
}
