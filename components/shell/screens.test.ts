import { expect, test } from "vitest";
import type { Actor } from "@/lib/domain/access/roles";
import { listedScreens, screenAt, screensFor } from "./screens";

const SURVEY = "/surveys/03-2627-2";
const administrator: Actor = {
  id: "1",
  name: "Ada",
  role: "administrator",
  grants: [{ district: "*", schools: null }],
};

function menu(hasStudents: boolean) {
  const survey = { hasSchedules: hasStudents, hasFte: hasStudents };
  return listedScreens(screensFor(administrator, "03-2627-2"), survey);
}

test("a survey of staff alone is not offered schedules or FTE", () => {
  const titles = (hasStudents: boolean) => menu(hasStudents).map(({ title }) => title);
  expect(titles(true).filter((title) => !titles(false).includes(title))).toEqual([
    "Schedules",
    "FTE",
  ]);
});

test.each([
  [SURVEY, "Dashboard"],
  ["/surveys", "All surveys"],
  [`${SURVEY}/courses`, "Schedules"],
  [`${SURVEY}/records/7/roster`, "Schedules"],
  [`${SURVEY}/records/7/person`, "Find records"],
  [`${SURVEY}/fte/records`, "FTE"],
  ["/admin/rules/staff-payroll/rule", "Rules"],
  [`${SURVEY}/codes`, undefined],
])("on %s the menu marks %s", (pathname, title) => {
  expect(screenAt(menu(true), pathname)?.title).toBe(title);
});
