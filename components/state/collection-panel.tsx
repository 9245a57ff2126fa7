"use client";

import { useState, type ComponentProps, type ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { useJob } from "@/components/data/use-job";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/page";
import { Table } from "@/components/ui/table";
import { useFailureToast } from "@/components/ui/toast";
import { collectAnswers } from "@/lib/api/operations/destination";
import { describeInterval, type CollectedFile } from "@/lib/domain/state/destination";
import { counted } from "@/lib/engine/rules/wording";
import { formatInstant } from "@/lib/support/eastern-time";
import { useExchange } from "./use-exchange";

const STATES: Record<CollectedFile["state"], ComponentProps<typeof Badge>> = {
  arriving: { tone: "info", children: "Arriving" },
  reading: { tone: "info", children: "Being read" },
  read: { tone: "good", children: "Read" },
  refused: { tone: "bad", children: "Refused" },
  left: { tone: "plain", children: "Left alone" },
};

const ARRIVING = "It is read in a minute or two, if it has stopped growing.";

function Files({ label, files }: { label: string; files: readonly CollectedFile[] }): ReactNode {
  if (files.length === 0) return null;
  return (
    <Table stacks label={label} className="max-h-80" headings={["File", "First seen", "Outcome"]}>
      {files.map(({ name, state, problem, seenAt }, index) => (
        <tr key={index} className="align-top">
          <th scope="row" className="font-mono text-xs font-normal wrap-anywhere">
            {name}
          </th>
          <td className="whitespace-nowrap">{formatInstant(seenAt)}</td>
          <td className="w-1/2">
            <Badge {...STATES[state]} /> {state === "arriving" ? ARRIVING : problem}
          </td>
        </tr>
      ))}
    </Table>
  );
}

function CollectedFiles({ files }: { files: readonly CollectedFile[] }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  // A refusal needs no more attention once the state has replaced the file.
  const isQuiet = (file: CollectedFile): boolean =>
    file.state === "read" ||
    file.state === "left" ||
    file !== files.find(({ name }) => name === file.name);
  const quiet = files.filter(isQuiet);
  return (
    <div className="divide-y">
      <Files label="Files not yet read" files={files.filter((file) => !isQuiet(file))} />
      {quiet.length > 0 && (
        <div className="px-3 py-2 text-[13px]">
          <Disclosure isOpen={isOpen} onChange={setOpen}>
            Read, replaced or left alone: {counted(quiet.length, "file")}
          </Disclosure>
        </div>
      )}
      {isOpen && <Files label="Files read, replaced or left alone" files={quiet} />}
    </div>
  );
}

/** The state's answers that come by SFTP. Without a folder to collect from, it shows nothing. */
export function CollectionPanel(): ReactNode {
  const { survey } = useSurvey();
  const exchange = useExchange().data?.exchange;
  const collecting = useJob(collectAnswers);
  const toast = useFailureToast();
  if (!exchange?.collectFrom) return null;
  const { host, collectFrom, collectMinutes, lastCollection: last, files } = exchange;
  const when = last
    ? `Last ${last.problem ? "tried" : "collected"} on ${formatInstant(last.at)}, by ${last.by}.`
    : "Nothing has been collected yet.";
  return (
    <Panel
      title="Answers by SFTP"
      description={`From the folder "${collectFrom}" at ${host}, ${describeInterval(collectMinutes)}. ${when}`}
      actions={
        <Button
          small
          busy={collecting.isPending}
          onClick={() => collecting.mutate({ survey }, toast)}
        >
          Collect now
        </Button>
      }
    >
      {last?.problem && (
        <div className="p-3">
          <Notice tone="bad">The last collection failed. {last.problem}</Notice>
        </div>
      )}
      {files.length > 0 && <CollectedFiles files={files} />}
    </Panel>
  );
}
