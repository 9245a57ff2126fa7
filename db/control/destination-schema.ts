import { integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { SECRET_KINDS, type Exchange } from "@/lib/domain/state/destination";

/** Each district's account on the state's SFTP server. */
export const destinations = sqliteTable("destinations", {
  district: text().primaryKey(),
  host: text().notNull(),
  port: integer().notNull(),
  user: text().notNull(),
  hostKey: text().notNull(),
  deliverTo: text().notNull(),
  collectFrom: text(),
  collectMinutes: integer(),
  holdsCopies: integer({ mode: "boolean" }).notNull(),
  secretKind: text({ enum: SECRET_KINDS }).notNull(),
  /** Encrypted under a key that no database or backup holds. */
  sealedSecret: text().notNull(),
  lastCollection: text({ mode: "json" }).$type<Exchange["lastCollection"]>(),
});

/** The files seen in the folder of answers. The row of one that was taken outlives it. */
export const collectedFiles = sqliteTable(
  "collected_files",
  {
    district: text().notNull(),
    name: text().notNull(),
    /** Its size and time. Under another stamp it is a new file. */
    stamp: text().notNull(),
    survey: text(),
    state: text({ enum: ["arriving", "left", "unfetched", "taken"] }).notNull(),
    problem: text(),
    /** The job that reads a file that was taken, and knows how that went. */
    job: text(),
    seenAt: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.district, table.name, table.stamp] })],
);
