"use client";

import { ArrowLeft } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ChangeEvent, type ReactNode, type SubmitEvent } from "react";
import { useWrite } from "@/components/data/use-operation";
import { useMergingSave } from "@/components/shared/editing/merging-save";
import { leftIn, useKeptForm } from "@/components/shared/editing/use-kept-form";
import { Button, ButtonLink } from "@/components/ui/button";
import { SelectField, TextArea, TextField, textOf, type Choice } from "@/components/ui/fields";
import { Awaiting } from "@/components/ui/loaded";
import { ErrorNotice, Notice } from "@/components/ui/notice";
import { CARD, Page } from "@/components/ui/page";
import { useSearchValues } from "@/components/ui/use-search-values";
import { call } from "@/lib/api/client";
import { editRules } from "@/lib/api/operations/rules";
import { memberParts } from "@/lib/domain/editing/merge";
import { isSame, type Seen } from "@/lib/domain/editing/seen";
import { ruleFormOf, type RuleForm, type Sample } from "@/lib/domain/rulebook";
import type { Edition, Rule, RuleKind } from "@/lib/engine/edition";
import { counted } from "@/lib/engine/rules/wording";
import { formatSchoolYear } from "@/lib/engine/school-year";
import { ReasonField } from "./edit-dialog";
import { ExpressionField } from "./expression-field";
import { NamesPanel } from "./names-panel";
import { draftEditionPath, useRulebookEdition } from "./rulebook";
import { SamplePanel } from "./sample-panel";
import { useTrial } from "./use-trial";

const KIND_CHOICES: readonly Choice[] = [
  ["reject", "Reject: the record is left out"],
  ["validation", "Validation: loaded, but in error"],
  ["exception", "Exception: loaded, to be looked into"],
  ["aggregate", "Aggregate: about a school's records"],
];
const DUPLICATE_CHOICES: readonly Choice[] = [["duplicate", "Duplicate: goes by the key"]];
const OWNERS: readonly Choice[] = [
  ["local", "Ours: a local rule"],
  ["state", "The state's"],
];

function nextLocalNumber({ rules }: Edition): string {
  const taken = rules.map(({ number }) => Number(/^L(\d+)$/.exec(number)?.[1] ?? 0));
  return `L${Math.max(0, ...taken) + 1}`;
}

const PARTS = memberParts<RuleForm>({
  kind: "Kind",
  title: "Title",
  when: "Applies when",
  require: "Must be true",
  message: "Message",
  remedy: "Remedy",
});

interface Editing {
  opened: RuleForm;
  form: RuleForm;
}

/** A link may ask to `add` a rule of the state's, by its number. */
function startEditing(
  edition: Edition,
  rule: Rule | undefined,
  add?: string,
  kind?: string,
): Editing {
  const fresh = add
    ? ({ number: add, kind: kind === "reject" ? kind : "validation", local: false } as const)
    : ({ number: nextLocalNumber(edition), kind: "validation", local: true } as const);
  const opened = ruleFormOf(rule ?? fresh);
  return { opened, form: opened };
}

function RuleEditor({ edition, rule }: { edition: Edition; rule?: Rule }): ReactNode {
  const { format, year } = edition;
  const router = useRouter();
  const saveOrMerge = useMergingSave();
  const [{ add, kind }] = useSearchValues();
  const formId = `rule ${format.id} ${year} ${rule?.number ?? add ?? ""}`;
  const [editing, setEditing] = useState(
    () => (leftIn(formId) as Editing | undefined) ?? startEditing(edition, rule, add, kind),
  );
  const { opened, form } = editing;
  const letGo = useKeptForm(
    formId,
    isSame(form, opened) ? undefined : editing,
    rule ? `Your change to rule ${rule.number}` : "The new rule",
  );
  const action = useWrite(editRules, ({ reason }: { reason: string }) => {
    const kind = rule ? "amend-rule" : "add-rule";
    const save = (values: RuleForm, seen?: Seen): Promise<unknown> =>
      call(editRules, { edit: { kind, format: format.id, year, rule: values }, reason, seen });
    return rule ? saveOrMerge({ opened, mine: form, parts: PARTS, save }) : save(form);
  });
  const [sample, setSample] = useState<Sample>({ record: {}, related: {} });
  const trial = useTrial(edition, form, sample);
  const { problems, contradicted = 0 } = trial.data ?? {};
  const back = draftEditionPath(format.id, year);
  const isDuplicate = form.kind === "duplicate";

  const set = (changes: Partial<RuleForm>): void =>
    setEditing({ opened, form: { ...form, ...changes } });
  const text = (name: "title" | "message" | "remedy"): object => ({
    required: true,
    value: form[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) => set({ [name]: target.value }),
  });
  const expression = (name: "when" | "require", label: string, hint: string): ReactNode => (
    <ExpressionField
      label={label}
      hint={hint}
      fields={form.kind === "aggregate" ? [] : edition.fields}
      required={name === "require"}
      problem={problems?.[name]}
      value={form[name]}
      onChange={(value) => set({ [name]: value })}
    />
  );
  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const reason = textOf(new FormData(event.currentTarget), "reason");
    action.mutate(
      { reason },
      {
        onSuccess() {
          letGo();
          router.push(back);
        },
      },
    );
  };

  return (
    <Page
      title={rule ? `Rule ${rule.number}: ${rule.title}` : "Add a rule"}
      description={`${format.name} ${formatSchoolYear(year)}`}
      actions={
        <ButtonLink href={back} variant="quiet" icon={ArrowLeft}>
          Back to the edition
        </ButtonLink>
      }
    >
      <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,5fr)_minmax(0,3fr)]">
        <form onSubmit={submit} className={`${CARD} flex flex-col gap-4 p-4`}>
          {rule?.unchecked && <Notice tone="plain">Not checked now. {rule.unchecked}</Notice>}
          <div className="flex flex-wrap gap-3">
            {!rule && (
              <>
                <SelectField
                  label="Whose rule"
                  choices={OWNERS}
                  value={form.local ? "local" : "state"}
                  onChange={({ target }) =>
                    set(
                      target.value === "local"
                        ? { local: true, number: nextLocalNumber(edition) }
                        : { local: false, number: "" },
                    )
                  }
                />
                <TextField
                  label="Number"
                  required
                  maxLength={4}
                  className="w-20"
                  value={form.number}
                  onChange={({ target }) => set({ number: target.value.toUpperCase() })}
                />
              </>
            )}
            <SelectField
              label="Kind"
              className="flex-1 basis-60"
              choices={isDuplicate ? DUPLICATE_CHOICES : KIND_CHOICES}
              value={form.kind}
              onChange={({ target }) => set({ kind: target.value as RuleKind })}
            />
          </div>
          <TextField label="Title" hint="A few words, for lists." {...text("title")} />
          {!isDuplicate && expression("when", "Applies when", "Leave it empty for every record.")}
          {!isDuplicate &&
            expression("require", "Must be true", "The rule is broken when this is false.")}
          <TextArea
            label="Message"
            rows={2}
            hint="What would be right. The values sent are put in front of it."
            {...text("message")}
          />
          <TextArea label="Remedy" rows={2} hint="What the clerk should do." {...text("remedy")} />
          <ReasonField />
          {contradicted > 0 && (
            <Notice tone="plain">
              {counted(contradicted, "example")} that the pack gives for this rule would now get
              another answer, and will be dropped from it.
            </Notice>
          )}
          <ErrorNotice error={action.error ?? trial.error} />
          <div className="flex justify-end gap-2">
            <ButtonLink href={back} onClick={letGo}>
              Cancel
            </ButtonLink>
            <Button type="submit" variant="primary" busy={action.isPending}>
              Save to the draft
            </Button>
          </div>
        </form>
        <div className="flex flex-col gap-4">
          {!isDuplicate && (
            <SamplePanel
              trial={trial.data}
              surveys={edition.surveys}
              sample={sample}
              onChange={setSample}
            />
          )}
          {!isDuplicate && <NamesPanel edition={edition} />}
        </div>
      </div>
    </Page>
  );
}

export function RuleScreen(): ReactNode {
  const [{ number }] = useSearchValues();
  const query = useRulebookEdition();
  const edition = query.data?.edition;
  const rule = edition?.rules.find((each) => each.number === number);
  if (edition && (rule || !number))
    return <RuleEditor key={number} edition={edition} rule={rule} />;
  return (
    <Page title="Rules">
      {edition ? (
        <Notice tone="bad">This edition has no rule {number}.</Notice>
      ) : (
        <Awaiting query={query} rows={12} />
      )}
    </Page>
  );
}
