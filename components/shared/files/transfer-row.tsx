import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { ProgressBar } from "@/components/ui/progress";

/** A file on its way to the server, or one that did not get there. */
export interface Transfer {
  file: File;
  share: number;
  failure?: string;
}

interface TransferRowProps {
  transfer: Transfer;
  onRetry: () => void;
  onRemove: () => void;
}

export function TransferRow({
  transfer: { file, share, failure },
  onRetry,
  onRemove,
}: TransferRowProps): ReactNode {
  const isSent = share === 1;
  return (
    <li aria-label={file.name} className="flex flex-col gap-2 px-4 py-2.5">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <p className="min-w-0 flex-1 basis-64 font-mono text-[13px] font-medium break-all">
          {file.name}
        </p>
        {!failure && (
          <div className="w-107 max-w-full">
            <ProgressBar
              label={isSent ? "Reading" : "Sending"}
              share={isSent ? undefined : share}
            />
          </div>
        )}
        <Button
          small
          variant="quiet"
          icon={X}
          aria-label={`Remove ${file.name}`}
          onClick={onRemove}
        />
      </div>
      {failure && (
        <Notice
          tone="bad"
          action={
            <Button small onClick={onRetry}>
              Try again
            </Button>
          }
        >
          {failure}
        </Notice>
      )}
    </li>
  );
}
