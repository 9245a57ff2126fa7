import { Ban, Check, Undo2 } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { useActor } from "@/components/data/actor";
import { surveyPath } from "@/components/data/paths";
import { useAction } from "@/components/data/use-operation";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { useFailureToast, useToast } from "@/components/ui/toast";
import type { OutputOf } from "@/lib/api/operation";
import { decideApproval, withdrawApproval } from "@/lib/api/operations/submissions";
import { may } from "@/lib/domain/access/roles";
import type { ApprovalKind } from "@/lib/domain/submission";
import { parseSurveyKey, surveyTitle } from "@/lib/domain/survey-key";
import { listOf } from "@/lib/engine/rules/wording";
import { formatInstant } from "@/lib/support/eastern-time";

type Approval = OutputOf<typeof decideApproval>;

const KINDS: Record<ApprovalKind, { label: string; effect: string }> = {
  retransmission: {
    label: "Second initial file",
    effect:
      "The new file will replace this format's records. Those that come again keep their history.",
  },
  "late-batch": {
    label: "Batch update after the close",
    effect: "The batch will change a survey whose cycle has closed.",
  },
};

const STATUSES: Record<Approval["status"], ReactNode> = {
  pending: <Badge tone="warn">Waiting</Badge>,
  approved: <Badge tone="good">Approved, not yet used</Badge>,
  used: (
    <Badge tone="plain" icon={Check}>
      Approved and used
    </Badge>
  ),
  declined: (
    <Badge tone="plain" icon={Ban}>
      Declined
    </Badge>
  ),
  withdrawn: (
    <Badge tone="plain" icon={Undo2}>
      Withdrawn
    </Badge>
  ),
};

function Decision({ approval }: { approval: Approval }): ReactNode {
  const decide = useAction(decideApproval);
  const toast = useToast();
  const { onError } = useFailureToast();
  const buttonFor = (approved: boolean): { busy: boolean; onClick: () => void } => ({
    busy: decide.isPending && decide.variables.approved === approved,
    onClick: () => {
      const title = `${approved ? "Approved" : "Declined"} the request for ${approval.formatName}`;
      decide
        .mutateAsync({ approval: approval.id, approved, seen: { status: approval.status } })
        .then(() => toast({ title }), onError);
    },
  });
  return (
    <div className="flex gap-2">
      <Button {...buttonFor(false)}>Decline</Button>
      {!approval.obstacle && (
        <Button variant="primary" {...buttonFor(true)}>
          Approve
        </Button>
      )}
    </div>
  );
}

export function WithdrawButton({ approvals }: { approvals: readonly Approval[] }): ReactNode {
  const withdraw = useAction(withdrawApproval);
  const toast = useToast();
  const { onError } = useFailureToast();
  const names = listOf(
    approvals.map(({ formatName }) => formatName),
    "and",
  );
  const what = approvals.some(({ status }) => status === "approved") ? "approval" : "request";
  const withdrawAll = async (): Promise<void> => {
    for (const { id } of approvals) await withdraw.mutateAsync({ approval: id });
    toast({ title: `Withdrew the ${what} for ${names}` });
  };
  return (
    <Button
      small
      aria-label={`Withdraw the ${what} for ${names}`}
      busy={withdraw.isPending}
      onClick={() => void withdrawAll().catch(onError)}
    >
      Withdraw
    </Button>
  );
}

function ApprovalItem({ approval }: { approval: Approval }): ReactNode {
  const {
    survey,
    districtName,
    formatName,
    kind,
    reason,
    status,
    requestedBy,
    requestedAt,
    decidedBy,
    decidedAt,
    obstacle,
  } = approval;
  const actor = useActor();
  const id = parseSurveyKey(survey);
  const isPending = status === "pending";
  return (
    <li className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2 px-4 py-3">
      <div className="min-w-0 flex-1 basis-72">
        <p>
          <span className="font-semibold">
            {KINDS[kind].label}: {formatName}
          </span>{" "}
          ·{" "}
          <Link href={surveyPath(survey)} prefetch={false} className="link">
            {districtName}, {id ? surveyTitle(id) : survey}
          </Link>
        </p>
        <p className="my-0.5 break-words">
          <q>{reason}</q>
        </p>
        <p className="text-xs text-muted">
          Asked by {requestedBy}, {formatInstant(requestedAt)}.{" "}
          {decidedAt
            ? `${status === "withdrawn" ? "Withdrawn" : "Decided"} by ${decidedBy ?? "an administrator"}, ${formatInstant(decidedAt)}.`
            : KINDS[kind].effect}
        </p>
        {obstacle && <p className="text-xs text-warn">{obstacle}</p>}
      </div>
      {isPending && may(actor, "administer", id?.district) ? (
        <Decision approval={approval} />
      ) : (
        <div className="flex items-center gap-3">
          {obstacle ? <Badge tone="warn">Can no longer be used</Badge> : STATUSES[status]}
          {(isPending || status === "approved") && <WithdrawButton approvals={[approval]} />}
        </div>
      )}
    </li>
  );
}

export function ApprovalList({ approvals }: { approvals: readonly Approval[] }): ReactNode {
  return (
    <ul className="divide-y">
      {approvals.map((approval) => (
        <ApprovalItem key={approval.id} approval={approval} />
      ))}
    </ul>
  );
}
