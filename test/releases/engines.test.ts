import { subset } from "semver";
import { expect, test } from "vitest";
import lock from "@/package-lock.json";
import { engines } from "@/package.json";

test("every package that must be installed runs on every Node.js that Editcycle admits", () => {
  const narrower = Object.entries(lock.packages)
    .filter(([, each]) => !each.optional && each.engines?.node)
    .filter(([, each]) => !subset(engines.node, each.engines.node))
    .map(([name, each]) => `${name}: ${each.engines.node}`);
  expect(narrower).toEqual([]);
});
