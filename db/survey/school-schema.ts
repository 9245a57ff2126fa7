import { integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";

/** A person's school before the last change to their records in a format that gives schools. */
export const formerSchools = sqliteTable(
  "former_schools",
  {
    format: text().notNull(),
    person: text().notNull(),
    school: text().notNull(),
    change: integer().notNull(),
  },
  (table) => [primaryKey({ columns: [table.format, table.person] })],
);
