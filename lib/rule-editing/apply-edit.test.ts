import { expect, test } from "vitest";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { filesFrom } from "@/lib/catalog/pack-files";
import { exampleFaults } from "@/lib/catalog/validate-packs";
import { applyEdit } from "./apply-edit";

const catalog = builtInCatalog();

/** One built-in rule for each combination of kind and keys, so that a new key is covered unasked. */
const SHAPES = new Map(
  catalog
    .formatIds()
    .flatMap((format) => catalog.years(format).map((year) => catalog.edition(format, year)))
    .flatMap(({ format, year, rules }) =>
      rules
        .filter(({ unchecked }) => !unchecked)
        .map((rule) => {
          const keys = Object.keys(rule).filter(
            (key) => rule[key] && !/^(note|when|local)$/.test(key),
          );
          return [`${rule.kind} ${keys.sort()}`, { format: format.id, year, rule }];
        }),
    ),
);

test.each([...SHAPES.values()])(
  "rewording $format $year rule $rule.number keeps the rest of it, and its examples",
  ({ format, year, rule }) => {
    const { number, kind, local, when = "", require = "", message, remedy } = rule;
    const form = { number, kind, local, when, require, message, remedy, title: "Reworded" };
    const { files } = applyEdit(
      catalog,
      { kind: "amend-rule", format, year, rule: form },
      "Clearer",
    );
    const pack = catalog.with(filesFrom(files)).pack(format, year);

    expect(pack.edition.rules.find((each) => each.number === number)).toEqual({
      ...{ ...rule, title: "Reworded" },
      note: "Amended at this installation: Clearer",
    });
    const { passes, fails } = catalog.pack(format, year).examples.get(number);
    expect(pack.examples.get(number)).toMatchObject({ passes, fails });
  },
);

test("an edition started for a later year still agrees with its dated examples", () => {
  const edit = {
    kind: "start-edition",
    format: "teacher-exit-interview",
    from: "1112",
    year: "2728",
  };
  const { files } = applyEdit(catalog, edit, "July");
  const written = Object.entries(files).filter(([, text]) => text !== null);
  const started = catalog.with(filesFrom(Object.fromEntries(written)));
  expect(started.edition(edit.format, "2829").year).toBe("2728");
  expect(exampleFaults(started, [edit.format])).toEqual([]);
});
