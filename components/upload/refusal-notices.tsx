import { Clock } from "lucide-react";
import type { ReactNode } from "react";
import { useActor } from "@/components/data/actor";
import { useAction, useOperation } from "@/components/data/use-operation";
import { WithdrawButton } from "@/components/shared/cycle/approval-list";
import { Badge } from "@/components/ui/badge";
import { DialogButton, FormDialog } from "@/components/ui/dialog";
import { TextArea, textOf } from "@/components/ui/fields";
import { Notice } from "@/components/ui/notice";
import { listApprovals, requestApproval } from "@/lib/api/operations/submissions";
import { may } from "@/lib/domain/access/roles";
import { APPROVAL_KINDS, type ApprovalKind } from "@/lib/domain/submission";
import { parseSurveyKey } from "@/lib/domain/survey-key";
import { formatInstant } from "@/lib/support/eastern-time";
import { namesOf, type RefusedFormat } from "./admission";

export const APPROVAL_POLL_MS = 3000;

const KIND_NAMES: Record<ApprovalKind, string> = {
  retransmission: "a retransmission",
  "late-batch": "a batch update after the close",
};

interface Refused {
  survey: string;
  refused: readonly RefusedFormat[];
}

function Approval({ survey, refused, kind }: Refused & { kind: ApprovalKind }): ReactNode {
  const isOwnToGive = may(useActor(), "administer", parseSurveyKey(survey)?.district);
  const request = useAction(requestApproval);
  const { data: approvals = [] } = useOperation(
    listApprovals,
    {},
    { refetchInterval: APPROVAL_POLL_MS },
  );
  const latest = refused.map(({ format }) =>
    approvals.find(
      (each) => each.survey === survey && each.format === format && each.kind === kind,
    ),
  );
  const unasked = refused.filter((_, index) => latest[index]?.status !== "pending");
  const declined = latest.find((each) => each?.status === "declined");
  const ask = async (form: FormData): Promise<void> => {
    for (const { format } of unasked)
      await request.mutateAsync({ survey, format, kind, reason: textOf(form, "reason") });
  };

  if (unasked.length === 0)
    return (
      <>
        <span role="status">
          <Badge tone="plain" icon={Clock}>
            Waiting for an administrator
          </Badge>
        </span>
        <WithdrawButton approvals={latest.filter((each) => each !== undefined)} />
      </>
    );
  return (
    <>
      {declined?.decidedAt && (
        <span className="text-xs">
          {declined.decidedBy} declined on {formatInstant(declined.decidedAt)}.
        </span>
      )}
      <DialogButton
        small
        dialog={(close) => (
          <FormDialog
            title={`${isOwnToGive ? "Approve" : "Ask for"} ${KIND_NAMES[kind]}`}
            submitLabel={isOwnToGive ? "Approve" : "Send the request"}
            onSubmit={ask}
            onClose={close}
          >
            <p>This is for {namesOf(unasked)}. An approval serves for one file of its format.</p>
            <TextArea label="Reason" name="reason" required maxLength={1000} autoFocus />
          </FormDialog>
        )}
      >
        {isOwnToGive ? "Give approval" : "Ask for approval"}
      </DialogButton>
    </>
  );
}

/** One notice for each way out, so that a whole survey does not say the same thing ten times. */
export function RefusalNotices({ survey, refused }: Refused): ReactNode {
  return [undefined, ...APPROVAL_KINDS].map((kind) => {
    const alike = refused.filter(({ needs }) => needs === kind);
    const [first, ...others] = alike;
    return (
      first && (
        <Notice
          key={kind ?? "none"}
          tone="warn"
          action={kind && <Approval survey={survey} refused={alike} kind={kind} />}
        >
          {first.refusal} {others.length > 0 && `The same goes for ${namesOf(others)}.`}
        </Notice>
      )
    );
  });
}
