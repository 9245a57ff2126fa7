import fc from "fast-check";
import { expect, test } from "vitest";
import { folderWith } from "@/test/support/scratch-files";
import { ImageStore } from "./image-store";
import { Spool } from "./spool";

const WIDTH = 7;
const usual = fc.string({ unit: fc.constantFrom("A", "B", " ", "ñ"), minLength: 3, maxLength: 3 });
const image = fc.oneof(
  { weight: 30, arbitrary: usual.map((text) => `03${text}  `) },
  { weight: 1, arbitrary: fc.constantFrom("short", "far too long", "wide ’ ", "XXXXXXX") },
);

test.each([
  ["in memory", Infinity],
  ["partly in a file", 2000],
  ["in a file", 0],
])("gives back every image, kept %s", (_, budget) => {
  const images = fc.array(image, { minLength: 700, maxLength: 900 });
  const property = fc.property(images, (given) => {
    const spool = new Spool(folderWith(), budget);
    const store = new ImageStore(WIDTH, spool);
    given.forEach((each) => store.add(each));
    store.set(3, "changed");
    const backwards = given.map((_, index) => store.get(given.length - 1 - index));
    expect(backwards.reverse()).toEqual(given.with(3, "changed"));
    spool.close();
  });
  fc.assert(property, { seed: 1, numRuns: 5 });
});
