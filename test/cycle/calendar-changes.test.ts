import { describe, expect, test } from "vitest";
import * as admin from "@/lib/api/operations/administration";
import { searchAuditLog } from "@/lib/api/operations/audit";
import * as api from "@/lib/api/operations/submissions";
import { getDashboard } from "@/lib/api/operations/surveys";
import type { Schedule } from "@/lib/domain/calendar";
import { bearsOnRecords, cautionsAbout, rescheduled } from "@/lib/domain/calendar-changes";
import { resultOfKind } from "@/lib/domain/job";
import { setMode } from "@/lib/store/installation/mode";
import { getJob } from "@/lib/store/jobs/job-queue";
import { openSite, SCHEDULE, type Site } from "../support/site";
import { demographic, DEMOGRAPHIC, payroll, PAYROLL } from "../support/staff-images";

async function entryOf({ administrator }: Site) {
  return (await administrator.call(admin.listCalendar))[0]?.calendar;
}

async function lastLogged({ administrator }: Site) {
  return (await administrator.call(searchAuditLog, { topic: "calendar" }))[0].summary;
}

test.each([
  [{ surveyWeekStart: "0026-10-06" }, "“Survey week starts” is in the year 26."],
  [{ dueDate: "0203-10-20" }, "“Files are due” is in the year 203."],
  [{ cycleEnd: "0003-11-16" }, "“Cycle ends” is in the year 3. Write the year in full"],
  [{ finalAmendment: "2404-03-31" }, "“Final amendment” is in the year 2404."],
])("the dates %o are refused", async (changes, cause) => {
  const site = await openSite();
  await expect(site.schedule(changes)).rejects.toThrow(cause);
  expect(await entryOf(site)).toMatchObject(SCHEDULE);
});

test.each([
  ["2003-11-01", "2003-11-16", "2004-03-31"],
  ["2004-01-01", "2004-01-28", "2004-03-31"],
  ["2004-03-20", "2004-03-31", "2004-03-31"],
  ["2004-06-01", "2004-06-28", "2004-06-28"],
])(
  "opened on %s, a cycle ends on %s and is final after %s",
  async (day, cycleEnd, finalAmendment) => {
    const site = await openSite();
    await site.turnCycle("close");
    site.now = new Date(`${day}T15:00Z`);
    await site.turnCycle("open");
    expect(await entryOf(site)).toEqual({ ...SCHEDULE, cycleEnd, finalAmendment, closedAt: null });
  },
);

test("the audit log has each date that changed, and says when that reopened the cycle", async () => {
  const site = await openSite();
  expect(await lastLogged(site)).toContain("Survey week starts 10/06/2003; Survey week ends");
  await site.schedule({ dueDate: null, onlineFrom: "08:00", onlineUntil: "20:00" });
  expect(await lastLogged(site)).toBe(
    "Changed the dates of 2003-04 survey 2: Files are due not set (was 10/20/2003); On-line hours 8:00 AM to 8:00 PM (was not set)",
  );
  await site.schedule();
  await site.turnCycle("close");
  await site.schedule({ cycleEnd: "2003-11-23" });
  expect(await lastLogged(site)).toBe(
    "Changed the dates of 2003-04 survey 2, which reopened its cycle: Cycle ends 11/23/2003 (was 11/16/2003)",
  );
});

test.each<[string, Partial<Schedule>, RegExp[], boolean]>([
  ["2003-11-01", { finalAmendment: "2004-04-30" }, [], false],
  ["2003-11-01", { dueDate: "2003-10-21" }, [], true],
  ["2003-11-01", { dueDate: "2030-10-21" }, [/is in 2030.*Check the year/], true],
  ["2003-11-01", { cycleEnd: "2003-10-31" }, [/closes the cycle at once/], true],
  ["2003-11-01", { cycleStart: "2003-11-03" }, [/stop until 11.03.2003/], false],
  ["2003-12-01", { cycleEnd: "2003-12-01" }, [/reopens the cycle/], true],
  ["2003-12-01", { dueDate: "2003-10-21" }, [/not judged by these dates/], false],
  ["2003-12-01", { finalAmendment: "2003-11-30" }, [/not even an approved batch/], false],
])("on %s, the change %o warns of %s", (day, changes, cautions, bears) => {
  const before = { ...SCHEDULE, closedAt: null };
  const after = rescheduled(before, { ...SCHEDULE, ...changes });
  const change = { before, after, now: new Date(`${day}T15:00Z`), mode: "collection" } as const;
  expect(cautionsAbout(change)).toEqual(cautions.map((each) => expect.stringMatching(each)));
  expect(bearsOnRecords(change)).toBe(bears);
});

test("a preview of other dates changes nothing, and tells what saving them does", async () => {
  const site = await openSite();
  await site.coordinator.load({ [PAYROLL]: [payroll(1), payroll(2)] });
  site.now = new Date("2003-11-01T15:00Z");
  const preview = async (changes: Partial<Schedule>) => {
    const schedule = { ...SCHEDULE, ...changes };
    const jobs = await site.administrator.call(admin.previewSchedule, { schedule });
    await site.runJobs();
    return jobs.map(({ id }) => resultOfKind("preview-dates", getJob(site.installation, id)));
  };
  expect(await preview({ finalAmendment: null })).toEqual([]);

  const before = await site.coordinator.call(getDashboard);
  const closing = { cycleEnd: "2003-10-31" };
  expect(await preview(closing)).toMatchObject([
    { effect: { rules: [{ rule: "50", change: "raised", count: 2 }] } },
  ]);
  expect(await site.coordinator.call(getDashboard)).toEqual(before);
  await site.schedule(closing);
  expect(await site.coordinator.findings()).toMatchObject([{ rule: "50" }, { rule: "50" }]);
  expect(await preview({})).toMatchObject([
    { effect: { rules: [{ rule: "50", change: "cleared", count: 2 }] } },
  ]);
});

test("a survey can be taken off the calendar until a file has been sent for it", async () => {
  const site = await openSite();
  const remove = (survey: string) =>
    site.administrator.call(admin.unscheduleSurvey, { year: "0304", survey });
  await site.coordinator.load({ [PAYROLL]: [payroll(1)] });
  await expect(remove("2")).rejects.toThrow("has files from district 03");

  for (const survey of ["3", ""]) {
    await site.schedule({ survey });
    await remove(survey);
  }
  expect(await site.administrator.call(admin.listCalendar)).toMatchObject([{ calendar: SCHEDULE }]);
  expect(await lastLogged(site)).toMatch(/^Took 2003-04 finance off.*Cycle ends 11.16.2003/);
  await expect(remove("3")).rejects.toThrow("There is no 2003-04 survey 3 on the calendar.");
});

describe("an approval", () => {
  const files = { [DEMOGRAPHIC]: [demographic(1)] };
  const request = { format: DEMOGRAPHIC, kind: "retransmission", reason: "A slip" } as const;

  test("can be withdrawn until it is used", async () => {
    const site = await openSite();
    const { coordinator, administrator } = site;
    await coordinator.load(files);
    const asked = await coordinator.call(api.requestApproval, request);
    await coordinator.call(api.withdrawApproval, { approval: asked.id });
    await expect(
      administrator.call(api.decideApproval, { approval: asked.id, approved: true }),
    ).rejects.toThrow("already been withdrawn");

    const given = await site.approve("retransmission", DEMOGRAPHIC);
    await administrator.call(api.withdrawApproval, { approval: given.id });
    await expect(coordinator.load(files)).rejects.toThrow("already loaded");

    const used = await site.approve("retransmission", DEMOGRAPHIC);
    await coordinator.load(files);
    await expect(administrator.call(api.withdrawApproval, { approval: used.id })).rejects.toThrow(
      "already been used",
    );
  });

  test("that no file could use is refused, and one that has lapsed says why", async () => {
    const site = await openSite();
    const { id: approval } = await site.coordinator.call(api.requestApproval, request);
    await site.turnCycle("close");
    const closed = "a second initial file cannot be sent";
    await expect(site.approve("retransmission", PAYROLL)).rejects.toThrow(closed);
    await expect(
      site.administrator.call(api.decideApproval, { approval, approved: true }),
    ).rejects.toThrow(closed);
    expect(await site.coordinator.call(api.listApprovals)).toMatchObject([
      { status: "pending", obstacle: expect.stringContaining(closed) },
    ]);

    site.now = new Date("2004-04-02T15:00Z");
    await expect(site.approve("late-batch", PAYROLL)).rejects.toThrow("final amendment date");
    setMode(site.installation, "district");
    await expect(site.approve("late-batch", PAYROLL)).rejects.toThrow("needs no approval");
  });
});
