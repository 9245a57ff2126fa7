"use client";

import { useState, type ReactNode, type SubmitEvent } from "react";
import { useSurvey, type LoadedEdition } from "@/components/data/survey";
import { useJob } from "@/components/data/use-job";
import { Button } from "@/components/ui/button";
import { DialogButtons } from "@/components/ui/dialog";
import { Tick } from "@/components/ui/fields";
import { ErrorNotice, Notice } from "@/components/ui/notice";
import { applyBulkFix } from "@/lib/api/operations/records";
import type { ValueGroups } from "@/lib/domain/workbench";
import { parseTyped } from "@/lib/engine/records/field-text";
import { findField } from "@/lib/engine/records/record-image";
import { counted, formatCount } from "@/lib/engine/rules/wording";
import { Effects, useChangeToast } from "../changes/change-toast";
import { FieldInput } from "../fields/field-input";
import { choicesOf, textOfRaw } from "../fields/field-values";

export interface BulkFixSubject {
  format: string;
  rule: string;
  school?: string;
}

export type ValueGroup = ValueGroups["groups"][number];

export interface BulkFixProps {
  subject: BulkFixSubject;
  loaded: LoadedEdition;
  onClose: () => void;
}

/** A value can be applied only after its effect has been previewed. */
export function BulkFixForm({
  subject,
  loaded,
  group,
  onClose,
}: BulkFixProps & { group: ValueGroup }): ReactNode {
  const { survey, id } = useSurvey();
  const field = findField(loaded.edition, group.field);
  const offered = group.saved ?? group.suggested;
  const [text, setText] = useState(field && offered !== null ? textOfRaw(offered, field) : "");
  const [remember, setRemember] = useState(false);
  const preview = useJob(applyBulkFix);
  const apply = useJob(applyBulkFix);
  const announce = useChangeToast();
  if (!field) return null;

  const typed = parseTyped(text, field);
  const fix =
    "raw" in typed
      ? { survey, ...subject, field: field.id, sent: group.sent, value: typed.raw, remember }
      : undefined;
  const effect = preview.variables?.value === fix?.value ? preview.data?.change : undefined;
  const isSame = fix?.value.trimEnd() === group.sent;
  const isUseless = isSame || effect?.changed === 0;
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    if (!fix || isUseless) return;
    if (!effect) return preview.mutate({ ...fix, preview: true });
    // Not in mutate's callback, which never runs if the fix has removed this form from the list.
    apply.mutateAsync(fix).then(
      ({ change }) => {
        announce(`Changed ${counted(change.changed, "record")}`, change);
        onClose();
      },
      () => undefined,
    );
  };

  return (
    <form className="flex flex-col gap-3" onSubmit={submit}>
      <div className="max-w-sm">
        <FieldInput
          field={field}
          label={`New ${field.name}`}
          text={text}
          onChange={setText}
          choices={choicesOf(field, loaded, id.district)}
          errors={"problem" in typed ? [typed.problem] : []}
        />
      </div>
      <Tick
        label="Offer this fix again after later uploads"
        checked={remember}
        onChange={({ target }) => setRemember(target.checked)}
      />
      <ErrorNotice error={preview.error ?? apply.error} />
      <div role="status" className="empty:hidden">
        {isSame && text !== "" && <Notice tone="warn">That is the value that was sent.</Notice>}
        {effect && (
          <Notice tone={effect.changed === 0 ? "warn" : "info"}>
            <p className="font-semibold">
              {effect.changed === 0
                ? "This value would correct none of them."
                : `This would change ${counted(effect.changed, "record")}.`}
              {effect.changed > 0 &&
                effect.skipped > 0 &&
                ` It would not help ${formatCount(effect.skipped)} more, which would be left alone.`}
            </p>
            <Effects change={effect} />
          </Notice>
        )}
      </div>
      <DialogButtons>
        <Button onClick={onClose}>Cancel</Button>
        <Button
          type="submit"
          variant="primary"
          disabled={!fix || isUseless}
          busy={preview.isPending || apply.isPending}
        >
          {effect?.changed ? `Change ${counted(effect.changed, "record")}` : "Preview"}
        </Button>
      </DialogButtons>
    </form>
  );
}
