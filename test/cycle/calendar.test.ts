import { describe, expect, test } from "vitest";
import * as reports from "@/lib/api/operations/reports";
import { getDashboard } from "@/lib/api/operations/surveys";
import { cycleState, reportWeekends } from "@/lib/domain/calendar";
import { queueScheduledWork } from "@/lib/jobs/schedule";
import { linesOf } from "../support/api-client";
import { openSite, SCHEDULE, type Site } from "../support/site";
import { demographic, DEMOGRAPHIC, payroll, PAYROLL, ssn } from "../support/staff-images";

const ENTRY = { ...SCHEDULE, closedAt: null };

async function loadedSite() {
  const site = await openSite();
  await site.coordinator.load({ [PAYROLL]: [payroll(1)] });
  return site;
}

/** Runs the schedule twice, since it runs every minute and must do nothing twice. */
async function tickAt(site: Site, instant: string) {
  site.now = new Date(instant);
  queueScheduledWork(site.installation);
  queueScheduledWork(site.installation);
  await site.runJobs();
}

async function reportDays(site: Site, occasion: string) {
  const all = await site.coordinator.call(reports.listReports);
  return all
    .filter((each) => each.occasion === occasion)
    .map(({ createdAt }) => createdAt.slice(0, 10));
}

test.each([
  ["2003-10-20T03:59Z", "upcoming", null],
  ["2003-10-20T04:00Z", "open", 28],
  ["2003-11-17T04:59Z", "open", 1],
  ["2003-11-17T05:00Z", "closed", null],
  ["2004-04-01T04:59Z", "closed", null],
  ["2004-04-01T05:00Z", "final", null],
])("days turn at midnight Eastern: at %s the cycle is %s", (instant, phase, daysLeft) => {
  const state = cycleState(ENTRY, new Date(instant));
  expect(state).toMatchObject({ phase, daysLeft });
  expect(state.onlineRefusal === null).toBe(phase === "open");
});

test.each([
  ["2003-10-24T11:59Z", false],
  ["2003-10-24T12:00Z", true],
  ["2003-10-24T23:59Z", true],
  ["2003-10-25T00:00Z", false],
  ["2003-10-27T12:59Z", false],
  ["2003-10-27T13:00Z", true],
  ["2003-10-28T00:59Z", true],
])("on-line hours follow daylight saving time: at %s, open is %s", (instant, isOpen) => {
  const entry = { ...ENTRY, onlineFrom: "08:00", onlineUntil: "20:00" };
  expect(cycleState(entry, new Date(instant)).onlineRefusal === null).toBe(isOpen);
});

test("out of hours a save is refused, and a batch is still taken", async () => {
  const site = await loadedSite();
  await site.schedule({ onlineFrom: "11:00", onlineUntil: "20:00" });
  await expect(site.clerk.save(PAYROLL, ssn(1), { city: "Panacea" })).rejects.toThrow(
    "On-line changes are taken from 11:00 AM to 8:00 PM Eastern time.",
  );
  expect(await site.coordinator.submit("batch", { [PAYROLL]: [payroll(2)] })).toMatchObject([
    { totals: { added: 1 } },
  ]);
});

test.each([
  [{ cycleEnd: "2003-10-19" }, "The cycle cannot end before it starts."],
  [{ finalAmendment: "2003-11-15" }, "cannot come before the cycle ends"],
  [{ onlineFrom: "08:00" }, "Give both on-line hours"],
])("the dates %o are refused", async (changes, cause) => {
  await expect((await openSite()).schedule(changes)).rejects.toThrow(cause);
});

describe("the weekend reports", () => {
  test.each([
    ["2003-10-20", "2003-11-16", ["2003-10-25", "2003-11-15"]],
    ["2003-10-26", "2003-11-04", ["2003-10-26", "2003-11-01"]],
    ["2003-10-20", "2003-10-28", ["2003-10-25"]],
    ["2003-10-20", "2003-10-24", []],
  ])("of a cycle from %s to %s fall on %j", (cycleStart, cycleEnd, days) => {
    expect(reportWeekends({ cycleStart, cycleEnd })).toEqual(days);
  });

  test("are made once on the first weekend and once on the last", async () => {
    const site = await loadedSite();
    for (const day of ["10-24", "10-25", "10-26", "11-01", "11-16"])
      await tickAt(site, `2003-${day}T15:00Z`);
    expect(await reportDays(site, "weekend")).toEqual(["2003-11-16", "2003-10-25"]);
  });
});

describe("the close", () => {
  test("comes by itself, once, and counts a format never sent as empty", async () => {
    const site = await loadedSite();
    expect(await site.coordinator.brokenRules()).toEqual([]);
    await tickAt(site, "2003-11-17T06:00Z");
    await tickAt(site, "2003-11-18T06:00Z");

    expect(await reportDays(site, "close")).toEqual(["2003-11-17"]);
    expect(await site.coordinator.brokenRules()).toEqual(["staff-payroll 50"]);
    const [{ id }] = await site.coordinator.call(reports.listReports);
    expect(
      await site.coordinator.call(reports.getReportOutline, {
        report: `${id}`,
        role: "validation-report",
      }),
    ).toMatchObject({ final: true, notChecked: [], legend: [{ rule: "50", count: 1 }] });
  });

  test("freezes a copy that later batches leave alone, and ends other ways of changing", async () => {
    const site = await loadedSite();
    const { coordinator } = site;
    await site.turnCycle("close");
    await expect(coordinator.delete(PAYROLL, ssn(1))).rejects.toThrow(
      "The correction cycle has closed.",
    );
    await expect(coordinator.load({ [DEMOGRAPHIC]: [demographic(1)] })).rejects.toThrow(
      "has closed",
    );
    await site.approve("late-batch", PAYROLL);
    await coordinator.submit("batch", { [PAYROLL]: [payroll(2)] });

    const exports = await coordinator.call(reports.listExports);
    expect(exports).toMatchObject([{ final: true, records: 1 }]);
    const frozen = await coordinator.text(reports.downloadExport, { export: exports[0].id });
    expect(linesOf(frozen)).toEqual([payroll(1)]);
    expect(await coordinator.stored(PAYROLL)).toEqual([payroll(1), payroll(2)]);
  });

  test("by hand outlasts other changes to the dates, until the cycle is made longer", async () => {
    const site = await loadedSite();
    const phase = async () => (await site.coordinator.call(getDashboard)).cycle.phase;
    await site.turnCycle("close");
    await site.schedule({ dueDate: "2003-10-21" });
    expect(await phase()).toBe("closed");

    await site.schedule({ cycleEnd: "2003-11-23" });
    expect(await phase()).toBe("open");
    expect(await site.coordinator.brokenRules()).toEqual([]);
    expect(await site.clerk.save(PAYROLL, ssn(1), { city: "Panacea" })).toMatchObject({
      changed: 1,
    });
  });
});

test("after the final amendment date not even an approved batch is taken", async () => {
  const site = await loadedSite();
  const send = (person: number) =>
    site.coordinator.submit("batch", { [PAYROLL]: [payroll(person)] });
  site.now = new Date("2004-03-31T20:00Z");
  await site.approve("late-batch", PAYROLL);
  expect(await send(2)).toMatchObject([{ totals: { added: 1 } }]);

  await site.approve("late-batch", PAYROLL);
  site.now = new Date("2004-04-01T20:00Z");
  await expect(send(3)).rejects.toThrow(
    "The final amendment date for 2003-04 survey 2 has passed.",
  );
});
