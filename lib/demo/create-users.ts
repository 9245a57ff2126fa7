import { createUser } from "@/lib/access/users";
import { ALL_DISTRICTS, type Grant, type Role } from "@/lib/domain/access/roles";
import { errorsIn } from "@/lib/domain/counts";
import type { Survey } from "@/lib/store/handles/survey";
import type { Author } from "@/lib/store/installation/audit-log";
import { found } from "@/lib/support/refusal";
import { dashboardOf } from "@/lib/workbench/dashboard/dashboard";
import { SurveyView } from "@/lib/workbench/survey-view";
import { DEMO_DISTRICT, DEMO_USERS } from "./demo-users";

const CLERK_SCHOOLS = 4;

export interface DemoStaff {
  clerk: Author;
  coordinator: Author;
  clerkSchools: string[];
}

/** The clerk is given the schools that have the most errors in this survey. */
export async function createUsers(survey: Survey, password: string): Promise<DemoStaff> {
  const clerkSchools = dashboardOf(new SurveyView(survey, null))
    .schools.filter(({ isListed }) => isListed)
    .sort((a, b) => errorsIn(b.counts) - errorsIn(a.counts))
    .slice(0, CLERK_SCHOOLS)
    .map(({ school }) => school);
  const grants: Record<Role, Grant> = {
    clerk: { district: DEMO_DISTRICT, schools: clerkSchools },
    coordinator: { district: DEMO_DISTRICT, schools: null },
    administrator: { district: ALL_DISTRICTS, schools: null },
  };
  const authors = new Map<Role, Author>();
  for (const { username, name, role } of DEMO_USERS) {
    const user = { username, name, role, password, grants: [grants[role]] };
    const { id } = await createUser(survey.installation, user);
    authors.set(role, { id, name });
  }
  const author = (role: Role): Author => found(authors.get(role), `demo ${role}`);
  return { clerk: author("clerk"), coordinator: author("coordinator"), clerkSchools };
}
