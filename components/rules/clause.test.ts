import { expect, test } from "vitest";
import { findField } from "@/lib/engine/records/record-image";
import { evaluate, people } from "@/test/support/small-packs";
import { clauseFor, joined, testsFor } from "./clause";

function clause(id, words, typed) {
  const field = findField(people, id);
  return clauseFor(
    field,
    testsFor(field).find((each) => each.words === words),
    typed,
  );
}

test.each([
  ["pay", "is at least", "$8.50", "pay >= 850"],
  ["school", "is one of", "21, 0031", 'school in ["0021", "0031"]'],
  ["born", "is on or before", "2/29/1980", 'born <= date("1980-02-29")'],
  ["lastName", "is not", 'O"Neil', String.raw`lastName != "O\"Neil"`],
  ["grade", "is one of its codes", "", "known(grade)"],
])("%s %s %s is written so that the sample person meets it", (id, words, typed, text) => {
  expect(clause(id, words, typed)).toEqual({ text });
  expect(evaluate(text)).toBe(true);
});

test.each([
  ["pay", "is", "lots", /Use a number/],
  ["born", "is", "2/30/1980", /Use a real date/],
  ["grade", "is one of", "A,", /Enter a value/],
])("%s %s %s is refused", (id, words, typed, problem) => {
  expect(clause(id, words, typed).problem).toMatch(problem);
});

test("a clause is joined to the whole of what is there", () => {
  expect(evaluate(joined("true || false", "&&", "false"))).toBe(false);
  expect(evaluate(joined("true ? false : false", "||", "true"))).toBe(true);
  expect(joined(" ", "&&", "days > 0")).toBe("days > 0");
});
