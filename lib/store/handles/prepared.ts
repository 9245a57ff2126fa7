import type { Db } from "@/db/open-database";

/** A query made once for each database. Drizzle takes far longer to write one than SQLite to run it. */
export function prepared<Query>(build: (db: Db) => { prepare(): Query }): (db: Db) => Query {
  const queries = new WeakMap<Db, Query>();
  return (db) => {
    const query = queries.get(db) ?? build(db).prepare();
    queries.set(db, query);
    return query;
  };
}
