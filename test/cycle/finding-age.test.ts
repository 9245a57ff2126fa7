import { expect, test } from "vitest";
import { clearedFindings } from "@/db/survey/history-schema";
import { getOvernight } from "@/lib/api/operations/progress";
import * as api from "@/lib/api/operations/records";
import { CLEARINGS_KEPT } from "@/lib/cycle/validating/finding-ages";
import { passHours } from "../support/ages";
import { openSite, type Site } from "../support/site";
import { small, SMALL_CATALOG } from "../support/small-formats";

const FIRST = "900000001X";
const NO_SEAT = { format: "pupil", rule: "30" };

/** One pupil, who has no seat. The school has no lessons, which is an aggregate error. */
async function seatless() {
  const site = await openSite(SMALL_CATALOG);
  await site.coordinator.load({
    pupil: [small("pupil")],
    seat: [small("seat", { pupilId: "900000002X" })],
    lesson: [small("lesson", { school: "9001" })],
  });
  return { site, coordinator: site.coordinator, raisedAt: site.now.toISOString() };
}

function seat({ coordinator }: Site) {
  const values = { pupilId: FIRST, school: "0021", course: "M", period: "1" };
  return coordinator.call(api.addRecord, { format: "seat", values });
}

test("a finding keeps its age while its record is saved, rechecked and moved", async () => {
  const { site, coordinator, raisedAt } = await seatless();
  passHours(site, 72);
  await coordinator.save("pupil", FIRST, { grade: "2" });
  const age = { raisedAt, days: 3, isExact: true, returnedAt: null, news: null };
  const aggregate = { format: "pupil", rule: "70", school: "0021" };
  expect(await coordinator.findings(aggregate)).toMatchObject([{ age }]);

  await coordinator.save("pupil", FIRST, { school: "0031" });
  expect(await coordinator.findings(NO_SEAT)).toMatchObject([{ school: "0031", age }]);
  const { id, findings } = await coordinator.find("pupil", FIRST);
  expect(findings).toMatchObject([{ age }, { age }]);
  await coordinator.call(api.reviewException, { record: id, rule: "50", note: "Checked" });
  expect(await coordinator.findings({ kind: "accepted" })).toMatchObject([{ age }]);
});

test("an undo puts a finding back as it was, and any other way back is noted", async () => {
  const { site, coordinator, raisedAt } = await seatless();
  passHours(site, 24);
  await coordinator.job(api.undoChange, { change: (await seat(site)).change });
  const asRaised = [{ age: { raisedAt, returnedAt: null } }];
  expect(await coordinator.findings(NO_SEAT)).toMatchObject(asRaised);
  expect(site.survey.db.select().from(clearedFindings).all()).toEqual([]);

  for (let times = 0; times < CLEARINGS_KEPT + 2; times++) {
    await seat(site);
    passHours(site, 1);
    await coordinator.delete("seat", FIRST);
  }
  const returnedAt = site.now.toISOString();
  expect(await coordinator.findings(NO_SEAT)).toMatchObject([{ age: { raisedAt, returnedAt } }]);
  const cleared = site.survey.db.select().from(clearedFindings).all();
  expect(cleared.filter(({ format }) => format === "pupil")).toHaveLength(CLEARINGS_KEPT);
});

test("the queue, its pages and its counts agree on what is older than some days", async () => {
  const { site, coordinator } = await seatless();
  const old = await coordinator.findings();
  passHours(site, 7 * 24);
  await coordinator.submit("batch", { lesson: [small("lesson", { period: "7" })] });
  expect((await coordinator.findings()).length).toBeGreaterThan(old.length);

  const cursors = (items) => items.map(({ record, format, rule }) => [record, format, rule]);
  const page = await coordinator.call(api.listFindings, { olderThan: 7, limit: 2 });
  const rest = await coordinator.call(api.listFindings, { olderThan: 7, after: page[1].cursor });
  expect(cursors([...page, ...rest]).sort()).toEqual(cursors(old).sort());
  for (const client of [coordinator, site.clerk]) {
    for (const kind of [undefined, "validation", "error"] as const) {
      const counts = await client.call(api.countFindings, { olderThan: 7, kind });
      const listed = await client.brokenRules({ olderThan: 7, kind });
      const named = counts.flatMap(({ format, rule, count }) =>
        Array(count).fill(`${format} ${rule}`),
      );
      expect(named.sort()).toEqual(listed.sort());
    }
  }
  expect(await coordinator.findings({ olderThan: 8 })).toEqual([]);
  await expect(coordinator.findings({ olderThan: -1 })).rejects.toThrow(/olderThan/);
});

test("without an extract there is no news", async () => {
  const { coordinator } = await seatless();
  expect(await coordinator.call(getOvernight)).toEqual({ overnight: null });
  expect(await coordinator.findings({ age: "new" })).toEqual([]);
  expect(await coordinator.call(api.countFindings, { age: "back" })).toEqual([]);
});
