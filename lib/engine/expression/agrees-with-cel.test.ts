import { Environment } from "@marcbachmann/cel-js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate } from "@/test/support/small-packs";

const written = (parts, write) => fc.tuple(...parts).map((each) => `(${write(...each)})`);
const oneOf = fc.constantFrom;
const ORDERINGS = oneOf("==", "!=", "<", "<=", ">", ">=");

const { bool, int, text } = fc.letrec((tie) => {
  const choice = (...options) => fc.oneof({ maxDepth: 3, depthIdentifier: "term" }, ...options);
  const [bool, int, text, list] = ["bool", "int", "text", "list"].map(tie);
  const smallInt = fc.integer({ min: -9, max: 9 });
  return {
    int: choice(
      fc.oneof(smallInt.map(String), oneOf("days", "share1", "funds[1].share")),
      written([int, oneOf("+", "-"), int], (a, operator, b) => `${a} ${operator} ${b}`),
      written([int, oneOf("*", "/", "%"), smallInt.filter(Boolean)], (...all) => all.join(" ")),
      written([int], (a) => `-(${a})`),
      written([smallInt], (a) => `int("${a}")`),
      written([fc.oneof(text, list)], (a) => `size(${a})`),
      written([bool, int, int], (condition, a, b) => `${condition} ? ${a} : ${b}`),
    ),
    text: choice(
      oneOf('""', '"A"', '"ab"', "lastName", "grade"),
      written([text, text], (a, b) => `${a} + ${b}`),
      written([text], (a) => `${a}.upperAscii()`),
      written([bool, text, text], (condition, a, b) => `${condition} ? ${a} : ${b}`),
    ),
    list: choice(
      oneOf("[1, days]", "funds.map(each, each.share)", "jobs.map(each, each.hours)"),
      written([int, int], (a, b) => `[${a}, ${b}]`),
      written([list, ORDERINGS], (a, operator) => `${a}.filter(item, item ${operator} days)`),
      written([list, smallInt], (a, b) => `${a}.map(item, item + ${b})`),
    ),
    bool: choice(
      oneOf("true", "false", "days > 5", 'grade == "A"'),
      written([bool, oneOf("&&", "||", "==", "!="), bool], (a, op, b) => `(${a}) ${op} (${b})`),
      written([bool, bool, bool], (a, b, c) => `${a} || ${b} && !(${c})`),
      written([int, ORDERINGS, int], (...all) => all.join(" ")),
      written([text, ORDERINGS, text], (...all) => all.join(" ")),
      written([int, list], (a, b) => `${a} in ${b}`),
      written(
        [text, oneOf("startsWith", "endsWith", "contains"), text],
        (a, name, b) => `${a}.${name}(${b})`,
      ),
      written(
        [list, oneOf("all", "exists"), ORDERINGS],
        (a, name, op) => `${a}.${name}(item, item ${op} share1)`,
      ),
      written([bool, bool, bool], (condition, a, b) => `${condition} ? ${a} : ${b}`),
    ),
  };
});

const record = fc.record({
  days: fc.nat(12),
  shares: fc.tuple(fc.nat(12), fc.nat(12), fc.nat(12)),
  hours: fc.array(fc.nat(12), { maxLength: 3 }),
  lastName: fc.stringMatching(/^[abAB]{0,4}$/),
  grade: oneOf("A", "B", ""),
});

const cel = new Environment({ unlistedVariablesAreDyn: true, homogeneousAggregateLiterals: false });
const digits = (value, width) => String(value).padStart(width, "0");

test("compiled expressions agree with cel-js wherever every value is known", () => {
  const agrees = (source, { days, shares, hours, lastName, grade }) => {
    const funds = shares.map((share) => `G${digits(share, 3)}`).join("");
    const ours = evaluate(
      source,
      { days: digits(days, 3), funds, lastName, grade },
      hours.map((each) => ({ hours: digits(each, 2) })),
    );
    const theirs = cel.evaluate(source, {
      ...{ days: BigInt(days), share1: BigInt(shares[0]), lastName, grade },
      funds: shares.map((share) => ({ share: BigInt(share) })),
      jobs: hours.map((each) => ({ hours: BigInt(each) })),
    });
    expect(typeof ours === "number" ? BigInt(ours) : ours).toBe(theirs);
  };
  fc.assert(fc.property(fc.oneof(bool, bool, int, text), record, agrees), {
    seed: 2003,
    numRuns: 1000,
  });
});
