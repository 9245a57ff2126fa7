import { index, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { ROLES, type Grant } from "@/lib/domain/access/roles";

// The first four tables have the columns that better-auth expects.

const timestamps = {
  createdAt: integer({ mode: "timestamp_ms" }).notNull(),
  updatedAt: integer({ mode: "timestamp_ms" }).notNull(),
};

export const users = sqliteTable("users", {
  id: text().primaryKey(),
  name: text().notNull(),
  email: text().notNull().unique(),
  emailVerified: integer({ mode: "boolean" }).notNull().default(false),
  image: text(),
  username: text().notNull().unique(),
  displayUsername: text(),
  role: text({ enum: ROLES }).notNull().default("clerk"),
  grants: text({ mode: "json" }).$type<Grant[]>().notNull().default([]),
  disabled: integer({ mode: "boolean" }).notNull().default(false),
  /** Set while the password is a temporary one. */
  temporaryUntil: text(),
  ...timestamps,
});

export const sessions = sqliteTable(
  "sessions",
  {
    id: text().primaryKey(),
    userId: text()
      .notNull()
      .references(() => users.id, { onDelete: "cascade" }),
    token: text().notNull().unique(),
    expiresAt: integer({ mode: "timestamp_ms" }).notNull(),
    ipAddress: text(),
    userAgent: text(),
    ...timestamps,
  },
  (table) => [index("sessions_user").on(table.userId)],
);

export const accounts = sqliteTable(
  "accounts",
  {
    id: text().primaryKey(),
    userId: text()
      .notNull()
      .references(() => users.id, { onDelete: "cascade" }),
    accountId: text().notNull(),
    providerId: text().notNull(),
    password: text(),
    accessToken: text(),
    refreshToken: text(),
    idToken: text(),
    accessTokenExpiresAt: integer({ mode: "timestamp_ms" }),
    refreshTokenExpiresAt: integer({ mode: "timestamp_ms" }),
    scope: text(),
    ...timestamps,
  },
  (table) => [index("accounts_user").on(table.userId)],
);

export const verifications = sqliteTable("verifications", {
  id: text().primaryKey(),
  identifier: text().notNull(),
  value: text().notNull(),
  expiresAt: integer({ mode: "timestamp_ms" }).notNull(),
  ...timestamps,
});

/** A key belongs to a district and a role, not to a person. Only its hash is kept. */
export const apiKeys = sqliteTable("api_keys", {
  id: text().primaryKey(),
  name: text().notNull(),
  hash: text().notNull().unique(),
  role: text({ enum: ROLES }).notNull(),
  district: text().notNull(),
  createdBy: text().notNull(),
  /** The id of a user, of another key, or of the command line. */
  createdById: text(),
  createdAt: text().notNull(),
  revokedAt: text(),
});
