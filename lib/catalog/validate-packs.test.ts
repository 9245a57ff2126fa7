import { expect, test, vi } from "vitest";
import { describeFault } from "@/lib/engine/pack-format/pack-error";
import { folderWith } from "@/test/support/scratch-files";
import { smallCatalog, surveyOf } from "@/test/support/small-packs";
import { builtInCatalog, Catalog } from "./catalog";
import { filesFrom, filesInFolder } from "./pack-files";
import { exampleFaults, packFaults, packWarnings } from "./validate-packs";

const small = smallCatalog();
const later = (yaml) => ({ "people/0708.yaml": `source: Later.\nextends: 0304\n${yaml}` });
const rule = (more) => `rules:\n  - {rule: 5, title: T, message: M, remedy: R, ${more}}`;
const faultsOf = (files) => packFaults(small.with(filesFrom(files))).map(describeFault);

test("the built-in packs are sound", () => {
  expect(packFaults(builtInCatalog())).toEqual([]);
});

test.each([
  [later(rule("require: dayz > 0")), /^people\/0708.yaml, line 4: .*rule 5: "dayz" is not a field/],
  [later(rule("require: days")), /^people\/0708.yaml, line 4: .*require must be bool, not int/],
  [later(rule("codes: shade")), /^people\/0708.yaml, line 4: Rule 5 names "shade"/],
  [later("fields:\n  extra: {name: Extra, at: 63}"), /0708.yaml, line 4: Fields .* overlap/],
  [later("key: [nobody]"), /0708.yaml, line 3: "nobody" is used in a key/],
  [later("tables:\n  gone: supplied"), /0708.yaml, line 4: There is no tables\/gone\/table.yaml/],
  [later("tables:\n  bands: 0708"), /line 4: The band table has no built-in rows for 0708/],
  [
    {
      ...later("tables: {pupils: supplied}\nfields:\n  badge: {name: B, at: 61, table: pupils}"),
      "tables/pupils/table.yaml": "{name: P, personal: true, key: [a], columns: {a: {heading: A}}}",
    },
    /line 5: Field badge cannot offer the rows of pupils, which is personal/,
  ],
  [later("example: {days: 1000}"), /0708.yaml, line 3: In the example record: "1000" does not fit/],
  [later("schoolFrom: gone"), /0708.yaml, line 3: There is no format gone/],
  [{ "people/0799.yaml": "source: S" }, /0799.yaml, line 1: Name an edition by its school year/],
  [{ "pets/0304.yaml": "source: S" }, /There is no pets\/format.yaml beside it/],
  [{ "pets/format.yaml": "{name: Pets, component: GU, order: 3}" }, /needs an edition/],
  [{ "people/0708.amendments.yaml": "{}" }, /There is no people\/0708.yaml beside it/],
  [{ "people/0304.amendments.yaml": "\noff: {7: Why}" }, /amendments.yaml, line 2: .* no rule 7/],
  [{ "common/own.yaml": "\nrulez: {}" }, /^common\/own.yaml, line 2: rulez: There is no such key/],
  [{ "tables/bands/0304.csv": "grade,most\nA,1\nB,2,3\n" }, /^tables\/bands\/0304.csv, line 3: /],
  [{ "tables/pets/table.yaml": "name: P\nkey: [a]\ncolumns: {}" }, /line 3: "a" is not under/],
  [
    { "jobs/format.yaml": "name: J\ncomponent: GU\norder: 2\ndataSets:\n  submitted: 70001" },
    /jobs\/format.yaml, line 5: Data set 70001 is also one of People/,
  ],
])("%j is refused with its file, line and cause", (files, fault) => {
  expect(faultsOf(files)).toContainEqual(expect.stringMatching(fault));
});

test.each([
  [
    "an alias bomb",
    [..."bcdefghij"].reduce(
      (yaml, name, index) => `${yaml}\n${name}: &${name} [${`*${"abcdefghi"[index]},`.repeat(9)}]`,
      "a: &a [x, x, x, x, x, x, x, x, x]",
    ),
    /line 5: An alias cannot stand for a value that holds aliases/,
  ],
  ["an alias within itself", "tables: &t {a: *t}", /line 3: An alias cannot stand for/],
  ["a flood of aliases", `a: &a x\nb: [${"*a,".repeat(5000)}]`, /line 4: .* 200 aliases at most/],
  ["an oversize file", `# ${"x".repeat(500_000)}`, /line 1: This file is over 500,000 bytes/],
  ["endless nesting", `key: ${"[".repeat(20_000)}`, /^people\/0708.yaml, line 3: /],
  ["a huge record", "length: 999999999", /line 3: length: This is over the limit of 2000/],
  [
    "a huge group",
    "fields: {many: {name: M, at: 1-999999999, repeats: 999999999, parts: {}}}",
    /repeats: This is over the limit of 50/,
  ],
])("%s is refused", (_, yaml, fault) => {
  expect(faultsOf(later(yaml))).toEqual([expect.stringMatching(fault)]);
});

test("an example that its rule contradicts is given with the rule's line", () => {
  const files = later(rule("require: days > 100, passes: [{days: 099}]"));
  expect(exampleFaults(small.with(filesFrom(files))).map(describeFault)).toEqual([
    "people/0708.yaml, line 4: Rule 5: passing example 1 fails. Days is 99. M",
  ]);
});

test("amendments change one edition, and none that extends it", () => {
  const catalog = small.with(
    filesFrom({
      ...later(rule("require: days > 0")),
      "people/0809.yaml": "source: Later still.\nextends: 0708",
      "people/0708.amendments.yaml":
        "fields: {badge: {at: 64, provisional: false}}\noff: {5: Suspended.}",
    }),
  );
  const [amended, heir] = ["0708", "0809"].map((year) => surveyOf(catalog, { year }));
  expect(amended.notChecked("people")).toEqual([
    { rule: "5", reason: "Switched off: Suspended.", partly: false },
  ]);
  expect(heir.notChecked("people")).toEqual([]);
  const badge = (survey) => survey.edition("people").fields.find(({ id }) => id === "badge");
  expect(badge(amended)).toMatchObject({ name: "Badge", start: 63, provisional: false });
  expect(badge(heir)).toMatchObject({ start: 60, provisional: true });
});

test("a folder may group formats in any way, but a misnamed or repeated file is refused", () => {
  const paths = (files) => [...filesInFolder(folderWith(files)).keys()];
  expect(paths({ "a/b/pets/0304.yaml": "", "README.md": "" })).toEqual(["pets/0304.yaml"]);
  expect(() => paths({ "pets/0304.yml": "" })).toThrow(/0304.yml, line 1: Name it like/);
  expect(() => paths({ "a/pets/0304.yaml": "", "b/pets/0304.yaml": "" })).toThrow(/is also/);
});

test("one edition is had without reading the other formats", () => {
  const files = new Map(
    [...builtInCatalog().files].map(([path, file]) => [path, { ...file, text: vi.fn(file.text) }]),
  );
  new Catalog(files).edition("staff-benefits", "0304");
  expect(
    [...files]
      .filter(([, { text }]) => text.mock.calls.length > 0)
      .map(([path]) => path)
      .sort(),
  ).toEqual(["common/staff-0304.yaml", "staff-benefits/0304.yaml", "staff-benefits/format.yaml"]);
});

test("a message that a # cuts short still loads, with a warning at its line", () => {
  const pack = later(
    "rules:\n  - rule: 5\n    title: T\n    message: Use form #3.\n    remedy: R\n    require: days > 0",
  );
  expect(faultsOf(pack)).toEqual([]);
  expect(packWarnings(filesFrom(pack))).toMatchObject([
    { file: "people/0708.yaml", line: 6, cause: expect.stringContaining('ends at "Use form"') },
  ]);
});

test.each([
  ["message: Use - $ # or a digit.", 1],
  ["codes:\n  A: Form #3", 1],
  ["remedy: Ask the office\n  for form #3.", 1],
  ['message: "Use form #3."', 0],
  ["message: >-\n  Use form #3.", 0],
  ["message: Use the form. # Asked for by payroll", 0],
  ["require: days > 0 # Never negative", 0],
  ["rules: #none yet", 0],
])("%j has %i warnings", (yaml, count) => {
  expect(packWarnings(filesFrom({ "people/0708.yaml": yaml }))).toHaveLength(count);
});

test("no built-in value is cut short", () => {
  expect(packWarnings(builtInCatalog().files)).toEqual([]);
});
