import { useState, type ReactNode } from "react";
import { useMode } from "@/components/data/mode";
import {
  currentSchoolYear,
  PERIOD_CHOICES,
  schoolYearChoices,
} from "@/components/data/survey-choices";
import { useAction } from "@/components/data/use-operation";
import { useMergingSave, useOpened } from "@/components/shared/editing/merging-save";
import { FormDialog, STAY_OPEN } from "@/components/ui/dialog";
import { SelectField, TextField, textOf } from "@/components/ui/fields";
import { useToast } from "@/components/ui/toast";
import { scheduleSurvey } from "@/lib/api/operations/administration";
import {
  DATE_NAMES,
  formatIsoDay,
  scheduleFaults,
  scheduleSchema,
  type CalendarEntry,
  type Schedule,
} from "@/lib/domain/calendar";
import { memberParts } from "@/lib/domain/editing/merge";
import { surveyTitle } from "@/lib/domain/survey-key";
import { useDatesPreview } from "./dates-preview";

function dayText(day: string | null): string {
  return day ? formatIsoDay(day) : "";
}

const PARTS = memberParts<Schedule>({
  surveyWeekStart: [DATE_NAMES.surveyWeekStart, dayText],
  surveyWeekEnd: [DATE_NAMES.surveyWeekEnd, dayText],
  dueDate: [DATE_NAMES.dueDate, dayText],
  cycleStart: [DATE_NAMES.cycleStart, dayText],
  cycleEnd: [DATE_NAMES.cycleEnd, dayText],
  finalAmendment: [DATE_NAMES.finalAmendment, dayText],
  onlineFrom: "On-line from",
  onlineUntil: "On-line until",
});

function scheduleOf(form: FormData, entry: CalendarEntry | undefined): Schedule {
  const optional = (name: keyof Schedule): string | null => textOf(form, name) || null;
  return {
    year: entry?.year ?? textOf(form, "year"),
    survey: entry?.survey ?? textOf(form, "survey"),
    surveyWeekStart: optional("surveyWeekStart"),
    surveyWeekEnd: optional("surveyWeekEnd"),
    dueDate: optional("dueDate"),
    cycleStart: textOf(form, "cycleStart"),
    cycleEnd: textOf(form, "cycleEnd"),
    finalAmendment: optional("finalAmendment"),
    onlineFrom: optional("onlineFrom"),
    onlineUntil: optional("onlineUntil"),
  };
}

function Group({
  legend,
  hint,
  children,
}: {
  legend: string;
  hint: string;
  children: ReactNode;
}): ReactNode {
  return (
    <fieldset>
      <legend className="font-semibold">{legend}</legend>
      <p className="mb-2 text-xs text-muted">{hint}</p>
      <div className="grid gap-3 sm:grid-cols-3">{children}</div>
    </fieldset>
  );
}

interface ScheduleDialogProps {
  /** Left out to add a survey. */
  entry?: CalendarEntry;
  /** Adding one of these again would overwrite its dates unseen. */
  scheduled?: readonly CalendarEntry[];
  onClose: () => void;
}

export function ScheduleDialog({
  entry: stored,
  scheduled = [],
  onClose,
}: ScheduleDialogProps): ReactNode {
  const entry = useOpened(stored);
  const saveOrMerge = useMergingSave();
  const isDistrict = useMode() === "district";
  const save = useAction(scheduleSurvey);
  const toast = useToast();
  const preview = useDatesPreview(entry);
  const [faults, setFaults] = useState<ReturnType<typeof scheduleFaults>>({});

  const submit = async (form: FormData): Promise<typeof STAY_OPEN | undefined> => {
    const schedule = scheduleOf(form, entry);
    const title = surveyTitle(schedule);
    const found = scheduleFaults(schedule);
    setFaults(found);
    if (scheduled.some((each) => surveyTitle(each) === title))
      throw new Error(`${title} is already on the calendar. Change its dates there.`);
    if (Object.keys(found).length > 0) throw new Error(Object.values(found).join(" "));
    if (preview.isOwed(schedule)) return preview.show(schedule).then(() => STAY_OPEN);
    if (entry)
      await saveOrMerge({
        opened: scheduleSchema.parse(entry),
        mine: schedule,
        parts: PARTS,
        save: (merged, seen) => save.mutateAsync({ schedule: merged, seen }),
      });
    else await save.mutateAsync({ schedule, seen: null });
    toast({ title: `Saved the dates of ${title}` });
    return undefined;
  };
  const field = (
    name: keyof Schedule,
    label: string,
    type: "date" | "time" = "date",
  ): ReactNode => (
    <TextField
      name={name}
      label={label}
      type={type}
      defaultValue={entry?.[name] ?? ""}
      required={name === "cycleStart" || name === "cycleEnd"}
      aria-invalid={name in faults}
      hint={faults[name] && <span className="text-bad">{faults[name]}</span>}
    />
  );

  return (
    <FormDialog
      wide
      title={entry ? `Dates of ${surveyTitle(entry)}` : "Add a survey"}
      submitLabel={preview.isOwed() ? "Preview the effect" : "Save"}
      onChange={(form) => preview.follow(scheduleOf(form, entry))}
      onSubmit={submit}
      onClose={onClose}
    >
      {!entry && (
        <div className="grid gap-3 sm:grid-cols-3">
          <SelectField
            label="School year"
            name="year"
            choices={schoolYearChoices()}
            defaultValue={currentSchoolYear()}
            autoFocus
          />
          <SelectField label="Survey" name="survey" choices={PERIOD_CHOICES} defaultValue="2" />
        </div>
      )}
      <Group
        legend="Survey week and due date"
        hint="Optional. Some rules compare a record's dates with these."
      >
        {field("surveyWeekStart", DATE_NAMES.surveyWeekStart)}
        {field("surveyWeekEnd", DATE_NAMES.surveyWeekEnd)}
        {field("dueDate", DATE_NAMES.dueDate)}
      </Group>
      <Group
        legend="Correction cycle"
        hint={
          isDistrict
            ? "The state's own. Final reports are kept when it ends, and corrections here go on."
            : "After it, only approved batch updates are taken, up to the final amendment date if there is one."
        }
      >
        {field("cycleStart", DATE_NAMES.cycleStart)}
        {field("cycleEnd", DATE_NAMES.cycleEnd)}
        {field("finalAmendment", DATE_NAMES.finalAmendment)}
      </Group>
      <Group
        legend="On-line hours"
        hint={
          isDistrict
            ? "The state's own, in Eastern time. Changes here are taken all day."
            : "Eastern time. Leave both empty to take changes all day."
        }
      >
        {field("onlineFrom", "From", "time")}
        {field("onlineUntil", "Until", "time")}
      </Group>
      {preview.panel}
    </FormDialog>
  );
}
