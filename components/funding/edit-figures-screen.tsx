"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode, type SubmitEvent } from "react";
import { currentSchoolYear, schoolYearChoices } from "@/components/data/survey-choices";
import { withQuery } from "@/components/data/paths";
import { useAction, useOperation, useWrite } from "@/components/data/use-operation";
import { useMergingSave, useOpened } from "@/components/shared/editing/merging-save";
import { leftIn, useKeptForm } from "@/components/shared/editing/use-kept-form";
import { Button, ButtonLink } from "@/components/ui/button";
import { DialogButton, FormDialog } from "@/components/ui/dialog";
import { SelectField, TextField, Tick } from "@/components/ui/fields";
import { Loaded } from "@/components/ui/loaded";
import { ErrorNotice, Notice } from "@/components/ui/notice";
import { CARD, Page } from "@/components/ui/page";
import { useSearchValues } from "@/components/ui/use-search-values";
import { call } from "@/lib/api/client";
import type { OutputOf } from "@/lib/api/operation";
import { deleteFigures, listFigures, putFigures } from "@/lib/api/operations/funding-figures";
import { figureParts } from "@/lib/domain/editing/figure-parts";
import { isSame } from "@/lib/domain/editing/seen";
import {
  VERSION_NAMES,
  VERSIONS,
  type Figures,
  type FiguresKey,
  type KeptFigures,
} from "@/lib/domain/funding-figures";
import { formatSchoolYear } from "@/lib/engine/school-year";
import { blankForm, figuresOf, formOf, type FiguresForm } from "./figures-form";
import { ComponentsGrid, DistrictsGrid, ProgramsGrid } from "./figures-grids";

const FUNDING = "/funding";

function nameOf({ year, version }: FiguresKey): string {
  return `${formatSchoolYear(year)} ${VERSION_NAMES[version]}`;
}

function DeleteDialog({
  stored,
  onDeleted,
  onClose,
}: {
  stored: KeptFigures;
  onDeleted: () => void;
  onClose: () => void;
}): ReactNode {
  const { year, version, updatedAt } = useOpened(stored);
  const remove = useAction(deleteFigures);
  return (
    <FormDialog
      title={`Delete ${nameOf(stored)}?`}
      submitLabel="Delete"
      danger
      onSubmit={() => remove.mutateAsync({ year, version, seen: { updatedAt } }).then(onDeleted)}
      onClose={onClose}
    >
      <p>
        The latest version that the year still has will be in force. With none, no dollars are
        shown. You can undo this from the Funding page.
      </p>
    </FormDialog>
  );
}

interface Editing {
  key: FiguresKey;
  /** What the form was filled from. New figures have nothing. */
  opened?: Figures;
  /** The name of the version that new figures start from. */
  model: string;
  untouched: FiguresForm;
  form: FiguresForm;
}

type Programs = OutputOf<typeof listFigures>["programs"];

function filledFrom(
  model: KeptFigures | undefined,
  programs: Programs,
): Pick<Editing, "model" | "untouched" | "form"> {
  const form = model ? formOf(model.figures) : blankForm(programs);
  return { model: model ? nameOf(model) : "", untouched: form, form };
}

function Editor({
  versions,
  programs,
  stored,
  formId,
}: OutputOf<typeof listFigures> & { stored?: KeptFigures; formId: string }): ReactNode {
  const router = useRouter();
  const saveOrMerge = useMergingSave();
  // Until something is typed, the form follows what is stored.
  const [typed, setTyped] = useState(leftIn(formId) as Editing | undefined);
  const editing: Editing = typed ?? {
    key: { year: stored?.year ?? currentSchoolYear(), version: stored?.version ?? "LEG" },
    opened: stored?.figures,
    ...filledFrom(stored, programs),
  };
  const { key, opened, form } = editing;
  const isDirty = !isSame(form, editing.untouched);
  const letGo = useKeptForm(formId, isDirty ? typed : undefined, "Your change to the figures");
  const change = (changes: Partial<FiguresForm>): void =>
    setTyped({ ...editing, form: { ...form, ...changes } });
  const setKey = (chosen: FiguresKey): void => setTyped({ ...editing, key: chosen });
  const startFrom = (name: string): void =>
    setTyped({
      ...editing,
      ...filledFrom(
        versions.find((each) => nameOf(each) === name),
        programs,
      ),
    });
  const [replacement, setReplacement] = useState<string>();

  const save = useWrite(putFigures, async (filled: FiguresForm) => {
    if (!opened && versions.some((each) => nameOf(each) === nameOf(key)))
      throw new Error(
        `${nameOf(key)} already has figures. Choose another year or version, or change those.`,
      );
    const put = (figures: Figures, seen: Figures | null): Promise<unknown> =>
      call(putFigures, { ...key, figures, seen });
    const mine = figuresOf(filled);
    await (opened && stored
      ? saveOrMerge({ opened, mine, parts: figureParts, save: put })
      : put(mine, null));
  });
  const leaveFor = (address: string): void => {
    letGo();
    router.push(address);
  };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    save.mutate(form, { onSuccess: () => leaveFor(withQuery(FUNDING, key)) });
  };
  return (
    <form onSubmit={submit} className="flex flex-col gap-4">
      {opened && !stored && (
        <Notice tone="warn">
          These figures have been deleted since you opened them. Saving adds yours in their place.
        </Notice>
      )}
      <div className={`${CARD} flex flex-wrap items-start gap-3 p-4`}>
        {!opened && (
          <>
            <SelectField
              label="School year"
              value={key.year}
              choices={schoolYearChoices()}
              onChange={({ target }) => setKey({ ...key, year: target.value })}
            />
            <SelectField
              label="Version"
              value={key.version}
              choices={Object.entries(VERSION_NAMES)}
              onChange={({ target }) =>
                setKey({ ...key, version: VERSIONS[target.selectedIndex] ?? key.version })
              }
            />
            <SelectField
              label="Start from"
              choices={[
                ["", "Nothing"],
                ...versions.map((each) => [nameOf(each), nameOf(each)] as const),
              ]}
              value={editing.model}
              onChange={({ target }) => (isDirty ? setReplacement : startFrom)(target.value)}
            />
          </>
        )}
        <TextField
          label="Base student allocation"
          hint="In dollars"
          className="w-44"
          inputMode="decimal"
          required
          value={form.baseAllocation}
          onChange={({ target }) => change({ baseAllocation: target.value })}
        />
        <TextField
          label="Source"
          hint="The document that the figures come from"
          className="flex-1 basis-72"
          required
          maxLength={200}
          value={form.source}
          onChange={({ target }) => change({ source: target.value })}
        />
        <div className="basis-full">
          <Tick
            label="These are samples, not official figures"
            checked={form.isSample}
            onChange={({ target }) => change({ isSample: target.checked })}
          />
        </div>
      </div>
      <div className="grid items-start gap-4 xl:grid-cols-2">
        <ProgramsGrid form={form} change={change} />
        <ComponentsGrid form={form} change={change} />
      </div>
      <DistrictsGrid form={form} change={change} />
      <div className="sticky bottom-0 -my-2 flex flex-col gap-2 bg-canvas py-2">
        <ErrorNotice error={save.error} />
        <div className="flex gap-2">
          <Button type="submit" variant="primary" busy={save.isPending}>
            Save
          </Button>
          <ButtonLink href={FUNDING} onClick={letGo}>
            Cancel
          </ButtonLink>
          {stored && (
            <DialogButton
              className="ml-auto"
              dialog={(close) => (
                <DeleteDialog stored={stored} onDeleted={() => leaveFor(FUNDING)} onClose={close} />
              )}
            >
              Delete
            </DialogButton>
          )}
        </div>
      </div>
      {replacement !== undefined && (
        <FormDialog
          title={`Start again from ${replacement || "nothing"}?`}
          submitLabel="Start again"
          danger
          onSubmit={() => Promise.resolve(startFrom(replacement))}
          onClose={() => setReplacement(undefined)}
        >
          <p>The figures that you have typed will be replaced.</p>
        </FormDialog>
      )}
    </form>
  );
}

export function EditFiguresScreen(): ReactNode {
  const [{ year, version }] = useSearchValues();
  const query = useOperation(listFigures, {});
  const formId = `figures ${year ?? ""} ${version ?? ""}`;
  const stored = query.data?.versions.find(
    (each) => each.year === year && each.version === version,
  );
  return (
    <Page
      title={stored ? `Funding figures, ${nameOf(stored)}` : "New funding figures"}
      description="A year's Legislative version is in force if it has one, else the Governor's, else the Commissioner's."
    >
      <Loaded query={query}>
        {(kept) => <Editor key={formId} {...kept} stored={stored} formId={formId} />}
      </Loaded>
    </Page>
  );
}
