import type { ReactNode } from "react";
import { useOperation } from "@/components/data/use-operation";
import { Tick } from "@/components/ui/fields";
import { Loaded } from "@/components/ui/loaded";
import { Notice } from "@/components/ui/notice";
import { listApiKeys } from "@/lib/api/operations/administration";
import { keysLeftBehind, type Standing, type User } from "@/lib/domain/access/user";
import { counted } from "@/lib/engine/rules/wording";

/** Names the keys that a change to a user would revoke, and adds `keepsKeys` to the form. */
export function KeysLeftBehind({ user, after }: { user: User; after: Standing }): ReactNode {
  const wasAdministrator = user.role === "administrator";
  const query = useOperation(listApiKeys, {}, { enabled: wasAdministrator });
  if (!wasAdministrator) return null;
  return (
    <Loaded query={query} rows={1}>
      {(all) => {
        const keys = keysLeftBehind(all, user, after);
        if (keys.length === 0) return null;
        return (
          <Notice tone="warn">
            <p>
              {user.name} made {counted(keys.length, "API key")}, which will be revoked unless kept:
            </p>
            <ul className="mt-1 mb-2 list-disc pl-5 font-medium">
              {keys.map(({ id, name }) => (
                <li key={id}>{name}</li>
              ))}
            </ul>
            <Tick
              name="keepsKeys"
              label={`Keep ${keys.length === 1 ? "it" : "them"} working`}
              hint="For a script that must not stop. Whoever has a copy of a key can still use it."
            />
          </Notice>
        );
      }}
    </Loaded>
  );
}
