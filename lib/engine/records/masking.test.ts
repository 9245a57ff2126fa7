import { expect, test } from "vitest";
import { people, person } from "@/test/support/small-packs";
import { misfitFinding } from "../rules/initial-edit";
import { maskImage, restoreHidden } from "./masking";

const SSN = "987654321";
const RECORD = person({ ssn: SSN });
const MISFIT = [misfitFinding({ detail: "", fields: [] })];
const PART_OF_SSN = /987|654|321/;

test("a record that fits its layout loses only the start of its identifier", () => {
  const findings = [{ rule: "7", kind: "reject", fields: ["pay"] }];
  expect(maskImage(people, RECORD, findings)).toBe(RECORD.replace(SSN, "*****4321"));
});

test.each([-2, -1, 1, 2, 5, 9, 12])("a record shifted by %i shows none of it", (offset) => {
  const moved = offset > 0 ? " ".repeat(offset) + RECORD : RECORD.slice(-offset);
  const masked = maskImage(people, moved.padEnd(people.length).slice(0, people.length), MISFIT);
  expect(masked).not.toMatch(PART_OF_SSN);
  expect(masked).toHaveLength(people.length);
});

test.each([RECORD, SSN, "987-65-4321", "987 65 4321", "87654321"])(
  "nor does one that runs on with %s, whatever its findings",
  (extra) => {
    const masked = maskImage(people, RECORD + extra);
    expect(masked).not.toMatch(PART_OF_SSN);
    expect(masked).toHaveLength(RECORD.length + extra.length);
  },
);

test.each([
  ["**** ab **", "1234 ab 56"],
  ["x****ab**", "x1234ab56"],
  ["9999 ab **", "9999 ab 56"],
  ["** ab ****", null],
  ["*** ab **", null],
])("the hidden runs of %s are put back as %s", (edited, restored) => {
  expect(restoreHidden(edited, "**** ab **", "1234 ab 56")).toBe(restored);
});

test("a run is not put back when either of two could be meant", () => {
  expect(restoreHidden("ab **", "** ab **", "12 ab 56")).toBeNull();
});
