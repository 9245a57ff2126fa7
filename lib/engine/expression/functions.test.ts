import { describe, expect, test } from "vitest";
import { evaluate } from "@/test/support/small-packs";

describe("of a field", () => {
  test.each([
    ["valid(days)", { days: "007" }, true],
    ["valid(days)", { days: "  7" }, false],
    ["valid(days)", { days: "-07" }, false],
    ["valid(school)", { school: "0021" }, true],
    ["valid(school)", { school: "21" }, false],
    ["valid(born)", { born: "02292000" }, true],
    ["valid(born)", { born: "02291900" }, false],
    ["valid(born)", { born: "00000000" }, false],
    ["valid(funds)", { funds: "000000000000" }, true],
    ["valid(funds)", { funds: "G10000000000" }, false],
    ["known(grade)", { grade: "C" }, true],
    ["known(grade)", { grade: "a" }, false],
    ["known(grade)", { grade: "" }, false],
    ["funds.map(each, known(each.fund))", { funds: "G050X0500000" }, [true, false, true]],
    ["blank(days)", { days: "" }, true],
    ["blank(lastName)", { lastName: "\t" }, false],
    ["zeros(born)", { born: "00000000" }, true],
    ["zeros(born)", { born: "0000" }, false],
    ["raw(lastName)", { lastName: " Li" }, " Li       "],
    ["raw(pay)", {}, "000850"],
    ["dollars(pay * 1000)", {}, "$8,500.00"],
    ["dollars(pay - 855)", {}, "-$0.05"],
  ])("%s with %j is %j", (source, values, expected) => {
    expect(evaluate(source, values)).toEqual(expected);
  });

  test.each(["valid(jobs[0].hours)", "valid(jobs[0].job)", "blank(jobs[0].job)"])(
    "%s cannot be told of a record that is not there",
    (source) => {
      expect(evaluate(source, {}, [{}])).toBeTypeOf("boolean");
      expect(evaluate(source, {}, [])).toBeUndefined();
    },
  );
});

test.each([
  ['school.within("0001-0099 9001")', true],
  ['lastName.matches("^W.*k$")', true],
  ['lastName.startsWith("Whit")', true],
  ['lastName.endsWith("lock")', true],
  ['lastName.contains("x")', false],
  ["lastName.substring(1, 4)", "hit"],
  ["lastName.substring(6, 10)", "ck"],
  ["lastName.substring(-2, 8)", undefined],
  ["lastName.substring(4, 1)", undefined],
  ["lastName.upperAscii()", "WHITLOCK"],
  ["characters(school)", ["0", "0", "2", "1"]],
  ["size(lastName) == lastName.size()", true],
  ["size(lastName)", 8],
  ["int(school)", 21],
  ["int(lastName)", undefined],
  ['int("")', undefined],
  ['int("-5")', -5],
  ['int("+05")', 5],
  ['int("-0")', 0],
  ['int("-")', undefined],
  ['int(" 5")', undefined],
  ['int("9007199254740993")', undefined],
  ['"Muñoz-Straße".upperAscii()', "MUñOZ-STRAßE"],
  ['date("2004-02-29")', 20040229],
  ["date(born.getFullYear() + 4, 2, 29)", 19840229],
  ["date(born.getFullYear() + 1, 2, 29)", undefined],
  ["born.addDays(1)", 19800301],
  ["daysBetween(calendar.surveyWeekEnd, today)", 3],
  ["age(born, today)", 23],
  ["size(funds)", 3],
  ["sum(funds.map(each, each.share))", 100],
  ["sum(jobs.map(each, each.hours))", 0],
  ["min([days, pay, 200])", 180],
  ["max([born, today])", 20031020],
  ['max(["A", "C", "B"])', "C"],
  ["min(jobs.map(each, each.hours))", undefined],
  ["distinct([1, days, 1, 180])", [1, 180]],
  ["jobs.all(each, false)", true],
  ["jobs.exists(each, true)", false],
  ["submitted(jobs) && submitted(colleagues)", true],
  ["submitted(pensions)", false],
])("%s is %j", (source, expected) => {
  expect(evaluate(source)).toEqual(expected);
});

test.each([
  ["valid(days + 1)", "valid takes a field"],
  ['blank("")', "blank takes a field"],
  ["zeros(days, pay)", "zeros takes 1 argument"],
  ["known(lastName)", "known takes a field that has codes"],
  ["size(days)", "The argument of size must be a list, not int"],
  ["lastName.matches(grade)", "matches takes a text and a literal text"],
  ['days.within("1-9")', "What within tests must be string, not int"],
  ["int()", "int takes 1 argument"],
  ["age(born)", "age takes 2 arguments"],
  ["age(born, days)", "Argument 2 of age must be date, not int"],
  ['date("2003-02-29")', "There is no such date"],
  ['sum(["1"])', "The argument of sum must be list of int, not list of string"],
  ["max(jobs)", "An item given to max cannot be a Jobs record"],
])("%s is refused: %s", (source, message) => {
  expect(() => evaluate(source)).toThrow(message);
});

test("a date built from a format that has no pack waits for it", () => {
  expect(evaluate("pensions.all(each, date(each.year, 7, 1) < today)")).toBeUndefined();
});
