import { Bookmark } from "lucide-react";
import type { ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useAction, useOperation } from "@/components/data/use-operation";
import { Button } from "@/components/ui/button";
import { Dialog, DialogButton, DialogButtons } from "@/components/ui/dialog";
import { Tick } from "@/components/ui/fields";
import { ErrorNotice } from "@/components/ui/notice";
import type { OutputOf } from "@/lib/api/operation";
import {
  listAllSavedFixes,
  removeSavedFix,
  setFixAutomatic,
} from "@/lib/api/operations/saved-fixes";
import { ruleInWords } from "@/lib/engine/rules/returned-rule";
import { formatInstant } from "@/lib/support/eastern-time";

type SavedFix = OutputOf<typeof listAllSavedFixes>[number];

function shown(raw: string): string {
  return raw.trim() ? `“${raw.trimEnd()}”` : "blank";
}

function FixRow({ fix }: { fix: SavedFix }): ReactNode {
  const { format, rule, field, sent } = fix;
  const mistake = {
    survey: useSurvey().survey,
    format,
    rule,
    field,
    sent,
    seen: { value: fix.value },
  };
  const turn = useAction(setFixAutomatic);
  const remove = useAction(removeSavedFix);
  const title = `${fix.fieldName}: ${shown(sent)} becomes ${shown(fix.value)}`;
  return (
    <li aria-label={title} className="flex flex-col gap-2 px-3 py-2">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-1">
        <div className="min-w-0 flex-1 basis-64">
          <p className="font-medium">{title}</p>
          <p className="text-xs text-muted">
            {fix.formatName} {ruleInWords(rule)}. Saved by {fix.savedBy} on{" "}
            {formatInstant(fix.savedAt)}
          </p>
        </div>
        <Tick
          label="Automatic"
          checked={turn.isPending || turn.isSuccess ? turn.variables.automatic : fix.automatic}
          onChange={({ target }) => turn.mutate({ ...mistake, automatic: target.checked })}
        />
        <Button
          small
          variant="quiet"
          busy={remove.isPending}
          onClick={() => remove.mutate(mistake)}
        >
          Remove
        </Button>
      </div>
      <ErrorNotice error={turn.error ?? remove.error} />
    </li>
  );
}

function SavedFixesDialog({
  fixes,
  onClose,
}: {
  fixes: readonly SavedFix[];
  onClose: () => void;
}): ReactNode {
  return (
    <Dialog wide title="Saved fixes" onClose={onClose}>
      {fixes.length === 0 ? (
        <p className="text-muted">
          None is saved. To save one, make a bulk fix and tick “Offer this fix again”.
        </p>
      ) : (
        <>
          <p className="text-muted">
            A saved fix is offered when its mistake comes again. An automatic one is applied to
            every school after each extract, as a change that can be undone from the history.
          </p>
          <ul className="max-h-96 divide-y overflow-y-auto rounded-lg border">
            {fixes.map((fix) => (
              <FixRow key={[fix.format, fix.rule, fix.field, fix.sent].join()} fix={fix} />
            ))}
          </ul>
        </>
      )}
      <DialogButtons>
        <Button onClick={onClose}>Close</Button>
      </DialogButtons>
    </Dialog>
  );
}

/** For a coordinator, since a fix that is made automatic reaches every school. */
export function SavedFixesButton(): ReactNode {
  const { survey, can } = useSurvey();
  const fixes = useOperation(listAllSavedFixes, { survey }, { enabled: can("coordinate") }).data;
  if (!fixes) return null;
  return (
    <DialogButton
      icon={Bookmark}
      dialog={(close) => <SavedFixesDialog fixes={fixes} onClose={close} />}
    >
      Saved fixes
    </DialogButton>
  );
}
