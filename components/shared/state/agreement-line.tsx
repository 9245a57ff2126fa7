import type { ReactNode } from "react";
import { Notice, type Tone } from "@/components/ui/notice";
import { disagreeing, type Reconciliation } from "@/lib/domain/state/reconciliation";
import { describeAgreement } from "@/lib/domain/state/state-wording";

function toneOf({ formats, total }: Reconciliation): Tone {
  if (formats.every(({ proof }) => proof === "nothing-sent")) return "plain";
  if (disagreeing(total) > 0) return "warn";
  return formats.some(({ proof }) => proof === "unanswered") ? "info" : "good";
}

/** Whether the state holds what the district holds, in one line. */
export function AgreementLine({
  reconciliation,
  action,
}: {
  reconciliation: Reconciliation;
  action?: ReactNode;
}): ReactNode {
  return (
    <Notice tone={toneOf(reconciliation)} action={action}>
      <p role="status" className="font-medium">
        {describeAgreement(reconciliation)}
      </p>
    </Notice>
  );
}
