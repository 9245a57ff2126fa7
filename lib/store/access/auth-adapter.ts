import { drizzleAdapter } from "better-auth/adapters/drizzle";
import { accounts, sessions, users, verifications } from "@/db/control/auth-schema";
import type { ControlDatabase } from "../handles/control-database";

/** The tables that better-auth reads and writes for itself. */
export function authAdapter(installation: ControlDatabase): ReturnType<typeof drizzleAdapter> {
  return drizzleAdapter(installation.control, {
    provider: "sqlite",
    schema: { user: users, session: sessions, account: accounts, verification: verifications },
  });
}
