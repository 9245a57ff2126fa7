import { expect, onTestFinished, test } from "vitest";
import { turnCycle } from "@/lib/api/operations/administration";
import { getFteAtRisk } from "@/lib/api/operations/fte";
import { putFigures } from "@/lib/api/operations/funding-figures";
import { getTrend } from "@/lib/api/operations/progress";
import { deleteRecord } from "@/lib/api/operations/records";
import { expectTrendToEndAtToday, passHours } from "../support/ages";
import { FIGURES } from "../support/funding-figures";
import { openSite } from "../support/site";
import { small, SMALL_CATALOG } from "../support/small-formats";
import { cleanFiles, COURSE, DEMOGRAPHIC, StudentSite, survey } from "../support/student-site";

test("errors and dollars at risk are drawn for every day, and end at today's figures", async () => {
  const site = new StudentSite();
  onTestFinished(() => site.remove());
  const files = cleanFiles();
  files[DEMOGRAPHIC].splice(0, 3);
  const { coordinator, administrator } = await site.fill(files);
  const figuresNow = async () => {
    const { fte, dollars } = (await coordinator.call(getFteAtRisk, { survey })).atRisk;
    return { fte, dollars };
  };
  const loaded = await figuresNow();

  passHours(site, 48);
  const findings = await coordinator.findings({ survey, format: COURSE, order: "cost" });
  await coordinator.call(deleteRecord, { survey, record: findings[0].record!, version: 1 });
  const corrected = await figuresNow();
  expect(corrected.dollars).toBeLessThan(loaded.dollars!);

  passHours(site, 24);
  // The close counts all FTE afresh.
  await site.close();
  const trend = await coordinator.call(getTrend, { survey });
  expect(trend).toMatchObject([
    { day: "2026-10-26", ...loaded },
    { day: "2026-10-27", ...loaded, errors: trend[0].errors },
    { day: "2026-10-28", ...corrected },
    { day: "2026-10-29", ...(await figuresNow()) },
  ]);

  const figures = { ...FIGURES, baseAllocation: FIGURES.baseAllocation * 2 };
  await administrator.call(putFigures, { year: "2627", version: "LEG", figures });
  const firstDollars = async () => (await coordinator.call(getTrend, { survey }))[0].dollars!;
  expect(await firstDollars()).toBe(loaded.dollars);
  // Only a survey that is open again takes up the new figures.
  await administrator.call(turnCycle, { action: "open", year: "2627", survey: "2" });
  await site.runJobs();
  expect((await firstDollars()) / loaded.dollars!).toBeCloseTo(2, 3);
  await expectTrendToEndAtToday(coordinator, survey);
});

test("a clerk's trend is of their own schools, whichever they ask for", async () => {
  const { coordinator, clerk } = await openSite(SMALL_CATALOG);
  expect(await coordinator.call(getTrend)).toEqual([]);
  await coordinator.load({
    seat: [
      small("seat", { period: "7", fte: "0834" }),
      small("seat", { period: "7", fte: "2500", school: "0031", course: "R" }),
    ],
  });
  expect(await coordinator.call(getTrend)).toMatchObject([{ errors: 2, fte: 3334, dollars: null }]);
  expect(await clerk.call(getTrend)).toMatchObject([{ errors: 1, fte: 834 }]);
  expect(await clerk.call(getTrend, { school: "0031" })).toMatchObject([{ errors: 0, fte: 0 }]);
});
