import { useState, type ReactNode } from "react";
import { MergeTable } from "@/components/shared/editing/merge-table";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/page";
import { partsToKeep, type Choices } from "@/lib/domain/editing/merge";
import type { RecordDetail } from "@/lib/domain/workbench";
import type { Edition } from "@/lib/engine/edition";
import type { Typing } from "../use-typing";
import { recordChanges } from "./record-changes";

interface ConflictPanelProps {
  edition: Edition;
  base: RecordDetail;
  latest: RecordDetail;
  typing: Typing;
  onRebase: () => void;
}

function latestAuthor({ timeline: [latest] }: RecordDetail): string {
  return latest?.method === "extract" ? "An extract" : (latest?.actor ?? "Someone");
}

/** Two people have changed one record. The second sees both versions, and merges them by field. */
export function ConflictPanel({
  edition,
  base,
  latest,
  typing,
  onRebase,
}: ConflictPanelProps): ReactNode {
  const [choices, setChoices] = useState<Choices>({});
  const sides = { opened: base.maskedImage, theirs: latest.maskedImage, mine: typing.image };
  const changes = recordChanges(edition, sides, latest.hidden);
  const isUndecided = changes.some(({ part, by }) => by === "both" && !choices[part.id]);
  const mergeWithTheirs = (): void => {
    typing.keepOnly([
      ...partsToKeep(changes, choices).map(({ id }) => id),
      ...typing.problems.keys(),
    ]);
    onRebase();
  };
  return (
    <Panel
      className="border-warn!"
      title={
        <span role="alert">
          {latestAuthor(latest)} changed this record while you were editing it
        </span>
      }
      description="Nothing has been overwritten. A merge keeps what each of you changed, for you to save."
      actions={
        <>
          <Button small onClick={typing.clear}>
            Take theirs
          </Button>
          <Button small variant="primary" disabled={isUndecided} onClick={mergeWithTheirs}>
            Merge
          </Button>
        </>
      }
    >
      <MergeTable changes={changes} sides={sides} choices={choices} onChoose={setChoices} />
    </Panel>
  );
}
