"use client";

import { Stamp as StampIcon } from "lucide-react";
import type { ReactNode } from "react";
import { useMode } from "@/components/data/mode";
import { useOperation } from "@/components/data/use-operation";
import { ApprovalList } from "@/components/shared/cycle/approval-list";
import { Loaded } from "@/components/ui/loaded";
import { EmptyState, Page, Panel } from "@/components/ui/page";
import { listApprovals } from "@/lib/api/operations/submissions";

const REFRESH_EVERY_MS = 10_000;

export function ApprovalsScreen(): ReactNode {
  const query = useOperation(listApprovals, {}, { refetchInterval: REFRESH_EVERY_MS });
  const decided = query.data?.filter(({ status }) => status !== "pending") ?? [];
  return (
    <Page
      title="Approvals"
      description={
        useMode() === "district"
          ? "Only a second initial file needs an approval. An extract never does."
          : "A second initial file, or a batch update after the close, needs an approval. Each serves for one file."
      }
    >
      <Panel title="Waiting for a decision">
        <Loaded query={query} rows={3}>
          {(approvals) => {
            const pending = approvals.filter(({ status }) => status === "pending");
            if (pending.length > 0) return <ApprovalList approvals={pending} />;
            return (
              <EmptyState
                icon={StampIcon}
                title="No request is waiting"
                description="A coordinator asks from the upload page, when a file needs an approval."
              />
            );
          }}
        </Loaded>
      </Panel>
      {decided.length > 0 && (
        <Panel title="Decided">
          <ApprovalList approvals={decided} />
        </Panel>
      )}
    </Page>
  );
}
