"use client";

import { Upload } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { sendFile } from "@/components/data/send-file";
import { useAction } from "@/components/data/use-operation";
import { surveyName } from "@/components/shared/cycle/survey-previews";
import { DialogButton, FormDialog } from "@/components/ui/dialog";
import { FileField, textOf } from "@/components/ui/fields";
import { Loaded } from "@/components/ui/loaded";
import { Notice } from "@/components/ui/notice";
import { Page, Panel } from "@/components/ui/page";
import { importPacks } from "@/lib/api/operations/rules";
import type { RulebookOverview } from "@/lib/domain/rulebook";
import { counted } from "@/lib/engine/rules/wording";
import { formatSchoolYear } from "@/lib/engine/school-year";
import { DraftReview } from "./draft-review";
import { ReasonField } from "./edit-dialog";
import { draftEditionPath, useRulebook } from "./rulebook";
import { OwnFilesPanel, VersionsPanel } from "./version-panels";

function ImportDialog({ onClose }: { onClose: () => void }): ReactNode {
  const action = useAction(importPacks);
  const submit = async (form: FormData): Promise<void> => {
    const { id } = await sendFile(form.get("file") as File);
    await action.mutateAsync({ upload: id, reason: textOf(form, "reason") });
  };
  return (
    <FormDialog
      title="Import a pack"
      submitLabel="Import to the draft"
      onSubmit={submit}
      onClose={onClose}
    >
      <FileField
        label="File"
        name="file"
        accept=".zip"
        required
        autoFocus
        hint="A zip of one or more formats' folders, such as Export makes. Every file and example is checked first."
      />
      <ReasonField />
    </FormDialog>
  );
}

function SurveysBehind({ surveysBehind, active }: RulebookOverview): ReactNode {
  const working = surveysBehind.filter(({ obstacle }) => obstacle === null).length;
  return (
    <div aria-live="polite" className="flex flex-col gap-2 empty:hidden">
      {working > 0 && (
        <Notice tone="plain">
          Version {active} is being applied to {counted(working, "open survey")}.
        </Notice>
      )}
      {surveysBehind.map(
        ({ survey, version, obstacle }) =>
          obstacle && (
            <Notice key={survey} tone="warn">
              <strong className="font-semibold">
                {surveyName(survey)} is still judged by version {version}.
              </strong>{" "}
              {obstacle}
            </Notice>
          ),
      )}
    </div>
  );
}

function FormatsPanel({ formats }: RulebookOverview): ReactNode {
  return (
    <Panel
      title="Formats"
      description="Open an edition to change its rules, compare it, or start a new year from it."
    >
      <ul aria-label="Formats" className="gap-x-8 px-4 py-2 text-[13px] lg:columns-2">
        {formats.map(({ id, name, editions }) => (
          <li
            key={id}
            className="flex break-inside-avoid items-baseline justify-between gap-4 border-b border-line/60 py-1.5"
          >
            <span className="font-medium">{name}</span>
            <span className="flex flex-wrap justify-end gap-x-3">
              {editions.map(({ year, isOwn, isAmended }) => {
                const text =
                  formatSchoolYear(year) + (isOwn ? " (own)" : isAmended ? " (amended)" : "");
                return (
                  <Link
                    key={year}
                    href={draftEditionPath(id, year)}
                    prefetch={false}
                    aria-label={`${name} ${text}`}
                    className="link whitespace-nowrap"
                  >
                    {text}
                  </Link>
                );
              })}
            </span>
          </li>
        ))}
      </ul>
    </Panel>
  );
}

export function RulesScreen(): ReactNode {
  const query = useRulebook();
  return (
    <Page
      title="Rules"
      description="Changes gather in a draft. Preview it on the open surveys, then activate it. They apply to every district."
      actions={
        <DialogButton icon={Upload} dialog={(close) => <ImportDialog onClose={close} />}>
          Import a pack
        </DialogButton>
      }
    >
      <Loaded query={query} rows={12}>
        {(rulebook) => (
          <>
            <SurveysBehind {...rulebook} />
            {rulebook.hasDraft && <DraftReview key={rulebook.revision} rulebook={rulebook} />}
            <FormatsPanel {...rulebook} />
            <OwnFilesPanel {...rulebook} />
            <VersionsPanel {...rulebook} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
