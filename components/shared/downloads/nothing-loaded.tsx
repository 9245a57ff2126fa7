import { Inbox, Upload } from "lucide-react";
import type { ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { ButtonLink } from "@/components/ui/button";
import { CARD, EmptyState } from "@/components/ui/page";
import type { Dashboard, FormatStatus } from "@/lib/domain/dashboard";

/** Those that have stored records to report on or export, or have declared that there are none. */
export function arrivedFormats({ formats }: Dashboard): FormatStatus[] {
  return formats.filter(({ state }) => state === "loaded" || state === "nothing-to-report");
}

export function NothingLoaded({ description }: { description: string }): ReactNode {
  const { can } = useSurvey();
  return (
    <div className={CARD}>
      <EmptyState
        icon={Inbox}
        title="No file has been loaded for this survey"
        description={description}
        actions={
          can("submit") && (
            <ButtonLink href="/upload" variant="primary" icon={Upload}>
              Upload files
            </ButtonLink>
          )
        }
      />
    </div>
  );
}
