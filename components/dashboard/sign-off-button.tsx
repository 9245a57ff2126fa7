"use client";

import { Signature } from "lucide-react";
import type { ReactNode } from "react";
import { useAction } from "@/components/data/use-operation";
import { DialogButton, FormDialog } from "@/components/ui/dialog";
import { TextArea, textOf } from "@/components/ui/fields";
import { Notice } from "@/components/ui/notice";
import { signOffSurvey } from "@/lib/api/operations/surveys";
import { errorsIn } from "@/lib/domain/counts";
import type { Dashboard } from "@/lib/domain/dashboard";
import { surveyTitle } from "@/lib/domain/survey-key";
import { counted, listOf } from "@/lib/engine/rules/wording";

export function SignOffButton({ dashboard }: { dashboard: Dashboard }): ReactNode {
  const signOff = useAction(signOffSurvey);
  const errors = errorsIn(dashboard.counts);
  const missing = dashboard.formats
    .filter(({ state }) => state === "awaited" || state === "held")
    .map(({ name }) => name);
  const dialog = (close: () => void): ReactNode => (
    <FormDialog
      title={`Sign off ${surveyTitle(dashboard)}`}
      submitLabel="Sign off"
      onClose={close}
      onSubmit={(form) =>
        signOff.mutateAsync({ survey: dashboard.key, note: textOf(form, "note") })
      }
    >
      <p>
        This records that you have reviewed the survey as it now stands. Corrections can still be
        made.
      </p>
      {errors > 0 && <Notice tone="warn">Still in error: {counted(errors, "record")}.</Notice>}
      {missing.length > 0 && <Notice tone="warn">Not loaded: {listOf(missing, "and")}.</Notice>}
      <TextArea label="Note (optional)" name="note" maxLength={1000} autoFocus />
    </FormDialog>
  );
  return (
    <DialogButton icon={Signature} dialog={dialog}>
      Sign off
    </DialogButton>
  );
}
