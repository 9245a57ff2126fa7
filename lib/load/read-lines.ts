import { LINKS, type Edition } from "@/lib/engine/edition";
import type { SentRecord } from "@/lib/engine/rules/initial-edit";
import { FileLines } from "./file-lines";
import type { Workspace } from "./workspace";

/** Stage 1. A file is parsed once, and every later stage works on the result. */
export function readLines(
  edition: Edition,
  records: Iterable<SentRecord>,
  workspace: Workspace,
): FileLines {
  const links = LINKS.filter((link) => edition.links[link].length > 0);
  const lines = new FileLines(edition, workspace, links);
  const count = workspace.counter(`Reading ${edition.format.name}`);
  for (const record of records) {
    count();
    lines.add(record);
  }
  return lines;
}
