"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode, type SubmitEvent } from "react";
import { currentSchoolYear, schoolYearChoices } from "@/components/data/survey-choices";
import { withQuery } from "@/components/data/paths";
import { useAction, useOperation, useWrite } from "@/components/data/use-operation";
import { Button, ButtonLink } from "@/components/ui/button";
import { DialogButton, FormDialog } from "@/components/ui/dialog";
import { SelectField, TextField, Tick } from "@/components/ui/fields";
import { Loaded } from "@/components/ui/loaded";
import { ErrorNotice } from "@/components/ui/notice";
import { CARD, Page } from "@/components/ui/page";
import { useSearchValues } from "@/components/ui/use-search-values";
import { call } from "@/lib/api/client";
import type { OutputOf } from "@/lib/api/operation";
import { deleteFigures, listFigures, putFigures } from "@/lib/api/operations/funding-figures";
import {
  VERSION_NAMES,
  VERSIONS,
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

function DeleteButton({ year, version }: FiguresKey): ReactNode {
  const router = useRouter();
  const remove = useAction(deleteFigures);
  const submit = async (): Promise<void> => {
    await remove.mutateAsync({ year, version });
    router.push(FUNDING);
  };
  return (
    <DialogButton
      className="ml-auto"
      dialog={(close) => (
        <FormDialog
          title={`Delete ${nameOf({ year, version })}?`}
          submitLabel="Delete"
          danger
          onSubmit={submit}
          onClose={close}
        >
          <p>
            The latest version that the year still has will be in force. With none, no dollars are
            shown.
          </p>
        </FormDialog>
      )}
    >
      Delete
    </DialogButton>
  );
}

function Editor({
  versions,
  programs,
  editing,
}: OutputOf<typeof listFigures> & { editing?: KeptFigures }): ReactNode {
  const router = useRouter();
  const [key, setKey] = useState<FiguresKey>(
    editing
      ? { year: editing.year, version: editing.version }
      : { year: currentSchoolYear(), version: "LEG" },
  );
  const [form, setForm] = useState(() => (editing ? formOf(editing.figures) : blankForm(programs)));
  const change = (changes: Partial<FiguresForm>): void => setForm({ ...form, ...changes });
  const save = useWrite(putFigures, async (typed: FiguresForm) => {
    if (!editing && versions.some((each) => nameOf(each) === nameOf(key)))
      throw new Error(
        `${nameOf(key)} already has figures. Choose another year or version, or change those.`,
      );
    await call(putFigures, { ...key, figures: figuresOf(typed) });
  });
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    save.mutate(form, { onSuccess: () => router.push(withQuery(FUNDING, key)) });
  };
  return (
    <form onSubmit={submit} className="flex flex-col gap-4">
      <div className={`${CARD} flex flex-wrap items-start gap-3 p-4`}>
        {!editing && (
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
              onChange={({ target }) => {
                const model = versions[target.selectedIndex - 1];
                setForm(model ? formOf(model.figures) : blankForm(programs));
              }}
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
          <ButtonLink href={FUNDING}>Cancel</ButtonLink>
          {editing && <DeleteButton {...key} />}
        </div>
      </div>
    </form>
  );
}

export function EditFiguresScreen(): ReactNode {
  const [{ year, version }] = useSearchValues();
  const query = useOperation(listFigures, {});
  const editing = query.data?.versions.find(
    (each) => each.year === year && each.version === version,
  );
  return (
    <Page
      title={editing ? `Funding figures, ${nameOf(editing)}` : "New funding figures"}
      description="A year's Legislative version is in force if it has one, else the Governor's, else the Commissioner's."
    >
      <Loaded query={query}>
        {(kept) => <Editor key={editing?.updatedAt} {...kept} editing={editing} />}
      </Loaded>
    </Page>
  );
}
