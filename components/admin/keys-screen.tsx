"use client";

import { Ban, KeyRound, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useAction, useOperation } from "@/components/data/use-operation";
import { Badge } from "@/components/ui/badge";
import { DialogButton, FormDialog } from "@/components/ui/dialog";
import { Loaded } from "@/components/ui/loaded";
import { CARD, EmptyState, Page } from "@/components/ui/page";
import { Stamp } from "@/components/ui/stamp";
import { ActionsCell, Table } from "@/components/ui/table";
import { listApiKeys, revokeApiKey } from "@/lib/api/operations/administration";
import type { ApiKey } from "@/lib/domain/access/user";
import { formatInstant } from "@/lib/support/eastern-time";
import { ROLE_NAMES, useDistricts } from "./access-choices";
import { NewKeyDialog } from "./key-dialogs";

function RevokeDialog({ apiKey, onClose }: { apiKey: ApiKey; onClose: () => void }): ReactNode {
  const revoke = useAction(revokeApiKey);
  return (
    <FormDialog
      title={`Revoke ${apiKey.name}?`}
      submitLabel="Revoke"
      danger
      onSubmit={() => revoke.mutateAsync({ id: apiKey.id })}
      onClose={onClose}
    >
      <p>Whatever uses this key will be refused from now on. A revoked key cannot be restored.</p>
    </FormDialog>
  );
}

function KeyTable({ keys }: { keys: readonly ApiKey[] }): ReactNode {
  const { nameOf } = useDistricts();
  return (
    <Table
      stacks
      label="API keys"
      headings={["Used for", "Role", "District", "Made", "State", { hidden: "Actions" }]}
    >
      {keys.map((key) => (
        <tr key={key.id}>
          <th scope="row">{key.name}</th>
          <td>{ROLE_NAMES[key.role]}</td>
          <td>{nameOf(key.district)}</td>
          <td>
            <Stamp at={key.createdAt} by={key.createdBy} />
          </td>
          <td>
            {key.revokedAt ? (
              <Badge tone="plain" icon={Ban}>
                Revoked {formatInstant(key.revokedAt)}
              </Badge>
            ) : (
              <Badge tone="good">Active</Badge>
            )}
            {key.outlivesMaker && (
              <p className="mt-1 text-xs text-warn">
                Its maker is no longer an administrator here. Replace it.
              </p>
            )}
          </td>
          <ActionsCell>
            {!key.revokedAt && (
              <DialogButton
                small
                aria-label={`Revoke ${key.name}`}
                dialog={(close) => <RevokeDialog apiKey={key} onClose={close} />}
              >
                Revoke
              </DialogButton>
            )}
          </ActionsCell>
        </tr>
      ))}
    </Table>
  );
}

export function KeysScreen(): ReactNode {
  const query = useOperation(listApiKeys, {});
  return (
    <Page
      title="API keys"
      description="A key lets a script or the command line work in a district, with the powers of a role."
      actions={
        <DialogButton
          variant="primary"
          icon={Plus}
          dialog={(close) => <NewKeyDialog onClose={close} />}
        >
          Make a key
        </DialogButton>
      }
    >
      <div className={CARD}>
        <Loaded query={query} rows={3}>
          {(keys) =>
            keys.length > 0 ? (
              <KeyTable keys={keys} />
            ) : (
              <EmptyState
                icon={KeyRound}
                title="No key has been made"
                description="Make one for each system that sends files or fetches reports, so that each can be revoked alone."
              />
            )
          }
        </Loaded>
      </div>
    </Page>
  );
}
