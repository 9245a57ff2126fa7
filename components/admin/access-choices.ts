import { useActor } from "@/components/data/actor";
import { useOperation } from "@/components/data/use-operation";
import type { Choice } from "@/components/ui/fields";
import { listDistricts } from "@/lib/api/operations/reference";
import { ALL_DISTRICTS, may, ROLES, type Role } from "@/lib/domain/access/roles";

export const ROLE_NAMES: Record<Role, string> = {
  clerk: "Clerk",
  coordinator: "Coordinator",
  administrator: "Administrator",
};

export const ROLE_POWERS: Record<Role, string> = {
  clerk: "Sees and corrects records, with identifiers masked.",
  coordinator:
    "Also reveals identifiers, requests reports and downloads files. With a whole district: uploads, assigns work and signs off.",
  administrator:
    "Also approves requests and manages users and keys. With all districts: keeps the calendar and reference files.",
};

export const ROLE_CHOICES = ROLES.map((role): Choice => [role, ROLE_NAMES[role]]);

export function roleOf(text: string): Role {
  return ROLES.find((role) => role === text) ?? "clerk";
}

export interface Districts {
  /** Those to which the signed-in administrator can give access. */
  choices: Choice[];
  nameOf: (district: string) => string;
}

export function useDistricts(): Districts {
  const actor = useActor();
  const listed = useOperation(listDistricts, {}).data ?? [];
  const names = new Map([
    ...listed.map(({ district, name }): Choice => [district, `${district} ${name}`]),
    [ALL_DISTRICTS, "All districts"],
  ]);
  const nameOf = (district: string): string => names.get(district) ?? `District ${district}`;
  const known = new Set([...names.keys(), ...actor.grants.map(({ district }) => district)]);
  return {
    nameOf,
    choices: [...known]
      .filter((district) => may(actor, "administer", district))
      .map((district) => [district, nameOf(district)]),
  };
}
