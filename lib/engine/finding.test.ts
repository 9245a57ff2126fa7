import { expect, test } from "vitest";
import { people, person } from "@/test/support/small-packs";
import { explain } from "./finding";
import { maskImage } from "./records/masking";

const rules = [{ number: "7", title: "Title", message: "Mend it.", remedy: "Remedy." }];
const messageOf = (fields, image = person(), edition = people) =>
  explain({ ...edition, rules }, { rule: "7", kind: "reject", fields }, image).message;

test("a message gives the values sent, the detail, and what would be right", () => {
  const finding = { rule: "7", kind: "reject", fields: ["pay", "grade"], detail: "Too low." };
  expect(explain({ ...people, rules }, finding, person())).toEqual({
    ...finding,
    title: "Title",
    message: "Pay is $8.50 and Grade is A (First). Too low. Mend it.",
    remedy: "Remedy.",
  });
});

test("names that hold commas are kept apart by semicolons", () => {
  const fields = people.fields.map((each) =>
    each.id === "days" ? { ...each, name: "Days, Sick" } : each,
  );
  expect(messageOf(["pay", "days", "share1"], person(), { ...people, fields })).toBe(
    "Pay is $8.50; Days, Sick is 180; and Share 1 is 60. Mend it.",
  );
});

test("many fields with one value are told once", () => {
  expect(messageOf(["fund2", "share2", "fund3", "share3", "days"], person({ funds: "G100" }))).toBe(
    "Fund 2 is blank (as are 3 more fields) and Days is 180. Mend it.",
  );
});

test("a list of values that is cut short says so", () => {
  expect(messageOf(["district", "survey", "year", "school", "days", "pay", "born"])).toMatch(
    / and Pay is \$8\.50, among others\. Mend it\.$/,
  );
});

test("a masked record gives a masked message", () => {
  expect(messageOf(["ssn"], maskImage(people, person()))).toBe('SSN is "*****0001". Mend it.');
});

test("a finding outlives its rule and its field", () => {
  expect(explain(people, { rule: "9", kind: "reject", fields: ["gone"] }, person())).toMatchObject({
    title: "Rule 9",
    remedy: "This rule is no longer in force.",
  });
});
