import type { ReactNode } from "react";
import { useRecord } from "@/components/data/use-record";
import { FormDialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import type { RecordDetail } from "@/lib/domain/workbench";
import type { Edition } from "@/lib/engine/edition";
import { differingFields } from "@/lib/engine/records/record-identity";
import { formatInstant } from "@/lib/support/eastern-time";
import { Comparison } from "../comparison";

interface ReplaceTwinProps {
  edition: Edition;
  /** As it was when the dialog was asked for. The save is refused if it has changed since. */
  twin: NonNullable<RecordDetail["twin"]>;
  image: string;
  onConfirm: () => void;
  onClose: () => void;
}

/** Shows what the accepted record would lose, and whose correction that is. */
export function ReplaceTwinDialog({
  edition,
  twin,
  image,
  onConfirm,
  onClose,
}: ReplaceTwinProps): ReactNode {
  const correction = useRecord(twin.id).data?.correction;
  return (
    <FormDialog
      title="Replace the accepted record with this one?"
      submitLabel="Replace"
      focusSubmit
      onSubmit={() => Promise.resolve().then(onConfirm)}
      onClose={onClose}
    >
      {correction && (
        <Notice tone="warn">
          {correction.by} {correction.isAdded ? "added" : "corrected"} the accepted record on{" "}
          {formatInstant(correction.at)}. To keep one of its values, type it into this one first.
        </Notice>
      )}
      <div className="overflow-hidden rounded-lg border">
        <Comparison
          label="Before and after"
          fields={differingFields(edition, twin.maskedImage, image)}
          versions={[
            ["Accepted now", twin.maskedImage],
            ["After", image],
          ]}
        />
      </div>
    </FormDialog>
  );
}
