import { describe, expect, test } from "vitest";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { packProblems } from "@/test/support/pack-problems";

const catalog = builtInCatalog();

describe.each(catalog.formatIds().filter((id) => catalog.years(id).length > 0))("%s", (format) => {
  test.each(catalog.years(format))("%s: every rule agrees with its examples", (year) => {
    expect(packProblems(catalog.pack(format, year), catalog)).toEqual([]);
  });

  test.each(catalog.years(format))("%s: every table that it names is declared", (year) => {
    for (const [id, builtInYear] of Object.entries(catalog.edition(format, year).tables)) {
      const table = catalog.table(id, builtInYear);
      expect(table, id).toBeDefined();
      expect(table.content !== undefined, id).toBe(builtInYear !== "supplied");
    }
  });
});

test("no two data sets share a number", () => {
  const names = catalog
    .formats()
    .flatMap(({ component, dataSets }) => Object.values(dataSets).map((n) => component + n));
  expect(new Set(names).size).toBe(names.length);
});
