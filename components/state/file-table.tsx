import type { ReactNode } from "react";
import { useSurvey } from "@/components/data/survey";
import { downloadUrl } from "@/components/data/use-operation";
import { Badge } from "@/components/ui/badge";
import { DownloadLink } from "@/components/ui/button";
import { DialogButton } from "@/components/ui/dialog";
import { ActionsCell, Table } from "@/components/ui/table";
import {
  downloadSentFile,
  downloadTransmission,
  downloadTransmissionReceipt,
} from "@/lib/api/operations/state";
import {
  EVERY_FATE,
  isSent,
  STATE_FILE_NAMES,
  type Fate,
  type StateFileReceipt,
} from "@/lib/domain/state/state-file";
import { describeLinesOf } from "@/lib/domain/state/state-wording";
import { counted } from "@/lib/engine/rules/wording";
import { DeliveryLines } from "./deliveries";
import { ErrorLinesDialog } from "./error-lines-dialog";

const FATE_LABELS: Record<Fate, string> = {
  waiting: "Not yet delivered",
  undelivered: "Never delivered",
  "not-loaded": "Set aside by the state",
};

export function FateBadges({ files }: { files: readonly StateFileReceipt[] }): ReactNode {
  return EVERY_FATE.map((fate) => {
    const marked = files.filter((file) => file.fate === fate).length;
    if (marked === 0) return null;
    return (
      <Badge key={fate} tone="warn">
        {FATE_LABELS[fate]}
        {marked < files.length && `: ${counted(marked, "file")}`}
      </Badge>
    );
  });
}

export function TransmissionDownloads({ change }: { change: number }): ReactNode {
  const input = { survey: useSurvey().survey, transmission: change };
  return (
    <>
      <DownloadLink href={downloadUrl(downloadTransmission, input)}>Files (zip)</DownloadLink>
      <DownloadLink href={downloadUrl(downloadTransmissionReceipt, input)}>
        Receipt (PDF)
      </DownloadLink>
    </>
  );
}

interface FileTableProps {
  files: readonly StateFileReceipt[];
  className?: string;
  actionsOf?: (file: StateFileReceipt) => ReactNode;
}

/** The files that went, or came, together. */
export function FileTable({ files, className, actionsOf }: FileTableProps): ReactNode {
  const { survey } = useSurvey();
  const actions = actionsOf ? [{ hidden: "Actions" }] : [];
  return (
    <Table
      stacks
      label="Files"
      className={className}
      headings={["File", "Contents", "SHA-256", ...actions]}
    >
      {files.map((file) => (
        <tr key={file.id} className="align-top">
          <th scope="row">
            {file.formatName}
            <span className="block font-mono text-xs font-normal wrap-anywhere text-muted">
              {isSent(file) ? (
                <a
                  download
                  className="link"
                  href={downloadUrl(downloadSentFile, { survey, file: file.id })}
                >
                  {file.name}
                </a>
              ) : (
                file.name
              )}
            </span>
          </th>
          <td>
            {STATE_FILE_NAMES[file.kind]}: {describeLinesOf(file)}.{" "}
            {file.refused > 0 && `The state refused ${counted(file.refused, "line")}. `}
            <FateBadges files={[file]} />
            <DeliveryLines file={file} />
            {!isSent(file) && file.kind !== "held" && file.lines > 0 && (
              <DialogButton
                small
                aria-label={`See the lines of ${file.name}`}
                dialog={(close) => <ErrorLinesDialog file={file} onClose={close} />}
              >
                See the lines
              </DialogButton>
            )}
            {file.notes.map((note) => (
              <p key={note} className="max-w-xl text-xs text-muted">
                {note}
              </p>
            ))}
          </td>
          <td className="font-mono text-xs text-muted">
            <span className="block max-w-[32ch] break-all select-all sm:w-[32ch]">
              {file.sha256}
            </span>
          </td>
          {actionsOf && <ActionsCell>{actionsOf(file)}</ActionsCell>}
        </tr>
      ))}
    </Table>
  );
}
