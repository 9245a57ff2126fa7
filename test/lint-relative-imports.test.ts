import { Linter } from "eslint";
import { expect, test } from "vitest";
import { relativeImportsStayHome as rule } from "@/scripts/lint-relative-imports.js";

const config = { plugins: { own: { rules: { rule } } }, rules: { "own/rule": "error" } };

test.each([
  ["lib/engine/rules/a.js", 'import "../dates"', []],
  ["lib/engine/a.js", 'import "@/lib/store/b"', []],
  ["lib/engine/a.js", 'import "../store/b"', ["leaves"]],
  ["lib/engine/rules/a.js", 'export * from "./../../store/b"', ["leaves"]],
  ["lib/cycle/a.js", 'await import("../../db/b")', ["leaves"]],
  ["components/queue/x/y/a.js", 'export { b } from "../../../reports/b"', ["leaves"]],
  ["app/page.js", 'import "../lib/store/b"', ["leaves"]],
  ["lib/engine/a.js", 'import "@/lib/engine/../store/b"', ["winds"]],
])("in %s, %s gives %j", (file, code, faults) => {
  expect(new Linter().verify(code, config, file).map(({ messageId }) => messageId)).toEqual(faults);
});
