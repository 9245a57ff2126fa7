import { integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { VERSIONS, type Figures } from "@/lib/domain/funding-figures";

export const fundingFigures = sqliteTable(
  "funding_figures",
  {
    year: text().notNull(),
    version: text({ enum: VERSIONS }).notNull(),
    figures: text({ mode: "json" }).$type<Figures>().notNull(),
    updatedBy: text().notNull(),
    updatedAt: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.year, table.version] })],
);

/** Each save or deletion of a version's figures, so that it can be undone. Null stands for none. */
export const figureChanges = sqliteTable("figure_changes", {
  id: integer().primaryKey(),
  year: text().notNull(),
  version: text({ enum: VERSIONS }).notNull(),
  before: text({ mode: "json" }).$type<Figures>(),
  after: text({ mode: "json" }).$type<Figures>(),
  madeBy: text().notNull(),
  madeAt: text().notNull(),
});
