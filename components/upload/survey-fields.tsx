import type { ReactNode } from "react";
import { useActor } from "@/components/data/actor";
import { PERIOD_CHOICES, schoolYearChoices } from "@/components/data/survey-choices";
import { useOperation } from "@/components/data/use-operation";
import { SelectField, type Choice } from "@/components/ui/fields";
import { listDistricts } from "@/lib/api/operations/reference";
import { may } from "@/lib/domain/access/roles";
import type { SurveyId } from "@/lib/engine/survey-context";
import { valuesOf, type ChosenFile, type Identity } from "./chosen-file";

/** Not "", which is the survey of a finance file. */
const UNSETTLED = "?";

interface SurveyFieldsProps {
  files: readonly ChosenFile[];
  onState: (stated: Identity) => void;
}

/** The survey that the files say they belong to. A change here speaks for all of them. */
export function SurveyFields({ files, onState }: SurveyFieldsProps): ReactNode {
  const actor = useActor();
  const districts = useOperation(listDistricts, {}).data ?? [];

  const field = (
    part: keyof SurveyId,
    label: string,
    width: string,
    offered: readonly Choice[],
  ): ReactNode => {
    const values = valuesOf(files, part);
    const [value = UNSETTLED] = values.length === 1 ? values : [];
    const unsettled = values.length > 1 ? "The files differ" : "Choose";
    const isOffered = offered.some(([each]) => each === value);
    const choices: readonly Choice[] = isOffered
      ? offered
      : [[value, value === UNSETTLED ? unsettled : value], ...offered];
    return (
      <SelectField
        label={label}
        className={width}
        choices={choices}
        value={value}
        aria-invalid={value === UNSETTLED}
        onChange={({ target }) => onState({ [part]: target.value })}
      />
    );
  };
  const own = districts.filter(({ district }) => may(actor, "submit", district));
  return (
    <div className="flex flex-wrap gap-3">
      {field(
        "district",
        "District",
        "w-56",
        own.map(({ district, name }) => [district, `${district} ${name}`]),
      )}
      {field("year", "School year", "w-40", schoolYearChoices())}
      {field("survey", "Survey", "w-40", PERIOD_CHOICES)}
    </div>
  );
}
