"use client";

import { useMutation } from "@tanstack/react-query";
import { Eye } from "lucide-react";
import type { ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { Button } from "@/components/ui/button";
import { Dialog, DialogButtons } from "@/components/ui/dialog";
import { useFailureToast } from "@/components/ui/toast";
import { call } from "@/lib/api/client";
import { revealRecord } from "@/lib/api/operations/records";
import type { RecordDetail } from "@/lib/domain/workbench";
import type { Edition } from "@/lib/engine/edition";
import { Comparison } from "../comparison";
import { RawImage } from "../raw-image";

/** Shows a record's hidden values for as long as a dialog is open. The form stays masked. */
export function RevealButton({
  edition,
  record,
}: {
  edition: Edition;
  record: RecordDetail;
}): ReactNode {
  const { survey, can } = useSurvey();
  const failure = useFailureToast();
  const { mutate, reset, data, isPending } = useMutation({
    mutationFn: () => call(revealRecord, { survey, record: record.id }),
    gcTime: 0,
  });
  if (!can("reveal") || record.hidden.length === 0) return null;
  return (
    <>
      <Button
        icon={Eye}
        aria-haspopup="dialog"
        busy={isPending}
        onClick={() => mutate(undefined, failure)}
      >
        Reveal
      </Button>
      {data && (
        <Dialog wide title="The hidden values" onClose={reset}>
          <div className="divide-y overflow-hidden rounded-lg border">
            <Comparison
              label="Hidden values"
              fields={edition.fields.filter(({ id }) => record.hidden.includes(id))}
              versions={[["Value", data.image]]}
            />
            <RawImage edition={edition} image={data.image} inError={[]} />
          </div>
          <p className="text-muted">The audit log now shows that you looked at this record.</p>
          <DialogButtons>
            <Button variant="primary" autoFocus onClick={reset}>
              Hide
            </Button>
          </DialogButtons>
        </Dialog>
      )}
    </>
  );
}
