import { expect, test } from "vitest";
import { landingPath, signInPath } from "./sign-in";

test.each(["/admin/users", "/surveys/03-0304-2/queue?rule=10&school=0031", "/reference/x#rule-2"])(
  "%s is carried through signing in",
  (wanted) => {
    const { searchParams } = new URL(signInPath(wanted), "http://localhost");
    expect(landingPath(searchParams.get("next"))).toBe(wanted);
  },
);

test.each([
  "https://example.invalid/a",
  "//example.invalid/a",
  "/\\example.invalid/a",
  "/\t/example.invalid/a",
  "/.//example.invalid",
  "/a/%2e%2e//example.invalid",
  "javascript:void 0",
  "//",
  "/api/v1/audit-log",
  "/sign-in?next=/a",
  "",
  undefined,
  7,
])("%j is no place to go after signing in", (wanted) => {
  expect([landingPath(wanted), signInPath(wanted)]).toEqual(["/", "/sign-in"]);
});
