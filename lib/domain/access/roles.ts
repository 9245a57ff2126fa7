import { z } from "zod";

export const ROLES = ["clerk", "coordinator", "administrator"] as const;
export type Role = (typeof ROLES)[number];

export const ALL_DISTRICTS = "*";

/** A district that someone may work in: all of it, or only some schools. */
export const grantSchema = z.object({
  district: z.string().regex(/^(\d{2}|\*)$/, "Write the district as two digits, or * for all."),
  schools: z
    .array(z.string().regex(/^[0-9A-Z]{4}$/, "Write each school as four characters."))
    .min(1)
    .nullable(),
});
export type Grant = z.infer<typeof grantSchema>;

/** A signed-in user or an API key. */
export interface Actor {
  id: string;
  name: string;
  role: Role;
  grants: Grant[];
}

/** The least role for each thing that can be done, and how much of the state it must cover. */
const PERMISSIONS = {
  view: { role: "clerk", reach: "schools" },
  correct: { role: "clerk", reach: "schools" },
  "request-reports": { role: "coordinator", reach: "schools" },
  /** To see on screen what is masked in a record. */
  reveal: { role: "coordinator", reach: "schools" },
  /** Files, and unmasked reports, hold whole Social Security numbers. */
  "download-files": { role: "coordinator", reach: "schools" },
  submit: { role: "coordinator", reach: "district" },
  coordinate: { role: "coordinator", reach: "district" },
  administer: { role: "administrator", reach: "district" },
  /** The calendar, reference files and broadcast messages serve every district. */
  configure: { role: "administrator", reach: "state" },
} as const satisfies Record<string, { role: Role; reach: "schools" | "district" | "state" }>;

export type Permission = keyof typeof PERMISSIONS;

type Access = Pick<Actor, "role" | "grants">;

function grantsIn(actor: Access, district: string | undefined): Grant[] {
  if (district === undefined) return actor.grants;
  return actor.grants.filter((grant) => [district, ALL_DISTRICTS].includes(grant.district));
}

/** Without a district: whether the actor may do it in any. */
export function may(actor: Access, permission: Permission, district?: string): boolean {
  const { role, reach } = PERMISSIONS[permission];
  const grants = grantsIn(actor, reach === "state" ? ALL_DISTRICTS : district);
  return (
    ROLES.indexOf(actor.role) >= ROLES.indexOf(role) &&
    grants.some((grant) => reach === "schools" || grant.schools === null)
  );
}

/** The schools within reach, or null for the whole district. */
export type SchoolScope = readonly string[] | null;

export function schoolScope(actor: Actor, district: string): SchoolScope {
  const grants = grantsIn(actor, district);
  if (grants.some((grant) => grant.schools === null)) return null;
  return [...new Set(grants.flatMap((grant) => grant.schools ?? []))];
}

export function inScope(scope: SchoolScope, school: string): boolean {
  return scope === null || scope.includes(school);
}

/** Nobody can hand out, or take away, access to a district that they do not administer. */
export function administers(actor: Actor, grants: readonly Pick<Grant, "district">[]): boolean {
  return grants.every(({ district }) => may(actor, "administer", district));
}
