"use client";

import { useState, type ReactNode } from "react";
import { useCycle, useScope, useSurvey, type LoadedEdition } from "@/components/data/survey";
import { useAction } from "@/components/data/use-operation";
import { useChangeToast } from "@/components/shared/changes/change-toast";
import { Timeline } from "@/components/shared/changes/timeline";
import { RecordClashes } from "@/components/shared/clashes/record-clashes";
import { focusField, textOfRaw } from "@/components/shared/fields/field-values";
import { RecordFunding } from "@/components/shared/funding/record-funding";
import { Badge, KINDS, StandingBadge } from "@/components/ui/badge";
import { FormDialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { Page } from "@/components/ui/page";
import { usePreference } from "@/components/ui/use-preference";
import { useShortcuts } from "@/components/ui/use-shortcuts";
import { saveRecord } from "@/lib/api/operations/records";
import type { RecordDetail } from "@/lib/domain/workbench";
import { differingFields } from "@/lib/engine/records/record-identity";
import { findField } from "@/lib/engine/records/record-image";
import { counted } from "@/lib/engine/rules/wording";
import { ImageDialogButton } from "./dialogs/image-dialog";
import { ConfirmSaveDialog, DeleteDialog } from "./dialogs/record-dialogs";
import { ReplaceTwinDialog } from "./dialogs/replace-twin-dialog";
import { RevealButton } from "./dialogs/reveal-dialog";
import { FindingActions } from "./finding-actions";
import { FindingSummary } from "./finding-summary";
import { AtStatePanel } from "./panels/at-state-panel";
import { ConflictPanel } from "./panels/conflict-panel";
import { CorrectionInForce, OtherRecords } from "./panels/side-panels";
import { TwinPanel } from "./panels/twin-panel";
import { MoveButtons, SaveButtons } from "./record-buttons";
import { decideSave, refusedByServer, saveRequest } from "./save-steps";
import { shownFindings } from "./shown-findings";
import type { Suggestion } from "./suggestion-button";
import { typingLeftIn, useKeptTyping } from "./use-kept-typing";
import { useRecordFocus } from "./use-record-focus";
import { useRecordNavigation, type Direction } from "./use-record-navigation";
import { useRefusal } from "./use-refusal";
import { useTyping } from "./use-typing";
import { Workspace } from "./workspace";

type Afterwards = "stay" | "next";
type OpenDialog =
  | { kind: "save"; afterwards: Afterwards }
  | { kind: "delete" }
  | { kind: "replace"; opened: RecordDetail }
  | { kind: "leave"; direction: Direction };

interface RecordEditorProps {
  record: RecordDetail;
  loaded: LoadedEdition;
  /** Set once the record has been removed, or has left the user's schools. */
  gone?: { reason: string; screen: ReactNode };
}

export function RecordEditor({ record, loaded, gone }: RecordEditorProps): ReactNode {
  const { edition } = loaded;
  const { survey } = useSurvey();
  const scope = useScope();
  const [isLeaving, setLeaving] = useState(false);
  const cycle = useCycle();
  const closed =
    gone && !isLeaving ? `${gone.reason} What you typed cannot be saved.` : cycle?.onlineRefusal;
  const navigation = useRecordNavigation(record);
  const save = useAction(saveRecord);
  const announce = useChangeToast();
  const [onlyKeys] = usePreference("confirm-only-keys");
  const [dialog, setDialog] = useState<OpenDialog>();

  // The version that the clerk started from. It follows the stored record until something is typed.
  const form = `${survey} ${record.id}`;
  const [base, setBase] = useState(typingLeftIn(form)?.base ?? record);
  const typing = useTyping(loaded, base.maskedImage, {
    keyIsStored: base.twin?.status === "accepted",
    byName: base.byName,
    hidden: base.hidden,
    typedBefore: typingLeftIn(form)?.typed,
  });
  const letGo = useKeptTyping(form, typing, `Your change to ${base.name ?? "the record"}`, base);
  const [refusal, summary] = useRefusal(typing);
  const revert = (): void => {
    typing.clear();
    refusal.forget();
  };
  const isBehind = record.version !== base.version;
  const isSaved = save.isSuccess && save.variables.version === base.version;
  // A hidden field comes back masked after a save, so that difference is no conflict.
  const isConflict =
    isBehind &&
    typing.isDirty &&
    differingFields(edition, record.maskedImage, typing.image).some(
      ({ id }) => !(isSaved && record.hidden.includes(id)),
    );
  if (record !== base && !isConflict) {
    setBase(record);
    if (isBehind) revert();
  }

  const { told, fresh } = shownFindings(edition, typing, [
    { image: base.maskedImage, findings: base.findings },
    ...refusal.verdicts,
  ]);
  const open = [...told, ...fresh].filter(
    ({ state, acceptance }) => state !== "mended" && !acceptance,
  );
  const firstSuggestion = closed ? undefined : open.flatMap(({ suggestions }) => suggestions)[0];
  useRecordFocus(edition, record, open, isConflict);

  const leave = (): Promise<void> => {
    setLeaving(true);
    return navigation.go("next", { leaving: true });
  };
  const send = async (
    afterwards: Afterwards,
    request = saveRequest(survey, base, typing),
  ): Promise<void> => {
    try {
      const result = await save.mutateAsync(request);
      letGo();
      const moved = result.movedTo === undefined ? "" : ", now outside your schools";
      const others =
        result.changed > 1 ? ` and ${counted(result.changed - 1, "other record")}` : "";
      announce(`Saved ${record.name ?? "the record"}${others}${moved}`, result);
      if (afterwards === "next" || result.record === null || moved) await leave();
      else if (result.record !== base.id) navigation.open(result.record);
    } catch (error) {
      refusal.show(refusedByServer(error));
    }
  };
  const move = (direction: Direction): void => {
    if (typing.isDirty) setDialog({ kind: "leave", direction });
    else void navigation.go(direction);
  };
  const requestSave = (afterwards: Afterwards): void => {
    const decision = decideSave({
      edition,
      base,
      typing,
      // A second Enter must not send again a version that has just been saved.
      isBlocked: Boolean(closed) || save.isPending || isSaved,
      isConflict,
      confirmsOnlyKeys: onlyKeys === "yes",
      scope,
    });
    switch (decision.step) {
      case "ignore":
        return;
      case "show-conflict":
        // The two versions stand at the top, and one must be chosen first.
        return window.scrollTo({ top: 0 });
      case "nothing-to-save":
        return afterwards === "next" ? move("next") : undefined;
      case "refuse":
        return refusal.show(decision.refused);
      case "confirm":
        return setDialog({ kind: "save", afterwards });
      case "send":
        return void send(afterwards);
    }
  };
  const takeSuggestion = ({ field: id, raw }: Suggestion): void => {
    const field = findField(edition, id);
    if (field) typing.type(id, textOfRaw(raw, field));
    focusField(id);
  };
  const suggestionControls = { firstSuggestion, onSuggestion: closed ? undefined : takeSuggestion };
  const rebase = (): void => {
    setBase(record);
    refusal.forget();
  };
  const askToDelete = closed ? undefined : () => setDialog({ kind: "delete" });
  const closeDialog = (): void => setDialog(undefined);

  useShortcuts({
    "Mod+Enter": () => requestSave("next"),
    "Mod+S": () => requestSave("stay"),
    "Alt+A": firstSuggestion && (() => takeSuggestion(firstSuggestion)),
    "Alt+N": () => move("next"),
    "Alt+P": () => move("previous"),
    "Alt+R": revert,
    "Alt+X": askToDelete,
  });

  // What was typed stays on screen, to be copied.
  if (gone && !typing.isDirty && !isLeaving) return gone.screen;

  const above = (
    <>
      {closed && <Notice tone={gone ? "bad" : "plain"}>{closed}</Notice>}
      {isConflict && (
        <ConflictPanel
          key={record.version}
          edition={edition}
          base={base}
          latest={record}
          typing={typing}
          onRebase={rebase}
        />
      )}
      <RecordClashes clashes={record.clashes} />
      <FindingSummary
        ref={summary}
        edition={edition}
        findings={told}
        refusal={refusal.message}
        {...suggestionControls}
        actionsFor={(finding) => !closed && <FindingActions record={base} finding={finding} />}
      />
      {base.twin && (
        <TwinPanel
          edition={edition}
          record={base}
          twin={base.twin}
          onDiscard={askToDelete}
          onReplace={closed ? undefined : () => setDialog({ kind: "replace", opened: base })}
        />
      )}
    </>
  );
  const buttons = (
    <SaveButtons
      isClosed={Boolean(closed)}
      isSaving={save.isPending}
      deleteLabel={base.status === "accepted" ? "Delete" : "Discard"}
      onSave={() => requestSave("stay")}
      onRevert={typing.isDirty ? revert : undefined}
      onDelete={askToDelete}
    />
  );
  const actions = (
    <MoveButtons back={navigation.back} onMove={move}>
      <RevealButton edition={edition} record={record} />
    </MoveButtons>
  );

  return (
    <Page
      title={
        <>
          {record.name ?? record.formatName} <StandingBadge {...record} />{" "}
          {record.atState?.standing === "rejectedByState" && (
            <Badge {...KINDS.returned}>Rejected by the state</Badge>
          )}
        </>
      }
      description={
        record.school
          ? `${record.formatName} · ${record.school} ${record.schoolName}`
          : record.formatName
      }
      actions={actions}
    >
      <Workspace
        loaded={loaded}
        typing={typing}
        above={above}
        buttons={buttons}
        suggestionControls={suggestionControls}
        stored={base.maskedImage}
        findings={open}
        isReadOnly={({ id }) =>
          Boolean(closed) || (id === "transaction" && base.status === "accepted")
        }
        onSubmit={() => requestSave("next")}
        imageActions={
          !closed && (
            <ImageDialogButton
              edition={edition}
              record={base}
              image={typing.image}
              onSaved={revert}
            />
          )
        }
        aside={
          <>
            <AtStatePanel record={record} />
            <CorrectionInForce record={record} />
            <RecordFunding record={record.id} />
            {loaded.edition.links.person.length > 0 && <OtherRecords record={record} />}
            <Timeline entries={record.timeline} />
          </>
        }
      />
      {dialog?.kind === "save" && (
        <ConfirmSaveDialog
          edition={edition}
          record={base}
          typing={typing}
          onConfirm={(carry) =>
            void send(dialog.afterwards, { ...saveRequest(survey, base, typing), carry })
          }
          onClose={closeDialog}
        />
      )}
      {dialog?.kind === "replace" && dialog.opened.twin && (
        <ReplaceTwinDialog
          edition={edition}
          twin={dialog.opened.twin}
          image={typing.image}
          onConfirm={() =>
            void send("next", saveRequest(survey, dialog.opened, typing, { transaction: "C" }))
          }
          onClose={closeDialog}
        />
      )}
      {dialog?.kind === "delete" && (
        <DeleteDialog
          record={base}
          onDeleted={() => {
            letGo();
            return leave();
          }}
          onClose={closeDialog}
        />
      )}
      {dialog?.kind === "leave" && (
        <FormDialog
          title="Leave without saving?"
          submitLabel="Leave"
          danger
          focusSubmit
          onSubmit={() => {
            letGo();
            return navigation.go(dialog.direction);
          }}
          onClose={closeDialog}
        >
          <p>What you typed on this record has not been saved.</p>
        </FormDialog>
      )}
    </Page>
  );
}
