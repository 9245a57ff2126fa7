import { chmodSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { claimDataFolder } from "./claim-data-folder";
import { Installation } from "./installation";

test("in a folder that anyone can read, nothing of ours can be, even if it once could", () => {
  const folder = mkdtempSync(path.join(tmpdir(), "editcycle-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const at = (name: string) => path.join(folder, name);
  const openToOthers = () => readdirSync(folder).filter((name) => statSync(at(name)).mode & 0o077);
  chmodSync(folder, 0o755);

  const running = new Installation(folder);
  claimDataFolder(folder)();
  expect(readdirSync(folder)).toContain("control.sqlite-wal");
  expect(openToOthers()).toEqual([]);

  for (const name of ["control.version-1.sqlite", "notes.txt"]) writeFileSync(at(name), "");
  for (const name of readdirSync(folder)) chmodSync(at(name), 0o755);
  new Installation(folder).close();
  expect(openToOthers()).toEqual(["notes.txt"]);
  running.close();
});
