import { expect, test } from "vitest";
import { surveyWithRules } from "@/test/support/small-packs";
import { coverageDocument } from "./coverage";

test("each rule is counted as running, waiting on something, or never checked", () => {
  const { catalog } = surveyWithRules({
    people: [
      { rule: "1", require: "grade in bands && lastName != 'schools'" },
      { rule: "2", require: "district + school in schools" },
      { rule: "3", require: "badge == 'OK'" },
      { rule: "4", unchecked: "The source is illegible." },
      { rule: "50", kind: "validation", require: "size(pensions) > 0" },
      { rule: "L1", local: true, require: "born < calendar.dueDate" },
    ],
  });
  expect(
    coverageDocument(catalog)
      .split("\n")
      .filter((line) => line.startsWith("| People")),
  ).toEqual([
    "| People | 2003-04 | 6 | 4 | 1 | 1 | 1 | 2 |",
    "| People | 2003-04 | 2 | school file |",
    "| People | 2003-04 | 4 | The source is illegible. |",
    "| People | 2003-04 | 50 | Needs the format pensions, which has no pack. |",
  ]);
});
