import type { ReactNode } from "react";
import { FieldChanges } from "@/components/shared/changes/history-parts";
import { Badge } from "@/components/ui/badge";
import type { Tone } from "@/components/ui/notice";
import { Panel } from "@/components/ui/page";
import { formatFte } from "@/lib/domain/fte";
import { AGREEMENT_NAMES, type Agreement } from "@/lib/domain/state/reconciliation";
import type { RecordAtState } from "@/lib/domain/state/record-at-state";
import type { RecordDetail } from "@/lib/domain/workbench";

const TONES: Record<Agreement, Tone> = {
  agree: "good",
  notSent: "plain",
  rejectedByState: "bad",
  differs: "warn",
  onlyAtState: "warn",
};

function whatItHolds({ standing, holds, isAwaited }: RecordAtState, isAccepted: boolean): string {
  if (!isAccepted)
    return holds === "nothing"
      ? "Only accepted records are sent."
      : "The state has a record with this key. Unless this one is corrected, the next transmission deletes it.";
  if (standing === "agree")
    return isAwaited ? "The state has yet to answer." : "The state holds it just as it is here.";
  if (holds === "nothing") return "The state does not hold it. It goes in the next transmission.";
  if (holds === "unknown")
    return "The state holds its key, with values that it has not told. It goes in the next transmission.";
  return `The state ${isAwaited ? "was sent" : "holds"} other values. Ours go in the next transmission.`;
}

function whatFteItHas({ fte, holds }: RecordAtState): string | undefined {
  if (fte.ours === fte.state || holds === "unknown") return undefined;
  if (holds === "nothing") return `Its ${formatFte(fte.ours)} FTE is not at the state.`;
  return `The state has ${formatFte(fte.state)} FTE for it, and we have ${formatFte(fte.ours)}.`;
}

export function AtStatePanel({ record: { atState, status } }: { record: RecordDetail }): ReactNode {
  if (!atState) return null;
  const { standing, isAwaited, fields } = atState;
  const fte = whatFteItHas(atState);
  const badge =
    standing === "agree" && isAwaited ? (
      <Badge tone="info">Sent</Badge>
    ) : (
      <Badge tone={TONES[standing]}>{AGREEMENT_NAMES[standing]}</Badge>
    );
  return (
    <Panel title="At the state" actions={badge}>
      <div className="flex flex-col gap-1 px-4 py-2 text-[13px]">
        {fte && <p className="font-semibold">{fte}</p>}
        <p>{whatItHolds(atState, status === "accepted")}</p>
        {fields.length > 0 && (
          <div>
            <p className="text-xs text-muted">The state&apos;s value → ours</p>
            <FieldChanges fields={fields} />
          </div>
        )}
      </div>
    </Panel>
  );
}
