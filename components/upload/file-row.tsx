import { LoaderCircle, X } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { useFormats } from "@/components/data/survey";
import { DeclareEmptyButton } from "@/components/shared/receipts/file-decisions";
import { FileNotes, FileWarnings } from "@/components/shared/receipts/file-remarks";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { SelectField, type Choice } from "@/components/ui/fields";
import { Notice } from "@/components/ui/notice";
import { surveyTitle } from "@/lib/domain/survey-key";
import { standingOf, type ChosenFile, type Standing } from "./chosen-file";
import { AnsweredColumns, FileQuestion } from "./file-question";
import type { Amendment } from "./use-chosen-files";

const STANDINGS: Record<Standing, ComponentProps<typeof Badge>> = {
  checking: { tone: "plain", icon: LoaderCircle, children: "Reading" },
  empty: { tone: "warn", children: "Empty" },
  question: { tone: "warn", children: "Needs an answer" },
  unreadable: { tone: "bad", children: "Cannot be read" },
  unidentified: { tone: "warn", children: "Needs a format" },
  ready: { tone: "good", children: "Ready" },
};

const BASES: Record<ChosenFile["basis"], string | undefined> = {
  name: "Format known from the data set name.",
  content: "Format recognized from the records.",
  stated: undefined,
  none: undefined,
};

interface FileRowProps {
  file: ChosenFile;
  /** The survey that all the files belong to, once that is settled. */
  survey: string | undefined;
  showsSurvey: boolean;
  onAmend: (amendment: Amendment) => void;
  onRemove: () => void;
}

export function FileRow({ file, survey, showsSurvey, onAmend, onRemove }: FileRowProps): ReactNode {
  const { name, identity, problem, options } = file;
  const formats = useFormats(identity.year);
  const standing = standingOf(file);
  const format = formats.find(({ id }) => id === identity.format);
  const choices = formats
    .map(({ id, name }): Choice => [id, name])
    .sort(([, a], [, b]) => a.localeCompare(b));
  const { district, year, survey: period = "" } = identity;
  const found = [BASES[file.basis], ...file.notes].filter(Boolean).join(" ");

  return (
    <li aria-label={name} className="flex flex-col gap-2 px-4 py-2.5">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <div className="min-w-0 flex-1 basis-64">
          <p className="flex flex-wrap items-baseline gap-x-3">
            <span className="font-mono text-[13px] font-medium break-all">{name}</span>
            {showsSurvey && district && year && (
              <span className="text-[13px]">
                District {district}, {surveyTitle({ year, survey: period })}
              </span>
            )}
          </p>
          {found && <FileNotes notes={[found]} />}
        </div>
        {(standing !== "unreadable" || identity.format) && (
          <SelectField
            label={`Format of ${name}`}
            hideLabel
            className="w-72"
            choices={format ? choices : [["", "Choose the format"], ...choices]}
            value={format?.id ?? ""}
            aria-invalid={standing === "unidentified"}
            onChange={({ target }) => onAmend({ stated: { format: target.value } })}
          />
        )}
        <span className="w-32">
          <Badge {...STANDINGS[standing]} />
        </span>
        <Button small variant="quiet" icon={X} aria-label={`Remove ${name}`} onClick={onRemove} />
      </div>
      <FileWarnings warnings={file.warnings} />
      {standing === "unreadable" && (
        <Notice tone="bad">{problem?.message} It is left out, and changes nothing.</Notice>
      )}
      {standing === "empty" && (
        <Notice
          tone="warn"
          action={
            survey &&
            format && (
              <DeclareEmptyButton
                survey={survey}
                format={format.id}
                name={format.name}
                onDeclared={onRemove}
              />
            )
          }
        >
          This file has no records, so it is left out and changes nothing. If the district has none
          in this format,{" "}
          {survey && format ? "declare" : "choose the format and survey, then declare"} that there
          is nothing to report.
        </Notice>
      )}
      {standing === "question" && problem?.asks && (
        <FileQuestion
          cause={problem.message}
          ask={problem.asks}
          options={options}
          onAnswer={(answers) => onAmend({ options: answers })}
        />
      )}
      {standing !== "checking" && file.answeredColumns && (
        <AnsweredColumns
          ask={file.answeredColumns}
          options={options}
          onAnswer={(answers) => onAmend({ options: answers })}
        />
      )}
      {standing !== "checking" && Object.keys(options).some((option) => option !== "columns") && (
        <button
          type="button"
          className="link w-fit text-xs"
          onClick={() => onAmend({ options: {} })}
        >
          Answer the questions about this file again
        </button>
      )}
    </li>
  );
}
