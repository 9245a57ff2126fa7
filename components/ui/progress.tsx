import clsx from "clsx";
import type { ReactNode } from "react";
import type { Job } from "@/lib/domain/job";
import { counted } from "@/lib/engine/rules/wording";

/** Without a share, it shows only that work is under way. */
export function ProgressBar({ label, share }: { label: string; share?: number }): ReactNode {
  const percent = share === undefined ? undefined : Math.round(share * 100);
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={percent}
      className="flex min-w-40 flex-col gap-1.5"
    >
      <span className="text-[13px] text-muted">{label}</span>
      <span className="h-1.5 overflow-hidden rounded-full bg-wash">
        <span
          className={clsx(
            "block h-full rounded-full",
            percent === undefined
              ? "bg-accent/40 motion-safe:animate-pulse"
              : "bg-accent transition-[width]",
          )}
          style={{ width: `${percent ?? 100}%` }}
        />
      </span>
    </div>
  );
}

export function JobProgress({ job }: { job: Job | undefined }): ReactNode {
  if (!job?.progress)
    return <ProgressBar label={job?.status === "running" ? "Starting" : "Waiting its turn"} />;
  const { step, done, total } = job.progress;
  return (
    <ProgressBar
      label={done > 1 ? `${step}: ${counted(done, "record")}` : step}
      share={total ? done / total : undefined}
    />
  );
}
