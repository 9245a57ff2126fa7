"use client";

import type { ReactNode } from "react";
import { recordsPath } from "@/components/data/paths";
import { useJob } from "@/components/data/use-job";
import { DialogButton, FormDialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { JobProgress } from "@/components/ui/progress";
import { CountCell, Table } from "@/components/ui/table";
import { useToast } from "@/components/ui/toast";
import { loadHeldFile } from "@/lib/api/operations/submissions";
import { sumDifferences } from "@/lib/domain/extracts/extract-outcome";
import { describeLoser } from "@/lib/domain/extracts/extract-wording";
import type { FileOutcome } from "@/lib/domain/submission";
import { counted, formatCount, formatRate, listOf } from "@/lib/engine/rules/wording";
import { HOLD_PERCENT } from "@/lib/engine/state-profile";
import { isHeld } from "@/lib/engine/totals";

/** One format of the extract: its outcome, or its receipt. */
type HeldFile = Pick<FileOutcome, "format" | "formatName" | "totals" | "differences">;

interface HeldExtract {
  survey: string;
  files: readonly HeldFile[];
  onLoaded?: (outcomes: FileOutcome[]) => void;
}

function LoadAnywayButton({
  survey,
  submission,
  files,
  onLoaded,
}: HeldExtract & { submission: number }): ReactNode {
  const toast = useToast();
  const loading = useJob(loadHeldFile);
  const records = counted(sumDifferences(files).lines.deleted, "record");
  const faulty = files.filter(({ totals }) => isHeld(totals)).map(({ formatName }) => formatName);
  const load = async (): Promise<void> => {
    const result = await loading.mutateAsync({ survey, submission });
    toast({ title: "Loaded the extract" });
    onLoaded?.(result.files);
  };
  return (
    <DialogButton
      small
      dialog={(close) => (
        <FormDialog
          title="Load the extract anyway?"
          submitLabel={`Load it, and remove ${records}`}
          danger
          onSubmit={load}
          onClose={close}
        >
          <p>
            The whole extract will be loaded, and the {records} that it lacks will leave the survey.
            Do this only if they have left your own system on purpose.
          </p>
          {faulty.length > 0 && (
            <p>
              That includes {listOf(faulty, "and")}, with {HOLD_PERCENT} percent or more in error.
            </p>
          )}
          <p>You can take it back afterwards, under Edit status.</p>
          {loading.isPending && <JobProgress job={loading.job} />}
        </FormDialog>
      )}
    >
      Load anyway
    </DialogButton>
  );
}

function LossTable({ survey, files }: HeldExtract): ReactNode {
  return (
    <Table
      label="What would go"
      className="max-h-96 rounded-md border max-sm:[&_tr>*]:px-1.5! max-sm:[&_tr>:last-child]:hidden"
      headings={[
        "Format",
        "School",
        { figure: "Records now" },
        { figure: "Would go" },
        "For example",
      ]}
    >
      {files.flatMap(({ format, formatName, differences }) =>
        differences?.losses.map((loss) => (
          <tr key={`${format} ${loss.school}`} className="align-top">
            <th scope="row">{formatName}</th>
            <td>{describeLoser(loss)}</td>
            <CountCell
              count={loss.before}
              href={recordsPath(survey, { format, school: loss.school ?? undefined })}
            />
            <td className="figure sm:whitespace-nowrap">
              <span className="font-medium">{formatCount(loss.lost)}</span>{" "}
              <span className="text-muted">({formatRate(loss.lost, loss.before)})</span>
            </td>
            <td className="text-xs text-muted">
              {loss.examples.map((example, index) => (
                <p key={index}>{example}</p>
              ))}
            </td>
          </tr>
        )),
      )}
    </Table>
  );
}

interface BrakeNoticeProps extends HeldExtract {
  /** Any one of its receipts. Null for a trial. */
  submission: number | null;
  /** The way to send it again. */
  children: ReactNode;
}

/** Why the brake holds an extract, what it would remove, and what can be done next. */
export function BrakeNotice({ submission, children, ...extract }: BrakeNoticeProps): ReactNode {
  const decision = submission !== null && (
    <div className="flex flex-wrap gap-2">
      {children}
      <LoadAnywayButton {...extract} submission={submission} />
    </div>
  );
  return (
    <div className="flex flex-col gap-2">
      <Notice tone="warn" action={decision}>
        <strong className="font-semibold">
          {submission === null
            ? "This extract would be held."
            : "This extract is held, and none of it has been loaded."}
        </strong>{" "}
        It lacks many of the records that are stored, as an extract does when it was cut short or a
        school was left out.
      </Notice>
      <LossTable {...extract} />
    </div>
  );
}
