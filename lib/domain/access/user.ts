import { z } from "zod";
import { grantSchema, may, ROLES } from "./roles";

export const SHORTEST_PASSWORD = 12;

export const passwordSchema = z
  .string()
  .min(SHORTEST_PASSWORD, `Use at least ${SHORTEST_PASSWORD} characters.`)
  .max(128, "Use at most 128 characters.");

export const userSchema = z.object({
  id: z.string(),
  username: z
    .string()
    .toLowerCase()
    .regex(/^[a-z0-9_.]{3,30}$/, "Use 3 to 30 letters, digits, dots or underscores."),
  name: z.string().trim().min(1, "Enter a name.").max(80),
  role: z.enum(ROLES),
  grants: z.array(grantSchema).min(1, "Give at least one district."),
  email: z
    .email("Write the address as name@example.org.")
    .toLowerCase()
    .nullable()
    .describe("The address by which the identity provider knows them."),
  disabled: z.boolean(),
  hasSecondFactor: z.boolean(),
  temporaryUntil: z.string().nullable().describe("Set while their password is a temporary one."),
});
export type User = z.infer<typeof userSchema>;

const detailsSchema = userSchema.pick({ name: true, role: true, grants: true });

export const newUserSchema = detailsSchema.extend({
  username: userSchema.shape.username,
  email: userSchema.shape.email.optional(),
  password: passwordSchema.optional().describe("Temporary. Someone with an email needs none."),
});
export type NewUser = z.infer<typeof newUserSchema>;

export const userChangeSchema = detailsSchema
  .extend({
    email: userSchema.shape.email,
    disabled: z.boolean(),
    password: passwordSchema.describe("Temporary."),
    hasSecondFactor: z.literal(false).describe("Resets a lost authenticator app."),
    keepsKeys: z
      .boolean()
      .describe("Otherwise, API keys that they made and could no longer make are revoked."),
  })
  .partial();
export type UserChange = z.infer<typeof userChangeSchema>;

export const apiKeySchema = z.object({
  id: z.string(),
  name: z.string().trim().min(1, "Say what the key is for.").max(80),
  role: z.enum(ROLES),
  district: grantSchema.shape.district,
  createdBy: z.string(),
  createdAt: z.string(),
  revokedAt: z.string().nullable(),
  maker: z.string().nullable().describe("The user who made it, directly or through another key."),
  outlivesMaker: z.boolean().describe("It is in force, though its maker could no longer make it."),
});
export type ApiKey = z.infer<typeof apiKeySchema>;

export type Standing = Pick<User, "role" | "grants" | "disabled">;

export function couldMakeKey(user: Standing, { district }: Pick<ApiKey, "district">): boolean {
  return !user.disabled && may(user, "administer", district);
}

/** The keys in force that a user made, and that this change takes out of their reach. */
export function keysLeftBehind(keys: readonly ApiKey[], before: User, after: Standing): ApiKey[] {
  return keys.filter(
    (key) =>
      key.maker === before.id &&
      !key.revokedAt &&
      couldMakeKey(before, key) &&
      !couldMakeKey(after, key),
  );
}
