import { expect, onTestFinished, test } from "vitest";
import { getFteAtRisk } from "@/lib/api/operations/fte";
import { deleteFigures, putFigures } from "@/lib/api/operations/funding-figures";
import { listChanges } from "@/lib/api/operations/records";
import { listReports } from "@/lib/api/operations/reports";
import { getDashboard } from "@/lib/api/operations/surveys";
import { queueScheduledWork } from "@/lib/jobs/schedule";
import { FIGURES } from "../support/funding-figures";
import { RuleDesk } from "../support/rule-desk";
import { SCHOOL_FILE, Site } from "../support/site";
import { demographic, DEMOGRAPHIC, people } from "../support/staff-images";
import * as students from "../support/student-site";

/** All that the survey says of itself, other than where its cycle stands. */
async function stateOf({ coordinator }: Pick<Site, "coordinator">) {
  return {
    dashboard: { ...(await coordinator.call(getDashboard)), cycle: null },
    findings: await coordinator.findings(),
    history: await coordinator.call(listChanges),
    reports: await coordinator.call(listReports),
  };
}

/** It closed without the school file, so the rules that read that were not checked. */
async function closedSite() {
  const site = new Site();
  onTestFinished(() => site.remove());
  await site.schedule();
  await site.coordinator.load({ [DEMOGRAPHIC]: people(1, 3, demographic) });
  await site.turnCycle("close");
  return site;
}

const EARLY_WEEK = { surveyWeekStart: "1990-10-06", surveyWeekEnd: "1990-10-10" };
const OUTSIDE_EVENTS: Record<string, (site: Site) => Promise<unknown>> = {
  "saving its dates": (site) => site.schedule(),
  "other dates": (site) => site.schedule({ ...EARLY_WEEK, dueDate: null }),
  "closing it again": (site) => site.turnCycle("close"),
  "a reference file": (site) => site.importSchools(SCHOOL_FILE),
  "new rules": async (site) => {
    const desk = new RuleDesk(site);
    await desk.edit({ format: DEMOGRAPHIC, kind: "switch-rule", number: "10", on: false });
    await desk.activate();
  },
};

test.each(Object.entries(OUTSIDE_EVENTS))(
  "a closed survey is not changed by %s",
  async (_, act) => {
    const site = await closedSite();
    const before = await stateOf(site);
    await act(site);
    queueScheduledWork(site.installation);
    await site.runJobs();
    expect(await stateOf(site)).toEqual(before);
  },
);

test("a late batch is judged by the reference files of the close, and reopening takes up new ones", async () => {
  const site = await closedSite();
  await site.importSchools(SCHOOL_FILE);
  await site.approve("late-batch", DEMOGRAPHIC);
  await site.coordinator.submit("batch", { [DEMOGRAPHIC]: [demographic(4, { school: "0777" })] });
  const rejected = async () => (await site.coordinator.call(getDashboard)).counts.rejected;
  expect(await rejected()).toBe(0);
  await site.turnCycle("open");
  expect(await rejected()).toBe(1);
});

test("a closed survey keeps its funding figures until it is reopened", async () => {
  const site = new students.StudentSite();
  onTestFinished(() => site.remove());
  const files = students.cleanFiles();
  files[students.DEMOGRAPHIC].shift();
  await site.fill(files);
  await site.close();
  const atRisk = () => site.coordinator.call(getFteAtRisk, { survey: "03-2627-2" });
  const before = await atRisk();
  expect(before.atRisk.dollars).toBeGreaterThan(0);

  const key = { year: "2627", version: "LEG" } as const;
  const programs = FIGURES.programs.map((each) => ({ ...each, factor: each.factor * 2 }));
  await site.administrator.call(deleteFigures, key);
  expect(await atRisk()).toEqual(before);
  await site.administrator.call(putFigures, { ...key, figures: { ...FIGURES, programs } });
  await site.runJobs();
  expect(await atRisk()).toEqual(before);

  await site.schedule({ year: "2627", cycleEnd: "2027-06-30", finalAmendment: null });
  expect((await atRisk()).atRisk.dollars).toBeGreaterThan(before.atRisk.dollars!);
});
