import { expect, test } from "vitest";
import { describeFaults } from "./input-fault";

test.each([
  [["showUntil"], "Show until: Wrong."],
  [["schedule", "cycleStart"], "Cycle start: Wrong."],
  [["figures", "districts", 2, "costFactor"], "Cost factor (districts, row 3): Wrong."],
  [["grants", 0], "Grants (row 1): Wrong."],
  [[], "Wrong."],
])("a fault at %j reads %s", (path, words) => {
  expect(describeFaults([{ path, message: "Wrong." }])).toBe(words);
});

test("a form's own label comes first, and each fault has a line", () => {
  const faults = ["name", "role"].map((member) => ({ path: [member], message: "Wrong." }));
  expect(describeFaults(faults, ({ path }) => (path[0] === "name" ? "Used for" : undefined))).toBe(
    "Used for: Wrong.\nRole: Wrong.",
  );
});
