import { expect, test } from "vitest";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { runExample } from "@/lib/engine/pack-format/run-examples";

// What a rule's own examples cannot show.

const catalog = builtInCatalog();

test.each([
  "staff-additional-jobs",
  "staff-inservice",
  "staff-multidistrict",
  "staff-salary-supplements",
])("%s is published to its last position, so nothing in it is provisional", (format) => {
  const { fields, errorCodes, length } = catalog.edition(format, "2627");
  expect(fields.filter(({ provisional }) => provisional)).toEqual([]);
  expect(errorCodes).toMatchObject({ start: length - 8, end: length });
});

test.each(["staff-demographic", "staff-payroll", "staff-fy-salaries", "staff-fy-benefits"])(
  "%s has no published layout, so all of it is provisional",
  (format) => {
    const { fields } = catalog.edition(format, "2627");
    expect(fields.filter(({ provisional }) => !provisional)).toEqual([]);
  },
);

test.each([
  ["staff-demographic", "31", "The days add up to 100, and the salaries to $18,000.00."],
  ["staff-payroll", "66", "Benefits come to $24,000.00 a year, and salaries to $47,999.99."],
  ["staff-experience", "23", "Experience Length is 9 and Experience Type is F"],
  ["staff-experience", "23", "Types F, N, P and S add up to 15"],
  ["staff-fy-benefits", "41", "Benefits come to $20,000.01, and salaries to $40,000.00."],
  ["staff-fy-salaries", "82", "The employee's salaries come to $3,999.99."],
])("%s rule %s gives the values that it compared", (format, number, totals) => {
  const pack = catalog.pack(format, "2627");
  const rule = pack.edition.rules.find((each) => each.number === number);
  const [example] = pack.examples.get(number).fails;
  expect(runExample(pack, rule, example, catalog).note).toContain(totals);
});

test.each(["staff-salary-supplements", "staff-fy-salaries"])(
  "%s does not call additional compensation by its old name",
  (format) => {
    const { rules, fields } = catalog.edition(format, "2627");
    const shown = [
      ...rules.flatMap(({ title, message, remedy }) => [title, message, remedy]),
      ...fields.flatMap(({ name, help, section }) => [name, help, section]),
    ];
    expect(shown.filter((text) => /supplement/i.test(text ?? ""))).toEqual([]);
  },
);
