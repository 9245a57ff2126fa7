import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { formatRate } from "@/lib/engine/rules/wording";
import { HOLD_PERCENT } from "@/lib/engine/state-profile";
import { type Totals } from "@/lib/engine/totals";

/** Why a file is held. Its children are the buttons for what to do next. */
export function HeldNotice({
  totals: { submitted, accepted },
  children,
}: {
  totals: Totals;
  children?: ReactNode;
}): ReactNode {
  return (
    <Notice tone="warn" action={children && <div className="flex flex-wrap gap-2">{children}</div>}>
      {accepted === 0
        ? "Every record is in error, so there is none to load. Send the file again, or queue its errors to correct them here."
        : `${formatRate(submitted - accepted, submitted)} of the records are in error. At ${HOLD_PERCENT} percent or more, nothing is loaded until you choose to load the good records or send the file again.`}
    </Notice>
  );
}
