import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { builtInCatalog } from "./catalog";
import { coverageDocument } from "./coverage";

test("docs/coverage.md is what `editcycle rules coverage` writes", { timeout: 60_000 }, () => {
  expect(readFileSync("docs/coverage.md", "utf8")).toBe(coverageDocument(builtInCatalog()));
});
