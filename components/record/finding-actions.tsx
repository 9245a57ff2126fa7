"use client";

import { Check, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { newRecordPath } from "@/components/data/paths";
import { useSurvey } from "@/components/data/survey";
import { useAction } from "@/components/data/use-operation";
import { Button, ButtonLink } from "@/components/ui/button";
import { DialogButton } from "@/components/ui/dialog";
import { useFailureToast } from "@/components/ui/toast";
import { reviewException } from "@/lib/api/operations/records";
import type { RecordDetail } from "@/lib/domain/workbench";
import { AcceptDialog } from "./dialogs/record-dialogs";
import type { ShownFinding } from "./shown-findings";
import { remedyIdOf } from "./use-record-focus";

/** What can be done about a finding besides changing this record. */
export function FindingActions({
  record,
  finding,
}: {
  record: RecordDetail;
  finding: ShownFinding;
}): ReactNode {
  const { survey } = useSurvey();
  const failure = useFailureToast();
  const review = useAction(reviewException);
  if (finding.acceptance) {
    const seen = { note: finding.acceptance.note };
    return (
      <Button
        small
        busy={review.isPending}
        onClick={() =>
          review.mutate(
            { survey, record: record.id, rule: finding.rule, note: null, seen },
            failure,
          )
        }
      >
        Reopen
      </Button>
    );
  }
  return (
    <>
      {!finding.cause &&
        finding.lacking.map(({ format, formatName }, index) => (
          <ButtonLink
            key={format}
            id={index === 0 ? remedyIdOf(finding.rule) : undefined}
            small
            icon={Plus}
            href={newRecordPath(survey, format, record.id)}
          >
            Add the {formatName} record
          </ButtonLink>
        ))}
      {finding.kind === "exception" && (
        <DialogButton
          small
          icon={Check}
          dialog={(close) => <AcceptDialog record={record} finding={finding} onClose={close} />}
        >
          Accept with a note
        </DialogButton>
      )}
    </>
  );
}
