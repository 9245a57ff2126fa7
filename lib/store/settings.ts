import { eq } from "drizzle-orm";
import { settings } from "@/db/control/schema";
import type { Installation } from "./installation";

export type SettingName =
  | "mode"
  | "brake-percent"
  | "session-secret"
  | "setup-token-hash"
  | "sign-in-policy"
  | "demo-password";

export function readSetting({ control }: Installation, name: SettingName): string | undefined {
  return control.select().from(settings).where(eq(settings.name, name)).get()?.value;
}

export function writeSetting({ control }: Installation, name: SettingName, value: string): string {
  control
    .insert(settings)
    .values({ name, value })
    .onConflictDoUpdate({ target: settings.name, set: { value } })
    .run();
  return value;
}
