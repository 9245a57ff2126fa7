import type { ReactNode } from "react";
import { useAction, useOperation } from "@/components/data/use-operation";
import { useOpened } from "@/components/shared/editing/merging-save";
import { DialogButton, FormDialog } from "@/components/ui/dialog";
import { Loaded } from "@/components/ui/loaded";
import { Panel } from "@/components/ui/page";
import { listDestinations, removeDestination } from "@/lib/api/operations/destination";
import { listSurveys } from "@/lib/api/operations/surveys";
import {
  describeAccount,
  describeCollecting,
  type StoredDestination,
} from "@/lib/domain/state/destination";
import { DestinationDialog } from "./destination-dialog";
import { FactList } from "./fact-list";

function RemoveDialog(props: { stored: StoredDestination; onClose: () => void }): ReactNode {
  const seen = useOpened(props.stored);
  const remove = useAction(removeDestination);
  return (
    <FormDialog
      danger
      title="Remove the SFTP destination"
      submitLabel="Remove"
      onSubmit={() => remove.mutateAsync({ district: seen.district, seen })}
      onClose={props.onClose}
    >
      <p>
        Editcycle forgets its {seen.secretKind} for {seen.host}, and no longer delivers or collects
        district {seen.district}&apos;s files. The receipts stay.
      </p>
    </FormDialog>
  );
}

function DestinationPanel({ stored }: { stored: StoredDestination }): ReactNode {
  const secret = stored.secretKind === "key" ? "private key" : "password";
  return (
    <Panel
      title={`SFTP destination of district ${stored.district}`}
      actions={
        <>
          <DialogButton
            small
            dialog={(close) => <DestinationDialog stored={stored} onClose={close} />}
          >
            Change or test
          </DialogButton>
          <DialogButton
            small
            variant="quiet"
            dialog={(close) => <RemoveDialog stored={stored} onClose={close} />}
          >
            Remove
          </DialogButton>
        </>
      }
    >
      <FactList
        facts={{
          Account: describeAccount(stored),
          "Signs in with": stored.hasSecret ? (
            `A ${secret}, which is never shown`
          ) : (
            <span className="font-medium text-bad">
              Nothing. Enter the {secret} again, since a backup does not bring it back
            </span>
          ),
          "Pinned host key": <span className="font-mono text-xs break-all">{stored.hostKey}</span>,
          "Delivers to": stored.deliverTo,
          Collects: describeCollecting(stored),
        }}
      />
    </Panel>
  );
}

export function DestinationPanels(): ReactNode {
  const query = useOperation(listDestinations, {});
  const surveys = useOperation(listSurveys, {}).data ?? [];
  return (
    <Loaded query={query} rows={1}>
      {(destinations) => {
        const lacking = surveys.find(({ district }) =>
          destinations.every((each) => each.district !== district),
        )?.district;
        return (
          <>
            {destinations.map((stored) => (
              <DestinationPanel key={stored.district} stored={stored} />
            ))}
            {(destinations.length === 0 || lacking) && (
              <Panel
                title={
                  lacking ? `District ${lacking} has no SFTP destination` : "No SFTP destination"
                }
                description="With one, Transmit delivers the files, and the state's answers are collected. Ask the state for the address."
                actions={
                  <DialogButton
                    small
                    dialog={(close) => <DestinationDialog district={lacking} onClose={close} />}
                  >
                    Add a destination
                  </DialogButton>
                }
              />
            )}
          </>
        );
      }}
    </Loaded>
  );
}
