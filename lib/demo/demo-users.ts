import type { Role } from "@/lib/domain/access/roles";

export const DEMO_DISTRICT = "03";

/** Accounts named for their roles. They exist only in a demo's data folder. */
export const DEMO_USERS: readonly {
  username: string;
  name: string;
  role: Role;
  purpose: string;
}[] = [
  {
    username: "clerk",
    name: "Demo Clerk",
    role: "clerk",
    purpose: "Correct the records of four schools",
  },
  {
    username: "coordinator",
    name: "Demo Coordinator",
    role: "coordinator",
    purpose: "Upload files and watch the whole district",
  },
  {
    username: "administrator",
    name: "Demo Administrator",
    role: "administrator",
    purpose: "Keep the calendar, approve, request reports",
  },
];
