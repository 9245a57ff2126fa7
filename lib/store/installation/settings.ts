import { eq, sql } from "drizzle-orm";
import { settings } from "@/db/control/schema";
import type { ControlDatabase } from "../handles/control-database";
import { prepared } from "../handles/prepared";

export type SettingName =
  | "mode"
  | "brake-percent"
  | "watched-folder"
  | "watched-folder-problem"
  | "quiet-seconds"
  | "usual-hour"
  | "session-secret"
  | "setup-token-hash"
  | "sign-in-policy"
  | "demo-password";

const named = prepared((db) =>
  db
    .select()
    .from(settings)
    .where(eq(settings.name, sql.placeholder("name"))),
);

export function readSetting({ control }: ControlDatabase, name: SettingName): string | undefined {
  return named(control).get({ name })?.value;
}

export function writeSetting(
  { control }: ControlDatabase,
  name: SettingName,
  value: string,
): string {
  control
    .insert(settings)
    .values({ name, value })
    .onConflictDoUpdate({ target: settings.name, set: { value } })
    .run();
  return value;
}
