import fc from "fast-check";
import { expect, test } from "vitest";
import { FIGURES } from "@/test/support/funding-figures";
import { figuresSchema } from "../funding-figures";
import { figureParts } from "./figure-parts";
import { changedParts, memberParts, merge, partsToKeep } from "./merge";

test("each side keeps what it alone changed, and what both changed goes by the choice", () => {
  const sides = {
    opened: { a: 0, b: 0, c: 0, d: 0, e: 0 },
    theirs: { a: 1, b: 0, c: 1, d: 1, e: 0 },
    mine: { a: 0, b: 2, c: 2, d: 1, e: 0 },
  };
  const changes = changedParts(memberParts({ a: "A", b: "B", c: "C", d: "D", e: "E" }), sides);
  expect(changes.map(({ by }) => by)).toEqual(["theirs", "mine", "both", "theirs"]);
  const merged = (c) => merge(partsToKeep(changes, { c }), sides);
  expect(merged("mine")).toEqual({ a: 1, b: 2, c: 2, d: 1, e: 0 });
  expect(merged("theirs")).toEqual({ a: 1, b: 2, c: 1, d: 1, e: 0 });
});

const anyFigures = fc
  .record({
    components: fc.shuffledSubarray(FIGURES.components),
    districts: fc.shuffledSubarray(["03", "20", "31"]),
    programs: fc.subarray(FIGURES.programs.slice(1, 3)),
    values: fc.array(fc.constantFrom(null, 1, 2), { minLength: 12, maxLength: 12 }),
  })
  .map(({ components, districts, programs, values }) => ({
    ...FIGURES,
    programs: [FIGURES.programs[0], ...programs],
    components,
    districts: districts.map((district, row) => ({
      district,
      costFactor: values[9 + row] ?? 3,
      values: components.map((_, column) => values[row * 3 + column]),
    })),
  }));

test("merged figures are sound, and have every value of mine that was kept", () => {
  const property = fc.property(anyFigures, anyFigures, anyFigures, (opened, theirs, mine) => {
    const sides = { opened, theirs, mine };
    const parts = figureParts([opened, theirs, mine]);
    const changes = changedParts(parts, sides);
    const kept = partsToKeep(changes, Object.fromEntries(parts.map(({ id }) => [id, "mine"])));
    const merged = figuresSchema.parse(merge(kept, sides));
    for (const part of kept) expect(part.text(merged), part.label).toBe(part.text(mine));
    // A value of theirs goes only with a row or a column that I removed.
    for (const part of parts.filter((each) => !kept.includes(each) && each.text(theirs))) {
      const owners = kept.filter(({ id }) => !id.startsWith("value"));
      const isRemoved = owners.some(
        (owner) => !owner.text(mine) && part.id.includes(owner.id.replace(/^\w+/, "")),
      );
      if (!isRemoved) expect(part.text(merged), part.label).toBe(part.text(theirs));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
