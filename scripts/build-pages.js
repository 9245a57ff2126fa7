import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { ROOT, runTool } from "./run-tool.js";

/** Packs are not among these: they are read when the server starts. */
const SOURCES = [
  "app",
  "components",
  "db",
  "lib",
  "public",
  "instrumentation-client.ts",
  "next.config.ts",
  "package-lock.json",
  "postcss.config.js",
  "tsconfig.json",
];
/** Next empties its folder before it builds, so a build that fails leaves no stamp. */
const STAMP = path.join(ROOT, ".next", "SOURCE_HASH");

function filesUnder(name) {
  if (!statSync(path.join(ROOT, name)).isDirectory()) return [name];
  return readdirSync(path.join(ROOT, name))
    .sort()
    .flatMap((child) => filesUnder(`${name}/${child}`));
}

/** By content, because a checkout or a copy changes the times of files that have not changed. */
function sourceHash() {
  const hash = createHash("sha256");
  for (const name of SOURCES.flatMap(filesUnder).filter((each) => !each.endsWith(".test.ts"))) {
    hash.update(`\0${name}\0`).update(readFileSync(path.join(ROOT, name)));
  }
  return hash.digest("hex");
}

export async function buildPages() {
  const hash = sourceHash();
  await runTool("next", ["next", "build"], { NODE_ENV: "production" });
  writeFileSync(STAMP, hash);
}

export async function buildPagesIfStale() {
  if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== sourceHash()) await buildPages();
}
