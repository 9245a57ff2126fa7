"use client";

import { useState, type ReactNode } from "react";
import { useEdition, useSurvey } from "@/components/data/survey";
import { useOperation } from "@/components/data/use-operation";
import { Button } from "@/components/ui/button";
import { Dialog, DialogButtons } from "@/components/ui/dialog";
import { Loaded } from "@/components/ui/loaded";
import { Notice } from "@/components/ui/notice";
import { groupFindings } from "@/lib/api/operations/records";
import type { ValueGroups } from "@/lib/domain/workbench";
import { findRule } from "@/lib/engine/finding";
import { findField } from "@/lib/engine/records/record-image";
import { ruleInWords } from "@/lib/engine/rules/returned-rule";
import { counted } from "@/lib/engine/rules/wording";
import { textOfRaw } from "../fields/field-values";
import { BulkFixForm, type BulkFixProps, type ValueGroup } from "./bulk-fix-form";

type Mistake = Pick<ValueGroup, "field" | "sent">;

function nameOf({ field, sent }: Mistake): string {
  return `${field} ${sent}`;
}

function Groups({
  found: { groups, more },
  opensOn,
  ...props
}: BulkFixProps & { found: ValueGroups; opensOn?: Mistake }): ReactNode {
  const { edition } = props.loaded;
  const [chosen, setChosen] = useState(opensOn && nameOf(opensOn));
  const group =
    groups.find((each) => nameOf(each) === chosen) ??
    groups.find(({ saved }) => saved !== null) ??
    groups[0];
  if (!group) {
    return (
      <>
        <Notice tone="plain">
          These findings turn on values that differ for each person, so they are corrected one at a
          time.
        </Notice>
        <DialogButtons>
          <Button onClick={props.onClose}>Close</Button>
        </DialogButtons>
      </>
    );
  }
  return (
    <>
      <p className="text-muted">{findRule(edition, props.subject.rule)?.message}</p>
      <fieldset>
        <legend className="mb-1 text-[13px] font-medium">Value sent</legend>
        <div className="max-h-52 divide-y overflow-y-auto rounded-lg border">
          {groups.map((each) => {
            const field = findField(edition, each.field);
            return (
              <label
                key={nameOf(each)}
                className="flex items-center gap-3 px-3 py-1.5 text-[13px] has-checked:bg-accent-wash"
              >
                <input
                  type="radio"
                  name="group"
                  checked={each === group}
                  onChange={() => setChosen(nameOf(each))}
                />
                <span className="flex-1">
                  {field?.name} is{" "}
                  <span className="font-mono font-semibold whitespace-pre">
                    {field && each.sent ? textOfRaw(each.sent, field) : "blank"}
                  </span>
                </span>
                {(each.saved ?? each.suggested) !== null && (
                  <span className="text-xs text-accent">
                    {each.saved === null ? "Fix suggested" : "Fix saved"}
                  </span>
                )}
                <span className="w-24 text-right">{counted(each.count, "record")}</span>
              </label>
            );
          })}
        </div>
        {more > 0 && (
          <p className="mt-1 text-xs text-muted">{counted(more, "rarer value")} not shown.</p>
        )}
      </fieldset>
      <BulkFixForm key={nameOf(group)} group={group} {...props} />
    </>
  );
}

interface BulkFixDialogProps extends Omit<BulkFixProps, "loaded"> {
  /** The queue that it was opened from has a filter that a bulk fix ignores. */
  isWiderThanQueue?: boolean;
  opensOn?: Mistake;
}

export function BulkFixDialog({
  subject,
  isWiderThanQueue,
  opensOn,
  onClose,
}: BulkFixDialogProps): ReactNode {
  const { survey, id } = useSurvey();
  const edition = useEdition(subject.format, id.year);
  const groups = useOperation(groupFindings, { survey, ...subject }, { gcTime: 0 });
  return (
    <Dialog
      wide
      title={`Bulk fix: ${edition.data?.edition.format.name ?? ""} ${ruleInWords(subject.rule)}`}
      onClose={onClose}
    >
      {isWiderThanQueue && (
        <Notice tone="info">
          A bulk fix reaches every record{subject.school && " of this school"} that breaks the rule
          with the value that you choose, whatever the finding’s age and whoever has it. The counts
          below are of all of them, so they may be higher than the queue’s.
        </Notice>
      )}
      <Loaded query={edition}>
        {(loaded) => (
          <Loaded query={groups}>
            {(found) => (
              <Groups
                subject={subject}
                loaded={loaded}
                found={found}
                opensOn={opensOn}
                onClose={onClose}
              />
            )}
          </Loaded>
        )}
      </Loaded>
    </Dialog>
  );
}
