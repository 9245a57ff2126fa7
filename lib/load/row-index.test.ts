import fc from "fast-check";
import { expect, test } from "vitest";
import { groupsAlike, NO_ROW, RowIndex } from "./row-index";

test("finds the rows of each hash in order, also where hashes share a slot", () => {
  const hash = fc.integer({ min: -4, max: 4 }).map((each) => each * 1024);
  const property = fc.property(fc.array(hash, { maxLength: 40 }), hash, (hashes, wanted) => {
    const index = new RowIndex(Int32Array.from(hashes));
    const found = [];
    for (let row = index.first(wanted); row !== NO_ROW; row = index.after(row)) found.push(row);
    expect(found).toEqual([...hashes.keys()].filter((row) => hashes[row] === wanted));
  });
  fc.assert(property, { seed: 1 });
});

test("groups only the items that share a value", () => {
  const groups = groupsAlike(["ant", "bee", "asp", "cod", "bat", "ape"], (word) => word[0]!);
  expect([...groups]).toEqual([
    ["ant", "asp", "ape"],
    ["bee", "bat"],
  ]);
});
