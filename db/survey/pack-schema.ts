import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { NotChecked } from "@/lib/engine/rules/compile-rule";

/** Each time that this survey took up other packs or tables. The last one's version still judges it. */
export const adoptions = sqliteTable("adoptions", {
  /** The audit row from which it applies. */
  change: integer().primaryKey(),
  version: integer().notNull(),
  /** For each format judged again: the reject rules that have still not run on its records. */
  notChecked: text({ mode: "json" }).$type<Partial<Record<string, NotChecked[]>>>().notNull(),
});
