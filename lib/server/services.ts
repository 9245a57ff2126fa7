import { createAuthenticator } from "@/lib/access/sessions";
import type { Services } from "@/lib/api/respond";
import { Installation } from "@/lib/store/handles/installation";

// Pages and routes are bundled apart, so what they share is kept on the process.
const shared = globalThis as { editcycleServices?: Services };

export function services(): Services {
  if (!shared.editcycleServices) {
    const folder = process.env.EDITCYCLE_DATA;
    if (!folder) throw new Error("Start the web application with `editcycle serve`.");
    const installation = new Installation(folder);
    shared.editcycleServices = { installation, authenticator: createAuthenticator(installation) };
  }
  return shared.editcycleServices;
}

export function isDemo(): boolean {
  return process.env.EDITCYCLE_DEMO === "1";
}
