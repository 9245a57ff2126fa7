import type { ReactNode } from "react";
import { useActor } from "@/components/data/actor";
import { useWatchedFolder } from "@/components/data/use-watched-folder";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { may } from "@/lib/domain/access/roles";
import { formatIsoDay } from "@/lib/domain/calendar";
import type { LateExtract } from "@/lib/domain/extracts/late-extract";
import { counted, formatCount } from "@/lib/engine/rules/wording";
import { formatInstant, formatTimeOfDay } from "@/lib/support/eastern-time";

const MOST_PROBLEMS = 5;

export function LateExtractNotice({ late }: { late: LateExtract | null }): ReactNode {
  if (!late) return null;
  return (
    <Notice tone="warn">
      <strong className="font-semibold">The extract is late.</strong> It was expected by{" "}
      {formatTimeOfDay(late.time)} Eastern on {formatIsoDay(late.day)}
      {late.isLearned && ", going by recent nights"}. The last one came on{" "}
      {formatInstant(late.lastAt)}, so changes made in your own system since then do not show here.
    </Notice>
  );
}

/** It is on every survey's dashboard, since a file that was not recognised belongs to none. */
export function WatchedFolderNotice(): ReactNode {
  const watched = useWatchedFolder();
  const action = may(useActor(), "configure") && (
    <ButtonLink small href="/admin/settings">
      Open the settings
    </ButtonLink>
  );
  if (watched?.problem) {
    return (
      <Notice tone="warn" action={action}>
        <strong className="font-semibold">No extract can come by the watched folder.</strong>{" "}
        {watched.problem}
      </Notice>
    );
  }
  const refused = watched?.files.filter(({ state }) => state === "refused") ?? [];
  if (refused.length === 0) return null;
  return (
    <Notice tone="warn" action={action}>
      <strong className="font-semibold">
        {counted(refused.length, "file")} in the watched folder could not be loaded.
      </strong>{" "}
      Replace or remove {refused.length === 1 ? "it" : "them"} in {watched?.folder}.
      <ul className="mt-1 list-disc pl-5">
        {refused.slice(0, MOST_PROBLEMS).map(({ name, problem }, index) => (
          <li key={index}>{problem?.includes(name) ? problem : `${name}: ${problem}`}</li>
        ))}
        {refused.length > MOST_PROBLEMS && (
          <li>And {formatCount(refused.length - MOST_PROBLEMS)} more.</li>
        )}
      </ul>
    </Notice>
  );
}
