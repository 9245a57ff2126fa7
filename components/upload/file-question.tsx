import type { ReactNode, SubmitEvent } from "react";
import { Button } from "@/components/ui/button";
import { SelectField, textOf, Tick, type Choice } from "@/components/ui/fields";
import { Table } from "@/components/ui/table";
import {
  readOptionsSchema,
  type Ask,
  type ColumnsAsk,
  type ReadOptions,
} from "@/lib/intake/read-options";

/** A required list counts "" as no answer, so leaving a column out needs a value of its own. */
const LEAVE_OUT = "-";

function ColumnMapping({ ask }: { ask: ColumnsAsk }): ReactNode {
  const choices: Choice[] = [
    ["", "Choose"],
    [LEAVE_OUT, "Leave this column out"],
    ...ask.fields.map(({ id, name }): Choice => [id, name]),
  ];
  return (
    <Table
      label="Columns to match"
      className="max-w-3xl rounded-md border bg-white"
      headings={["Heading in the file", "Example", "Data element"]}
    >
      {ask.headings.map(({ heading, sample, chosen }, index) => (
        <tr key={index}>
          <th scope="row">{heading}</th>
          <td className="font-mono text-xs">{sample}</td>
          <td className="w-1/2 py-1!">
            <SelectField
              label={`${heading} holds`}
              hideLabel
              required
              name={String(index)}
              choices={choices}
              defaultValue={chosen === "" ? LEAVE_OUT : chosen}
            />
          </td>
        </tr>
      ))}
    </Table>
  );
}

function answered(ask: Ask, form: FormData, options: ReadOptions): ReadOptions {
  if (ask.option !== "columns")
    return readOptionsSchema.parse({ ...options, [ask.option]: textOf(form, "answer") });
  const columns = ask.headings.map(({ heading }, index): [string, string] => {
    const field = textOf(form, String(index));
    return [heading, field === LEAVE_OUT ? "" : field];
  });
  return { ...options, columns: { ...options.columns, ...Object.fromEntries(columns) } };
}

interface FileQuestionProps {
  cause?: string;
  ask: Ask;
  options: ReadOptions;
  onAnswer: (options: ReadOptions) => void;
}

/** No answer is guessed beforehand: a wrong one would misread every record in silence. */
export function FileQuestion({ cause, ask, options, onAnswer }: FileQuestionProps): ReactNode {
  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    onAnswer(answered(ask, new FormData(event.currentTarget), options));
  };
  return (
    <form onSubmit={submit} className="rounded-lg border bg-canvas p-3">
      <fieldset className="flex min-w-0 flex-col gap-2">
        <legend className="font-semibold">{ask.prompt}</legend>
        {cause && (
          <p role="alert" className="text-muted">
            {cause}
          </p>
        )}
        {ask.option === "columns" ? (
          <ColumnMapping ask={ask} />
        ) : (
          ask.choices.map(({ value, label }) => (
            <Tick key={value} type="radio" name="answer" required value={value} label={label} />
          ))
        )}
        <div className="mt-1 flex flex-wrap items-center gap-3">
          <Button type="submit" variant="primary">
            {ask.option === "columns" ? "Use these columns" : "Read it this way"}
          </Button>
          {ask.option === "columns" && (
            <span className="text-xs text-muted">
              Once the file is sent, these headings are remembered for the district.
            </span>
          )}
        </div>
      </fieldset>
    </form>
  );
}

/** What a file's headings were said to hold, now or for an earlier file, with a way to say otherwise. */
export function AnsweredColumns({
  ask,
  options,
  onAnswer,
}: Omit<FileQuestionProps, "cause" | "ask"> & { ask: ColumnsAsk }): ReactNode {
  const answers = ask.headings.map(({ heading, chosen }) => {
    const name = ask.fields.find(({ id }) => id === chosen)?.name;
    return `“${heading}” is ${name ?? "left out"}`;
  });
  return (
    <details className="text-[13px]">
      <summary className="cursor-pointer">
        {answers.join("; ")}. <span className="link">Change</span>
      </summary>
      <div className="mt-2">
        <FileQuestion ask={ask} options={options} onAnswer={onAnswer} />
      </div>
    </details>
  );
}
