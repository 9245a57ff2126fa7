import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useJob } from "@/components/data/use-job";
import { DialogButton, FormDialog } from "@/components/ui/dialog";
import { JobProgress } from "@/components/ui/progress";
import { useToast } from "@/components/ui/toast";
import { rollBackExtract } from "@/lib/api/operations/submissions";
import { sumDifferences } from "@/lib/domain/extracts/extract-outcome";
import { describeSavesSince } from "@/lib/domain/extracts/extract-wording";
import { counted, listOf } from "@/lib/engine/rules/wording";
import { formatInstant } from "@/lib/support/eastern-time";
import type { Extract } from "./extracts";

function effectsOf({ receipts }: Extract): string {
  const { added, changed, deleted } = sumDifferences(receipts).lines;
  const effects = [
    added > 0 && `${counted(added, "record")} that it added will go`,
    changed > 0 && `${counted(changed, "record")} that it changed will be as before`,
    deleted > 0 && `${counted(deleted, "record")} that it removed will come back`,
  ].filter((effect) => effect !== false);
  return effects.length > 0
    ? `${listOf(effects, "and")}.`
    : "It changed no record, so none will change now.";
}

export function TakeBackButton({ extract }: { extract: Extract }): ReactNode {
  const { survey } = useSurvey();
  const toast = useToast();
  const rollback = useJob(rollBackExtract);
  const name = `the extract of ${formatInstant(extract.submittedAt)}`;
  const takeBack = async (): Promise<void> => {
    const result = await rollback.mutateAsync({ survey, change: extract.change });
    toast({
      title: `Took back ${name}`,
      body: describeSavesSince(result.rollback),
    });
  };
  return (
    <DialogButton
      small
      icon={Undo2}
      dialog={(close) => (
        <FormDialog
          title={`Take back ${name}?`}
          submitLabel="Take it back"
          danger
          onSubmit={takeBack}
          onClose={close}
        >
          <p>{effectsOf(extract)}</p>
          <p>
            Corrections saved since then are kept. One made to a record that only this extract had
            is listed as a clash. To have the extract again, send its files again.
          </p>
          {rollback.isPending && <JobProgress job={rollback.job} />}
        </FormDialog>
      )}
    >
      Take back
    </DialogButton>
  );
}
