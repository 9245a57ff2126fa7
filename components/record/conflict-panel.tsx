import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/page";
import type { RecordDetail } from "@/lib/domain/workbench";
import type { Edition } from "@/lib/engine/edition";
import { differingFields } from "@/lib/engine/records/record-identity";
import { Comparison } from "./comparison";
import type { Typing } from "./use-typing";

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

/** Two people have changed one record. The second sees both versions, and chooses. */
export function ConflictPanel({
  edition,
  base,
  latest,
  typing,
  onRebase,
}: ConflictPanelProps): ReactNode {
  const theirs = differingFields(edition, base.maskedImage, latest.maskedImage);
  return (
    <Panel
      className="border-warn!"
      title={
        <span role="alert">
          {latestAuthor(latest)} changed this record while you were editing it
        </span>
      }
      description="Nothing has been overwritten. Choose how to go on."
      actions={
        <>
          <Button small onClick={typing.clear}>
            Take theirs
          </Button>
          <Button small variant="primary" onClick={onRebase}>
            Put my changes over theirs
          </Button>
        </>
      }
    >
      <Comparison
        label="Both versions"
        fields={edition.fields.filter(
          (field) => theirs.includes(field) || typing.changed.includes(field),
        )}
        versions={[
          ["When you opened it", base.maskedImage],
          ["Theirs, now stored", latest.maskedImage],
          ["Yours", typing.image],
        ]}
      />
    </Panel>
  );
}
