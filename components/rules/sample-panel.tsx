import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { SelectField, TextField, type Choice } from "@/components/ui/fields";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/page";
import type { RuleTrial, Sample, SampleInput } from "@/lib/domain/rulebook";
import { aRecordOf } from "@/lib/engine/rules/wording";

type Values = Sample["record"];

const VERDICTS = {
  passes: { tone: "good", words: "This record passes." },
  fails: { tone: "warn", words: "This record breaks the rule." },
  untold: { tone: "plain", words: "The rule cannot tell, and skips this record." },
} as const;

interface InputsProps {
  inputs: readonly SampleInput[];
  values: Values;
  onChange: (values: Values) => void;
}

function Inputs({ inputs, values, onChange }: InputsProps): ReactNode {
  return (
    <div className="grid grid-cols-2 items-end gap-3 empty:hidden">
      {inputs.map(({ field, usual }) => (
        <TextField
          key={field.id}
          label={field.name}
          autoComplete="off"
          value={values[field.id] ?? usual}
          onChange={({ target }) => onChange({ ...values, [field.id]: target.value })}
        />
      ))}
    </div>
  );
}

interface RelatedProps {
  relation: RuleTrial["related"][number];
  records: Values[];
  onChange: (records: Values[]) => void;
}

function RelatedRecords({
  relation: { formatName, inputs },
  records,
  onChange,
}: RelatedProps): ReactNode {
  return (
    <div className="flex flex-col gap-2 border-t pt-3">
      {records.map((values, index) => {
        const name = `Related ${formatName} record ${index + 1}`;
        return (
          <div key={index} role="group" aria-label={name} className="flex flex-col gap-1">
            <div className="flex items-center justify-between text-xs font-semibold">
              {name}
              <Button
                small
                variant="quiet"
                icon={X}
                onClick={() => onChange(records.toSpliced(index, 1))}
              >
                Remove
              </Button>
            </div>
            <Inputs
              inputs={inputs}
              values={values}
              onChange={(typed) => onChange(records.with(index, typed))}
            />
          </div>
        );
      })}
      <Button small icon={Plus} className="w-fit" onClick={() => onChange([...records, {}])}>
        Add {aRecordOf(formatName)}
      </Button>
    </div>
  );
}

interface SamplePanelProps {
  trial: RuleTrial | undefined;
  surveys: readonly string[];
  sample: Sample;
  onChange: (sample: Sample) => void;
}

export function SamplePanel({ trial, surveys, sample, onChange }: SamplePanelProps): ReactNode {
  const verdict = trial?.verdict && VERDICTS[trial.verdict];
  return (
    <Panel
      title="Try it on a sample record"
      description="The record is invented, and nothing is stored."
    >
      <div className="flex flex-col gap-3 p-4">
        <div aria-live="polite">
          {verdict ? (
            <Notice tone={verdict.tone}>
              <strong className="font-semibold">{verdict.words}</strong> {trial.note}
            </Notice>
          ) : (
            <p className="text-muted">
              Once the rule has a sound condition, the fields that it reads appear here.
            </p>
          )}
        </div>
        {verdict && (
          <>
            {surveys.length > 1 && (
              <SelectField
                label="Sent in"
                choices={[
                  ["", "The usual survey"],
                  ...surveys.map((each): Choice => [each, `Survey ${each}`]),
                ]}
                value={sample.survey ?? ""}
                onChange={({ target }) =>
                  onChange({ ...sample, survey: target.value || undefined })
                }
              />
            )}
            <Inputs
              inputs={trial.inputs}
              values={sample.record}
              onChange={(record) => onChange({ ...sample, record })}
            />
            {trial.related.map((relation) => (
              <RelatedRecords
                key={relation.name}
                relation={relation}
                records={sample.related[relation.name] ?? [{}]}
                onChange={(records) =>
                  onChange({ ...sample, related: { ...sample.related, [relation.name]: records } })
                }
              />
            ))}
          </>
        )}
      </div>
    </Panel>
  );
}
