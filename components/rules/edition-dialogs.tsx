import type { ReactNode } from "react";
import { SelectField, textOf, type Choice } from "@/components/ui/fields";
import type { Edition } from "@/lib/engine/edition";
import { formatSchoolYear, schoolYearStarting, startingYear } from "@/lib/engine/school-year";
import { EditDialog } from "./edit-dialog";
import { useEditionYears } from "./rulebook";

/** Far enough ahead for an edition that has been borrowed for many years. */
const YEARS_OFFERED = 30;

interface StartDialogProps {
  edition: Edition;
  onStarted: (year: string) => void;
  onClose: () => void;
}

export function StartEditionDialog({ edition, onStarted, onClose }: StartDialogProps): ReactNode {
  const { format, year: from } = edition;
  const taken = useEditionYears(format.id);
  const choices = Array.from({ length: YEARS_OFFERED }, (_, ahead) =>
    schoolYearStarting(startingYear(from) + ahead + 1),
  )
    .filter((year) => !taken.includes(year))
    .map((year): Choice => [year, formatSchoolYear(year)]);
  return (
    <EditDialog
      title={`Start a new year from ${formatSchoolYear(from)}`}
      submitLabel="Start the edition"
      save={(form, send) =>
        send({
          kind: "start-edition",
          format: format.id,
          from,
          year: textOf(form, "year"),
        })
      }
      onSaved={(form) => onStarted(textOf(form, "year"))}
      onClose={onClose}
    >
      <p className="text-muted">
        It starts with this edition&rsquo;s layout and rules, your amendments included. From then on
        each is amended separately.
      </p>
      <SelectField label="School year" name="year" choices={choices} autoFocus />
    </EditDialog>
  );
}
