import { and, asc, desc, eq } from "drizzle-orm";
import { watchedFiles } from "@/db/control/watch-schema";
import type { Installation } from "../handles/installation";

export type WatchedFile = typeof watchedFiles.$inferSelect;

/** Newest first. */
export function listWatchedFiles({ control }: Installation): WatchedFile[] {
  const { takenAt, name } = watchedFiles;
  return control.select().from(watchedFiles).orderBy(desc(takenAt), asc(name)).all();
}

/** In place of whatever was taken from the same paths before. */
export function putWatchedFiles({ control }: Installation, files: readonly WatchedFile[]): void {
  for (const { path } of files)
    control.delete(watchedFiles).where(eq(watchedFiles.path, path)).run();
  for (const file of files) control.insert(watchedFiles).values(file).run();
}

export function updateWatchedFile(
  { control }: Installation,
  { path, member }: WatchedFile,
  change: Partial<WatchedFile>,
): void {
  const isThisOne = and(eq(watchedFiles.path, path), eq(watchedFiles.member, member));
  control.update(watchedFiles).set(change).where(isThisOne).run();
}
