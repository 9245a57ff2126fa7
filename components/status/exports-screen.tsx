"use client";

import { FolderOutput, Lock } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useMode } from "@/components/data/mode";
import { queuePath, recordsPath, surveyPath } from "@/components/data/paths";
import { useDashboard, useSurvey } from "@/components/data/survey";
import { useJob } from "@/components/data/use-job";
import { useOperation } from "@/components/data/use-operation";
import {
  ExportDownloadButton,
  ExportDownloadDialog,
  type RecordExport,
} from "@/components/shared/downloads/export-download";
import { arrivedFormats, NothingLoaded } from "@/components/shared/downloads/nothing-loaded";
import { Badge } from "@/components/ui/badge";
import { Button, ButtonLink } from "@/components/ui/button";
import { Loaded } from "@/components/ui/loaded";
import { Notice } from "@/components/ui/notice";
import { EmptyState, Page, Panel } from "@/components/ui/page";
import { Stamp } from "@/components/ui/stamp";
import { ActionsCell, CountCell, Table } from "@/components/ui/table";
import { useFailureToast } from "@/components/ui/toast";
import { createExport, listExports } from "@/lib/api/operations/reports";
import type { FormatStatus } from "@/lib/domain/dashboard";

function FormatRow({
  status: { format, name, counts },
  onExported,
}: {
  status: FormatStatus;
  onExported: (id?: number) => void;
}): ReactNode {
  const { survey } = useSurvey();
  const exporting = useJob(createExport);
  const { onError } = useFailureToast();
  const run = (): void =>
    exporting.mutate(
      { survey, format },
      { onError, onSuccess: (result) => onExported(result.export) },
    );
  return (
    <tr>
      <th scope="row">{name}</th>
      <CountCell count={counts.accepted} href={recordsPath(survey, { format })} />
      <CountCell
        count={counts.rejected + counts.duplicates}
        href={queuePath(survey, { format, kind: "error" })}
      />
      <ActionsCell>
        <Button small aria-label={`Export ${name}`} busy={exporting.isPending} onClick={run}>
          Export
        </Button>
      </ActionsCell>
    </tr>
  );
}

function ExportList({ exports }: { exports: readonly RecordExport[] }): ReactNode {
  if (exports.length === 0)
    return (
      <EmptyState
        icon={FolderOutput}
        title="Nothing has been exported yet"
        description="Send the first export as an initial file. After more corrections, export again and send only the changes, as a batch update."
      />
    );
  return (
    <Table
      label="Exports"
      headings={["Export", "Made", { figure: "Records" }, { hidden: "Download" }]}
    >
      {exports.map((each) => (
        <tr key={each.id}>
          <th scope="row">
            {each.formatName}{" "}
            {each.final && (
              <Badge tone="plain" icon={Lock}>
                Final
              </Badge>
            )}
            <span className="block text-xs font-normal text-muted">Export {each.id}</span>
          </th>
          <td>
            <Stamp at={each.createdAt} by={each.createdBy} />
          </td>
          <CountCell count={each.records} />
          <ActionsCell>
            <ExportDownloadButton wanted={each} exports={exports} />
          </ActionsCell>
        </tr>
      ))}
    </Table>
  );
}

export function ExportsScreen(): ReactNode {
  const dashboard = useDashboard();
  const { survey } = useSurvey();
  const exports = useOperation(listExports, { survey });
  const [justMade, setJustMade] = useState<number>();
  const offered = exports.data?.find(({ id }) => id === justMade);
  return (
    <Page
      title="Export"
      description="Keep a copy of a format’s accepted records, and download it to send to the state."
    >
      {useMode() === "district" && (
        <Notice
          action={
            <ButtonLink small href={surveyPath(survey, "state")}>
              Go to State
            </ButtonLink>
          }
        >
          An export is not recorded as sent. Transmit from the State page, which keeps track of what
          the state holds.
        </Notice>
      )}
      <Loaded query={dashboard}>
        {(data) =>
          arrivedFormats(data).length === 0 ? (
            <NothingLoaded description="Its records can be exported once one has." />
          ) : (
            <div className="grid items-start gap-4 xl:grid-cols-2">
              <Panel
                title="Stored records"
                description="Rejected records and duplicates are left out of an export."
              >
                <Table
                  label="Stored records"
                  headings={[
                    "Format",
                    { figure: "Accepted" },
                    { figure: "Left out" },
                    { hidden: "Export" },
                  ]}
                >
                  {arrivedFormats(data).map((status) => (
                    <FormatRow key={status.format} status={status} onExported={setJustMade} />
                  ))}
                </Table>
              </Panel>
              <Panel
                title="Exports"
                description="An export never changes, so a later one can be compared with it."
              >
                <Loaded query={exports}>{(list) => <ExportList exports={list} />}</Loaded>
              </Panel>
            </div>
          )
        }
      </Loaded>
      {offered && (
        <ExportDownloadDialog
          wanted={offered}
          exports={exports.data ?? []}
          onClose={() => setJustMade(undefined)}
        />
      )}
    </Page>
  );
}
