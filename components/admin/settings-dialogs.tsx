import { useRouter } from "next/navigation";
import type { ComponentProps, ReactNode } from "react";
import { useAction } from "@/components/data/use-operation";
import { ModeChoice, modeIn } from "@/components/shared/cycle/mode-choice";
import { useMergingSave, useOpened } from "@/components/shared/editing/merging-save";
import { FormDialog } from "@/components/ui/dialog";
import { TextField, textOf } from "@/components/ui/fields";
import { Notice } from "@/components/ui/notice";
import { changeSettings } from "@/lib/api/operations/settings";
import { memberParts } from "@/lib/domain/editing/merge";
import { HANDFUL } from "@/lib/domain/extracts/extract";
import { settingsSchema, type Settings } from "@/lib/domain/settings";

interface SettingsDialogProps {
  settings: Settings;
  onClose: () => void;
}

export function ModeDialog({ settings: stored, onClose }: SettingsDialogProps): ReactNode {
  const settings = useOpened(stored);
  const save = useAction(changeSettings);
  const router = useRouter();
  const submit = async (form: FormData): Promise<void> => {
    await save.mutateAsync({ mode: modeIn(form), seen: { mode: settings.mode } });
    // The shell has the mode from the server.
    router.refresh();
  };
  return (
    <FormDialog title="Change the mode" submitLabel="Save" onSubmit={submit} onClose={onClose}>
      <ModeChoice chosen={settings.mode} />
      <Notice tone="warn">
        {settings.mode === "district"
          ? "As a collection, each survey whose cycle has ended closes, and one that is not on the calendar cannot be corrected. No folder is watched."
          : "For a district, each closed survey reopens, and is judged again by today’s rules and reference files. Its final reports stay."}
      </Notice>
    </FormDialog>
  );
}

function numberField(
  settings: Settings,
  name: "quietSeconds" | "brakePercent",
): ComponentProps<"input"> {
  const { minValue, maxValue } = settingsSchema.shape[name];
  return {
    name,
    type: "number",
    min: minValue ?? undefined,
    max: maxValue ?? undefined,
    defaultValue: settings[name],
    required: true,
  };
}

const PARTS = memberParts<Omit<Settings, "mode">>({
  watchedFolder: "Watched folder",
  quietSeconds: "Seconds to wait",
  usualHour: "Usual hour",
  brakePercent: "Brake, in percent",
});

export function ExtractsDialog({ settings: stored, onClose }: SettingsDialogProps): ReactNode {
  const settings = useOpened(stored);
  const { watchedFolder, quietSeconds, usualHour, brakePercent } = settings;
  const saveOrMerge = useMergingSave();
  const save = useAction(changeSettings);
  const submit = (form: FormData): Promise<unknown> =>
    saveOrMerge({
      opened: { watchedFolder, quietSeconds, usualHour, brakePercent },
      mine: {
        watchedFolder: textOf(form, "watchedFolder").trim() || null,
        quietSeconds: Number(textOf(form, "quietSeconds")),
        usualHour: textOf(form, "usualHour") || null,
        brakePercent: Number(textOf(form, "brakePercent")),
      },
      parts: PARTS,
      save: (values, seen) => save.mutateAsync({ ...values, seen }),
    });
  return (
    <FormDialog
      title="Change how extracts are taken"
      submitLabel="Save"
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField
        label="Watched folder"
        hint="Its whole path on the server, such as /srv/extracts. Editcycle only reads it. Leave this empty to watch none."
        name="watchedFolder"
        defaultValue={settings.watchedFolder ?? ""}
        spellCheck={false}
        autoFocus
      />
      <TextField
        label="Seconds to wait"
        hint="Files are taken together once none has changed for this long. Allow for the longest pause between a night’s files."
        {...numberField(settings, "quietSeconds")}
      />
      <TextField
        label="Usual hour"
        hint="Eastern time. An extract that has not come by then shows on the dashboard. Leave this empty to go by recent nights."
        name="usualHour"
        type="time"
        defaultValue={settings.usualHour ?? ""}
      />
      <TextField
        label="Brake, in percent"
        hint={`An extract is held if it loses more than this share of a school’s records, and more than ${HANDFUL} of them.`}
        {...numberField(settings, "brakePercent")}
      />
    </FormDialog>
  );
}
