import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { builtInCatalog } from "./catalog";
import { preReadFolder, preReadPath } from "./pre-read";
import { soundValueOf } from "./read-document";

const folder = preReadFolder();
mkdirSync(folder, { recursive: true });
const stale = new Set(
  readdirSync(folder)
    .filter((name) => name.endsWith(".json"))
    .map((name) => path.join(folder, name)),
);

for (const [packPath, file] of builtInCatalog().files) {
  if (!packPath.endsWith(".yaml")) continue;
  const text = file.text();
  const value = soundValueOf(text);
  if (value === undefined) continue;
  const copy = preReadPath(text);
  stale.delete(copy);
  // A command that is running sees a whole file or none, and two builds may run at once.
  const draft = `${copy}.${process.pid}.tmp`;
  writeFileSync(draft, JSON.stringify(value));
  renameSync(draft, copy);
}
for (const file of stale) rmSync(file, { force: true });
