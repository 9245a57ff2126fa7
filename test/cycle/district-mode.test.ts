import { expect, onTestFinished, test } from "vitest";
import { issueSetupToken } from "@/lib/access/first-administrator";
import { createFirstAdministrator, listCalendar } from "@/lib/api/operations/administration";
import { listReports } from "@/lib/api/operations/reports";
import { getDashboard } from "@/lib/api/operations/surveys";
import { followsActivePacks } from "@/lib/cycle/validating/adopt-packs";
import { cycleState } from "@/lib/domain/calendar";
import { queueScheduledWork } from "@/lib/jobs/schedule";
import { chosenMode, modeOf, setMode } from "@/lib/store/installation/mode";
import { ApiClient } from "../support/api-client";
import { openSite, SCHEDULE, SCHOOL_FILE, Site } from "../support/site";
import { payroll, PAYROLL, ssn } from "../support/staff-images";

async function tickAt(site: Site, instant: string) {
  site.now = new Date(instant);
  queueScheduledWork(site.installation);
  await site.runJobs();
}

async function finalReportDays(site: Site) {
  return (await site.coordinator.call(listReports))
    .filter(({ occasion }) => occasion === "close")
    .map(({ createdAt }) => createdAt.slice(0, 10));
}

test.each([
  ["2003-10-01T15:00Z", "upcoming"],
  ["2003-10-24T05:00Z", "open"],
  ["2003-12-01T15:00Z", "closed"],
  ["2004-06-01T15:00Z", "final"],
])("at %s the state's cycle is %s, and a district may still correct", (instant, phase) => {
  const entry = { ...SCHEDULE, closedAt: null, onlineFrom: "08:00", onlineUntil: "20:00" };
  const now = new Date(instant);
  expect(cycleState(entry, now).onlineRefusal).not.toBeNull();
  expect(cycleState(entry, now, "district")).toMatchObject({ phase, onlineRefusal: null });
  expect(cycleState(undefined, now, "district").onlineRefusal).toBeNull();
});

test("the end of the state's cycle leaves final reports, once, and stops nothing", async () => {
  const site = await openSite();
  setMode(site.installation, "district");
  await site.coordinator.load({ [PAYROLL]: [payroll(1), payroll(2, { school: "0041" })] });
  const before = await site.coordinator.brokenRules();
  for (const day of ["2003-11-17", "2003-11-18", "2004-06-01"]) await tickAt(site, `${day}T15:00Z`);

  expect(await finalReportDays(site)).toEqual(["2003-11-17"]);
  // Had the format that never came counted as empty, the accepted record would now be in error.
  expect(await site.coordinator.brokenRules()).toEqual(before);
  expect(followsActivePacks(site.survey)).toBe(true);
  await site.importSchools(`${SCHOOL_FILE}03,0041,Limpkin Middle,A\n`);
  await site.clerk.save(PAYROLL, ssn(1), { city: "Panacea" });
  await site.coordinator.submit("batch", { [PAYROLL]: [payroll(3)] });
  expect(await site.coordinator.stored(PAYROLL)).toHaveLength(3);
  expect(await site.clerk.call(listCalendar)).toMatchObject([{ mode: "district", phase: "final" }]);
});

test("a closed survey reopens in district mode, and closes again in collection mode", async () => {
  const site = await openSite();
  await site.coordinator.load({ [PAYROLL]: [payroll(1)] });
  await tickAt(site, "2003-11-17T15:00Z");
  expect(await site.coordinator.brokenRules()).toEqual(["staff-payroll 50"]);

  setMode(site.installation, "district");
  await tickAt(site, "2003-11-18T15:00Z");
  expect(await site.coordinator.brokenRules()).toEqual([]);
  expect(await finalReportDays(site)).toEqual(["2003-11-17"]);
  await site.clerk.save(PAYROLL, ssn(1), { city: "Panacea" });

  setMode(site.installation, "collection");
  await tickAt(site, "2003-11-19T15:00Z");
  expect(await finalReportDays(site)).toEqual(["2003-11-19", "2003-11-17"]);
  expect((await site.clerk.call(getDashboard)).cycle.onlineRefusal).toContain("has closed");
});

test.each([
  [undefined, undefined, "collection"],
  [undefined, "district", "district"],
  ["district", undefined, "district"],
] as const)("a folder in mode %s, set up as %s, is in %s mode", async (before, mode, after) => {
  const site = new Site();
  onTestFinished(() => site.remove());
  const { installation } = site;
  if (before) setMode(installation, before);
  const user = { username: "dana", name: "Dana", password: "a long enough password" };
  const setUp = (token: string) =>
    new ApiClient(site, {}).call(createFirstAdministrator, { ...user, token, mode });
  const token = issueSetupToken(installation);
  await expect(setUp("a guess")).rejects.toThrow("This link has been used or replaced");
  expect(chosenMode(installation)).toBe(before);
  await setUp(token);
  expect(modeOf(installation)).toBe(after);
});
