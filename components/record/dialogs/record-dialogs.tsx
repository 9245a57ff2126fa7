"use client";

import { useState, type ReactNode } from "react";
import { useScope, useSurvey } from "@/components/data/survey";
import { useAction } from "@/components/data/use-operation";
import { useChangeToast } from "@/components/shared/changes/change-toast";
import { useOpened } from "@/components/shared/editing/merging-save";
import { FormDialog } from "@/components/ui/dialog";
import { TextArea, textOf, Tick } from "@/components/ui/fields";
import { Notice } from "@/components/ui/notice";
import { usePreference } from "@/components/ui/use-preference";
import { deleteRecord, reviewException } from "@/lib/api/operations/records";
import type { RecordDetail } from "@/lib/domain/workbench";
import type { Edition } from "@/lib/engine/edition";
import { Comparison } from "../comparison";
import { changesKey, changesPerson, schoolOutOfReach } from "../save-steps";
import type { ShownFinding } from "../shown-findings";
import type { Typing } from "../use-typing";
import { CarryChoice, LeftBehindNotice } from "./followers";

interface RecordDialogProps {
  record: RecordDetail;
  onClose: () => void;
}

interface ConfirmSaveProps extends RecordDialogProps {
  edition: Edition;
  typing: Typing;
  onConfirm: (carry: boolean) => void;
}

export function ConfirmSaveDialog({
  edition,
  record,
  typing,
  onConfirm,
  onClose,
}: ConfirmSaveProps): ReactNode {
  const [onlyKeys, setOnlyKeys] = usePreference("confirm-only-keys");
  const school = schoolOutOfReach(edition, typing, useScope());
  const offersToCarry = record.followers.count > 0 && changesPerson(edition, typing);
  const [carries, setCarries] = useState(true);
  return (
    <FormDialog
      title="Save this change?"
      submitLabel="Save"
      focusSubmit
      onSubmit={() => Promise.resolve(offersToCarry && carries).then(onConfirm)}
      onClose={onClose}
    >
      <div className="overflow-hidden rounded-lg border">
        <Comparison
          label="Before and after"
          fields={typing.changed}
          versions={[
            ["Before", record.maskedImage],
            ["After", typing.image],
          ]}
        />
      </div>
      {offersToCarry && (
        <CarryChoice followers={record.followers} carries={carries} onChoose={setCarries} />
      )}
      {!offersToCarry && changesKey(edition, typing) && (
        <Notice tone="warn">
          This changes the record&rsquo;s key.
          {edition.links.person.length > 0 &&
            " The person’s other records are not changed with it."}
        </Notice>
      )}
      {school !== undefined && (
        <Notice tone="warn">
          School {school} is not one of yours. Once this is saved, you will no longer see the
          record.
        </Notice>
      )}
      <Tick
        label="Ask me only when a key field changes"
        checked={onlyKeys === "yes"}
        onChange={({ target }) => setOnlyKeys(target.checked ? "yes" : "no")}
      />
    </FormDialog>
  );
}

export function DeleteDialog({
  record,
  onDeleted,
  onClose,
}: RecordDialogProps & { onDeleted: () => Promise<void> }): ReactNode {
  const { survey } = useSurvey();
  const remove = useAction(deleteRecord);
  const version = useOpened(record.version);
  const announce = useChangeToast();
  const isAccepted = record.status === "accepted";
  const verb = isAccepted ? "Delete" : "Discard";
  const confirm = async (): Promise<void> => {
    announce(
      isAccepted ? "Deleted" : "Discarded",
      await remove.mutateAsync({ survey, record: record.id, version }),
    );
    await onDeleted();
  };
  return (
    <FormDialog
      title={`${verb} this ${record.formatName} record?`}
      submitLabel={verb}
      danger
      focusSubmit
      onSubmit={confirm}
      onClose={onClose}
    >
      <p>
        <span className="font-semibold">{record.name}</span>{" "}
        <span className="font-mono text-[13px]">{record.key}</span>
      </p>
      <p className="text-muted">
        {isAccepted
          ? "It will no longer be part of the survey."
          : "It was never loaded, so this only takes it off the queue."}{" "}
        You can undo this from the History page.
      </p>
      <LeftBehindNotice followers={record.followers} />
    </FormDialog>
  );
}

export function AcceptDialog({
  record,
  finding,
  onClose,
}: RecordDialogProps & { finding: ShownFinding }): ReactNode {
  const { survey } = useSurvey();
  const review = useAction(reviewException);
  const seen = useOpened({ version: record.version, note: null });
  const announce = useChangeToast();
  const accept = async (form: FormData): Promise<void> => {
    announce(
      "Exception accepted",
      await review.mutateAsync({
        survey,
        record: record.id,
        rule: finding.rule,
        note: textOf(form, "note"),
        seen,
      }),
    );
  };
  return (
    <FormDialog
      title={`Accept exception ${finding.rule}`}
      submitLabel="Accept"
      onSubmit={accept}
      onClose={onClose}
    >
      <p>{finding.message}</p>
      <TextArea
        label="Why are these values right?"
        hint="The exception leaves the queue and the reports, and comes back if these values change."
        name="note"
        maxLength={1000}
        required
        autoFocus
      />
    </FormDialog>
  );
}
