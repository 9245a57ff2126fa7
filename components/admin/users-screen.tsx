"use client";

import { Ban, Plus, SearchX } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useActor } from "@/components/data/actor";
import { useOperation } from "@/components/data/use-operation";
import { matching } from "@/components/shared/editions/matching";
import { Badge } from "@/components/ui/badge";
import { DialogButton } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/fields";
import { Loaded } from "@/components/ui/loaded";
import { EmptyState, Page, Panel } from "@/components/ui/page";
import { ActionsCell, Table } from "@/components/ui/table";
import { listUsers } from "@/lib/api/operations/administration";
import { may } from "@/lib/domain/access/roles";
import type { User } from "@/lib/domain/access/user";
import { counted, listOf } from "@/lib/engine/rules/wording";
import { ROLE_NAMES, useDistricts } from "./access-choices";
import { SignInPolicyPanel } from "./sign-in-policy";
import { PasswordDialog, ResetAppDialog, SwitchUserDialog, UserDialog } from "./user-dialogs";

const HEADINGS = ["Name", "User name", "Role", "Works in", "Sign-in", { hidden: "Actions" }];
const MOST_SCHOOLS_LISTED = 6;

function describeSchools(schools: readonly string[]): string {
  if (schools.length > MOST_SCHOOLS_LISTED) return counted(schools.length, "school");
  return `${schools.length === 1 ? "school" : "schools"} ${listOf(schools, "and")}`;
}

function signInNotes({ email, temporaryUntil, hasSecondFactor }: User): string[] {
  return [
    email ?? "",
    temporaryUntil !== null && "Temporary password",
    hasSecondFactor && "Authenticator app",
  ].flatMap((note) => note || []);
}

function UserRow({
  user,
  nameOf,
}: {
  user: User;
  nameOf: (district: string) => string;
}): ReactNode {
  const { name, username, role, grants, disabled } = user;
  const isSelf = useActor().id === user.id;
  const switchLabel = disabled ? "Enable" : "Disable";
  return (
    <tr>
      <th scope="row">
        {name} {isSelf && <span className="font-normal text-muted">(you)</span>}{" "}
        {disabled && (
          <Badge tone="plain" icon={Ban}>
            Disabled
          </Badge>
        )}
      </th>
      <td>{username}</td>
      <td>
        {ROLE_NAMES[role]}
        {role === "administrator" && !may(user, "administer") && (
          <p className="text-xs text-warn">Only a coordinator, until given a whole district</p>
        )}
      </td>
      <td>
        {grants.map(({ district, schools }, index) => (
          <p key={index}>
            {nameOf(district)}
            {schools && <span className="text-muted">: {describeSchools(schools)}</span>}
          </p>
        ))}
      </td>
      <td>{signInNotes(user).join(", ") || "Password"}</td>
      <ActionsCell>
        {!isSelf && (
          <>
            {user.hasSecondFactor && (
              <DialogButton
                small
                variant="quiet"
                aria-label={`Reset app of ${name}`}
                dialog={(close) => <ResetAppDialog user={user} onClose={close} />}
              >
                Reset app
              </DialogButton>
            )}
            <DialogButton
              small
              variant="quiet"
              aria-label={`${switchLabel} ${name}`}
              dialog={(close) => <SwitchUserDialog user={user} onClose={close} />}
            >
              {switchLabel}
            </DialogButton>
            <DialogButton
              small
              variant="quiet"
              aria-label={`Set password of ${name}`}
              dialog={(close) => <PasswordDialog user={user} onClose={close} />}
            >
              Set password
            </DialogButton>
          </>
        )}
        <DialogButton
          small
          aria-label={`Change ${name}`}
          dialog={(close) => <UserDialog user={user} onClose={close} />}
        >
          Change
        </DialogButton>
      </ActionsCell>
    </tr>
  );
}

export function UsersScreen(): ReactNode {
  const query = useOperation(listUsers, {});
  const { nameOf } = useDistricts();
  const [filter, setFilter] = useState("");
  const shown = matching(query.data ?? [], filter, ({ name, username, role, grants }) => [
    name,
    username,
    role,
    ...grants.flatMap(({ district, schools }) => [nameOf(district), ...(schools ?? [])]),
  ]);
  return (
    <Page
      title="Users"
      description="Who can sign in, what they can do, and in which districts and schools."
      actions={
        <DialogButton
          variant="primary"
          icon={Plus}
          dialog={(close) => <UserDialog onClose={close} />}
        >
          Add a user
        </DialogButton>
      }
    >
      <Panel
        title={query.data ? counted(shown.length, "user") : "Users"}
        actions={
          <TextField
            label="Filter users"
            hideLabel
            type="search"
            placeholder="Name, role, district or school"
            className="w-64"
            value={filter}
            onChange={({ target }) => setFilter(target.value)}
          />
        }
      >
        <Loaded query={query} rows={4}>
          {() =>
            shown.length === 0 ? (
              <EmptyState icon={SearchX} title="No user matches" />
            ) : (
              <Table stacks label="Users" headings={HEADINGS}>
                {shown.map((user) => (
                  <UserRow key={user.id} user={user} nameOf={nameOf} />
                ))}
              </Table>
            )
          }
        </Loaded>
      </Panel>
      <SignInPolicyPanel />
    </Page>
  );
}
