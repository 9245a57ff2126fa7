import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { packageRoot } from "@/lib/support/package-root";

// Parsing YAML would be most of a small check's time, so the build keeps each built-in file as JSON.
// The copy is named for the text, and a file that has been edited since simply has none.

export function preReadFolder(): string {
  return path.join(packageRoot(), "dist", "packs");
}

export function preReadPath(text: string): string {
  return path.join(preReadFolder(), `${createHash("sha256").update(text).digest("hex")}.json`);
}

export function preRead(text: string): unknown {
  const file = preReadPath(text);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}
