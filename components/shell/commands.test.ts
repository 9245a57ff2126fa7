import { expect, test } from "vitest";
import { matching } from "./commands";

const COMMANDS = [
  { path: "payroll 32", rule: "32", title: "Staff Payroll rule 32: Salary is under 100,000" },
  { path: "payroll 100", rule: "100", title: "Staff Payroll rule 100: Job code is valid" },
  { path: "benefits 10", rule: "10", title: "Staff Benefits rule 10: Has a payroll record" },
  { path: "payroll 10", rule: "10", title: "Staff Payroll rule 10: School is active" },
  { path: "payroll 5A", rule: "5A", title: "Staff Payroll rule 5A: Type is valid" },
  { path: "school", title: "Errors at 0010 José Martí Middle" },
];

test.each([
  ["payroll rule 10", ["payroll 10", "benefits 10"]],
  ["Rule #10 payroll", ["payroll 10", "benefits 10"]],
  ["rule 5a", ["payroll 5A"]],
  ["payroll rule 1", []],
  ["payroll 32", ["payroll 32"]],
  ["payroll 10", ["payroll 10", "benefits 10", "payroll 100", "payroll 32"]],
  ["rule salary", ["payroll 32"]],
  ["jose marti", ["school"]],
])("%s offers %j", (typed, paths) => {
  expect(matching(COMMANDS, typed).map(({ path }) => path)).toEqual(paths);
});
