import clsx from "clsx";
import {
  Building2,
  CircleHelp,
  CircleX,
  Copy,
  Reply,
  TriangleAlert,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import type { Concern } from "@/lib/domain/counts";
import type { FindingKind } from "@/lib/engine/edition";
import type { RecordStatus } from "@/lib/engine/totals";
import { TONES, type Tone } from "./notice";

export function Badge({
  tone,
  icon,
  children,
}: {
  tone: Tone;
  icon?: LucideIcon;
  children: ReactNode;
}): ReactNode {
  const { text, wash } = TONES[tone];
  const Icon = icon ?? TONES[tone].icon;
  return (
    <span
      className={clsx(
        "inline-flex h-5 w-fit shrink-0 items-center gap-1 rounded px-1.5 align-middle text-xs font-medium tracking-normal whitespace-nowrap",
        text,
        wash,
      )}
    >
      <Icon aria-hidden className="size-3.5" />
      {children}
    </span>
  );
}

export const KINDS: Record<FindingKind, { label: string; tone: Tone; icon: LucideIcon }> = {
  reject: { label: "Reject", tone: "bad", icon: CircleX },
  duplicate: { label: "Duplicate", tone: "bad", icon: Copy },
  validation: { label: "Validation", tone: "warn", icon: TriangleAlert },
  aggregate: { label: "Aggregate", tone: "warn", icon: Building2 },
  exception: { label: "Exception", tone: "plain", icon: CircleHelp },
  returned: { label: "State", tone: "bad", icon: Reply },
};

export function KindBadge({ kind }: { kind: FindingKind }): ReactNode {
  const { label, ...look } = KINDS[kind];
  return <Badge {...look}>{label}</Badge>;
}

/** On a finding of ours for which the state has returned the record. */
export function StateTooBadge(): ReactNode {
  return <Badge {...KINDS.returned}>State too</Badge>;
}

export function StandingBadge({
  status,
  concern,
}: {
  status: RecordStatus;
  concern: Concern;
}): ReactNode {
  if (status === "rejected") return <Badge {...KINDS.reject}>Rejected</Badge>;
  if (status === "duplicate") return <KindBadge kind="duplicate" />;
  return concern === "none" ? <Badge tone="good">Accepted</Badge> : <KindBadge kind={concern} />;
}
