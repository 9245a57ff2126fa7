import { useMutation } from "@tanstack/react-query";
import { Check, Undo2 } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { useAction, useRefreshAfter } from "@/components/data/use-operation";
import {
  describeEffects,
  usePreviews,
  type SurveyPreview,
} from "@/components/shared/cycle/survey-previews";
import { DialogButton, FormDialog } from "@/components/ui/dialog";
import { textOf } from "@/components/ui/fields";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/page";
import { Stamp } from "@/components/ui/stamp";
import { ActionsCell, Table } from "@/components/ui/table";
import { useToast } from "@/components/ui/toast";
import { call } from "@/lib/api/client";
import { activateRules, discardRuleEdits, previewRules } from "@/lib/api/operations/rules";
import type { RulebookOverview } from "@/lib/domain/rulebook";
import { describeFault } from "@/lib/engine/pack-format/pack-error";
import { counted } from "@/lib/engine/rules/wording";
import { formatSchoolYear } from "@/lib/engine/school-year";
import { DifferenceTable, HOW } from "./difference-table";
import { ReasonField } from "./edit-dialog";
import { draftEditionPath } from "./rulebook";
import { PreviewPanel } from "./preview-panel";

interface OfRulebook {
  rulebook: RulebookOverview;
}

function DiscardButton({
  rulebook: { edits, revision },
  index,
  label,
}: OfRulebook & { index: number; label: string }): ReactNode {
  const discard = useAction(discardRuleEdits);
  const discarded = edits.slice(index);
  const [first] = discarded;
  if (!first) return null;
  return (
    <DialogButton
      small
      variant="quiet"
      icon={Undo2}
      dialog={(close) => (
        <FormDialog
          title={`Discard ${counted(discarded.length, "change")}`}
          submitLabel="Discard"
          danger
          focusSubmit
          onSubmit={() => discard.mutateAsync({ from: first.id, revision })}
          onClose={close}
        >
          <ul className="list-disc pl-5">
            {discarded.map(({ id, summary }) => (
              <li key={id}>{summary}</li>
            ))}
          </ul>
        </FormDialog>
      )}
    >
      {label}
    </DialogButton>
  );
}

function PreviewSummary({ previews }: { previews: SurveyPreview[] | undefined }): ReactNode {
  if (!previews || previews.some(({ effect, error }) => !effect && !error))
    return <Notice tone="warn">You have not seen its effect on every open survey.</Notice>;
  const effects = previews.flatMap(({ effect }) => effect ?? []);
  const stuck = previews.length - effects.length;
  return (
    <Notice tone={stuck > 0 ? "warn" : "plain"}>
      {describeEffects(effects)}, in {counted(effects.length, "open survey")}.
      {stuck > 0 && ` ${counted(stuck, "survey")} cannot follow, and will stay as before.`}
    </Notice>
  );
}

interface ActivateDialogProps extends OfRulebook {
  previews: SurveyPreview[] | undefined;
  onClose: () => void;
}

function ActivateDialog({
  rulebook: { active, revision, edits },
  previews,
  onClose,
}: ActivateDialogProps): ReactNode {
  const refresh = useRefreshAfter(activateRules);
  const toast = useToast();
  const submit = async (form: FormData): Promise<void> => {
    const { version } = await call(activateRules, { revision, reason: textOf(form, "reason") });
    toast({
      title: `Version ${version} is active`,
      body: "The open surveys are being judged by it.",
    });
    void refresh();
  };
  return (
    <FormDialog
      title={`Activate version ${active + 1}`}
      submitLabel="Activate"
      onSubmit={submit}
      onClose={onClose}
    >
      <PreviewSummary previews={previews} />
      <ReasonField autoFocus defaultValue={edits.length === 1 ? edits[0]?.reason : ""} />
    </FormDialog>
  );
}

function EditionChanges({ rulebook: { changes, active } }: OfRulebook): ReactNode {
  return changes.map(({ format, formatName, year, how, differences }) => {
    const name = `${formatName} ${formatSchoolYear(year)}`;
    return (
      <details key={name} open={changes.length <= 3} className="border-t">
        <summary className="px-4 py-2 font-medium">
          {name} {HOW[how]}
        </summary>
        {differences.length > 0 && (
          <DifferenceTable
            label={`Changes to ${name}`}
            sides={[`Version ${active}`, "Draft"]}
            differences={differences}
          />
        )}
        {how !== "removed" && (
          <p className="px-4 pb-3 text-[13px]">
            <Link href={draftEditionPath(format, year)} prefetch={false} className="link">
              Open {name}
            </Link>
          </p>
        )}
      </details>
    );
  });
}

/** Keyed by the draft's revision, so that a preview never outlives the draft that it was of. */
export function DraftReview({ rulebook }: OfRulebook): ReactNode {
  const { edits, faults, warnings, isReleaseWaiting } = rulebook;
  const preview = useMutation({ mutationFn: () => call(previewRules, {}) });
  const followed = usePreviews(preview.data);
  const previews = preview.data && followed;
  return (
    <>
      {isReleaseWaiting && (
        <Notice tone="warn">
          This release of Editcycle has newer built-in packs, which are waiting in the draft because
          they do not fit with this installation&rsquo;s own files. Those are listed below.
          {faults.map((fault) => (
            <span key={describeFault(fault)} className="mt-1 block font-mono text-xs">
              {describeFault(fault)}
            </span>
          ))}
        </Notice>
      )}
      {warnings.map((warning) => (
        <Notice key={describeFault(warning)} tone="warn">
          {describeFault(warning)}
        </Notice>
      ))}
      <Panel
        title="Draft"
        description="Shared by all administrators. No survey is affected until it is activated."
        actions={
          <>
            <DiscardButton rulebook={rulebook} index={0} label="Discard all" />
            <DialogButton
              icon={Check}
              variant={previews ? "primary" : "secondary"}
              disabled={faults.length > 0}
              dialog={(close) => (
                <ActivateDialog rulebook={rulebook} previews={previews} onClose={close} />
              )}
            >
              Activate
            </DialogButton>
          </>
        }
      >
        {edits.length > 0 && (
          <Table
            stacks
            label="Changes in the draft"
            headings={["Change", "Reason", "Made", { hidden: "Actions" }]}
          >
            {edits.map(({ id, summary, reason, madeBy, madeAt }, index) => (
              <tr key={id} className="align-top">
                <th scope="row">{summary}</th>
                <td>{reason}</td>
                <td>
                  <Stamp at={madeAt} by={madeBy} />
                </td>
                <ActionsCell>
                  {index === edits.length - 1 && (
                    <DiscardButton rulebook={rulebook} index={index} label="Undo" />
                  )}
                </ActionsCell>
              </tr>
            ))}
          </Table>
        )}
        <EditionChanges rulebook={rulebook} />
      </Panel>
      {faults.length === 0 && (
        <PreviewPanel
          previews={previews}
          error={preview.error}
          onPreview={() => preview.mutate()}
        />
      )}
    </>
  );
}
