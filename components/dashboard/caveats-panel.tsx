import type { ReactNode } from "react";
import { FormatCaveats, hasCaveats } from "@/components/shared/editions/format-caveats";
import { Panel } from "@/components/ui/page";
import type { Dashboard } from "@/lib/domain/dashboard";

export function CaveatsPanel({ dashboard }: { dashboard: Dashboard }): ReactNode {
  const formats = dashboard.formats.filter(hasCaveats);
  if (formats.length === 0) return null;
  return (
    <Panel
      title="Not checked, or provisional"
      description="A rule that is not checked has not passed. The state may still find errors under it."
    >
      <div className="divide-y">
        {formats.map((status) => (
          <FormatCaveats key={status.format} status={status} year={dashboard.year} />
        ))}
      </div>
    </Panel>
  );
}
