import { describe, expect, test } from "vitest";
import { PackError } from "@/lib/engine/pack-format/pack-error";
import { smallCatalog } from "@/test/support/small-packs";

test("formats are listed in their order, each with its editions", () => {
  const catalog = smallCatalog({ "area/people/0708.yaml": "source: Later.\nextends: 0304" });
  expect(catalog.formats().map(({ id }) => id)).toEqual(["people", "jobs"]);
  const years = ["9899", "0607", "0708", "2627"];
  expect(years.map((year) => catalog.edition("people", year).year)).toEqual([
    "0304",
    "0304",
    "0708",
    "0708",
  ]);
  expect(catalog.edition("constructor", "0304")).toBeUndefined();
});

test("a table has rows only for a year that is built in", () => {
  const catalog = smallCatalog();
  expect(catalog.table("bands", "0304").content).toEqual({
    columns: ["grade", "most", "since"],
    rows: [
      { grade: "A", most: "100", since: "2001-07-01" },
      { grade: "B", most: "", since: "" },
    ],
    provisional: "The bands are a guess.",
  });
  expect(catalog.table("bands", "supplied").content).toBeUndefined();
  expect(catalog.table("gone")).toBeUndefined();
});

describe("a fault", () => {
  /** The fault in an edition whose third line begins with this, less the folder of the packs. */
  function faultOf(yaml) {
    const catalog = smallCatalog({
      "area/people/0708.yaml": `source: Later.\nextends: 0304\n${yaml}`,
    });
    try {
      catalog.pack("people", "0708");
    } catch (error) {
      expect(error).toBeInstanceOf(PackError);
      return error.message.replace(/^.*?editcycle-test-\w+./gm, "").replaceAll("\\", "/");
    }
  }

  test.each([
    ["length: long", "3: length: Write a whole number"],
    ["lenght: 80", "3: lenght: There is no such key"],
    ["key: ssn", "3: key: Write a list"],
    ["fields:\n  Days:\n    name: Days", "4: fields.Days: Write a name in camelCase"],
    [
      "fields:\n  days:\n    name: Days\n    at: 9-1",
      "6: fields.days.at: The last position is before the first",
    ],
    [
      "fields:\n  days:\n    type: count",
      "5: fields.days.type: Write text, digits, number, money or date",
    ],
    ["rules:\n  - rule: 1\n  - title: None", "5: rules.1.rule: This is missing"],
    ["rules:\n  - rule: 1\n    title:", "5: rules.0.title: This is empty"],
    [
      "rules:\n  - rule: 1\n    title: T\n    requires: x",
      "6: rules.0.requires: There is no such key",
    ],
    [
      "rules:\n  - rule: 1\n    require: !blank(days) && pay > 0",
      "5: Put quotes around a value that starts with !",
    ],
    [
      "rules:\n  - rule: 1\n    require: ! valid(days)",
      "5: Put quotes around a value that starts with !",
    ],
    ["rules:\n  - rule: 1\n    title: *none", "5: Put quotes around a value that starts with *"],
    ["length: 80\nlength: 90", "4: Map keys must be unique"],
  ])("in %j is given with its file and line", (yaml, fault) => {
    expect(faultOf(yaml)).toBe(`area/people/0708.yaml, line ${fault}`);
  });

  test("does not hide the next", () => {
    expect(faultOf("length: long\nkey: ssn").match(/line \d/g)).toEqual(["line 3", "line 4"]);
  });

  test("in the whole of an edition is given where its entry is written", () => {
    expect(faultOf("length: 62")).toBe(
      "area/people/0304.yaml, line 34: Field transaction ends beyond the record.",
    );
    expect(faultOf("common: [gone]")).toBe(
      "area/people/0708.yaml, line 3: There is no common/gone.yaml.",
    );
  });
});
