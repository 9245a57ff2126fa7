import fc from "fast-check";
import { expect, test } from "vitest";
import { records } from "@/db/survey/schema";
import { getActivity, getDashboard, getSurveyState } from "@/lib/api/operations/surveys";
import { recordDetail } from "@/lib/workbench/record/record-detail";
import { SurveyView } from "@/lib/workbench/survey-view";
import { Player, randomSteps } from "../support/random-steps";
import { openSite, Site } from "../support/site";
import { SMALL_CATALOG, SMALL_FORMATS } from "../support/small-formats";
import { demographic, DEMOGRAPHIC, payroll, PAYROLL, ssn } from "../support/staff-images";

async function staffSite() {
  const site = await openSite();
  await site.coordinator.load({
    [DEMOGRAPHIC]: [demographic(1), demographic(2), demographic(3, { school: "0031" })],
    [PAYROLL]: [payroll(1), payroll(2), payroll(3, { school: "0031" })],
  });
  const { revision: since } = await site.clerk.call(getActivity);
  const changedFor = async (client = site.clerk) =>
    (await client.call(getActivity, { since })).changed;
  return { site, changedFor };
}

const storedIn = (site: Site) => site.survey.db.select().from(records).all();

test("a save names its person's records, and only to those who may see them", async () => {
  const { site, changedFor } = await staffSite();
  expect(await changedFor()).toEqual({ topics: [] });
  await site.coordinator.save(DEMOGRAPHIC, ssn(3), { firstName: "Zebedee" });

  const theirs = storedIn(site).filter(({ school }) => school === "0031");
  const changed = await changedFor(site.coordinator);
  expect(changed.topics).toEqual(["record", "findings"]);
  expect(changed.records.toSorted()).toEqual(theirs.map(({ id }) => id));
  expect((await changedFor(site.clerk)).records).toEqual([]);
});

test("a new key may change any record's neighbours, and a file may change anything", async () => {
  const { site, changedFor } = await staffSite();
  await site.coordinator.save(PAYROLL, ssn(1), { ssn: ssn(7) });
  expect(await changedFor()).toEqual({ topics: ["record", "findings"] });
  await site.coordinator.submit("batch", { [PAYROLL]: [payroll(4)] });
  expect(await changedFor()).toEqual({ topics: ["record", "findings", "survey", "installation"] });
});

test("a revision that the survey has never had counts as out of date", async () => {
  const { site } = await staffSite();
  expect((await site.clerk.call(getActivity, { since: 999 })).changed.topics).toContain("survey");
});

test("a survey's state agrees with its dashboard", async () => {
  const { site } = await staffSite();
  expect(await site.clerk.call(getDashboard)).toMatchObject(await site.clerk.call(getSurveyState));
});

test("every record that reads differently after a save is named, or follows any save", async () => {
  const tally = { spared: 0, changedFromAfar: 0 };
  const property = fc.asyncProperty(randomSteps, async ([load, ...steps]) => {
    const site = await new Site(SMALL_CATALOG).prepare();
    const { coordinator } = site;
    const player = new Player(site);
    const pages = () => {
      const view = new SurveyView(site.survey, null);
      return new Map(storedIn(site).map((record) => [record.id, recordDetail(view, record)]));
    };
    try {
      await player.play({ ...load, formats: SMALL_FORMATS });
      // One field at a time, since a save that changes a key names no records.
      const saves = steps.flatMap((step) =>
        step.kind === "save"
          ? Object.entries(step.values).map(([id, value]) => ({ ...step, values: { [id]: value } }))
          : [],
      );
      let after = pages();
      for (const save of saves.slice(0, 10)) {
        const before = after;
        const { revision: since } = await coordinator.call(getActivity);
        if (!(await player.play(save))) continue;
        after = pages();
        const { records: named } = (await coordinator.call(getActivity, { since })).changed;
        for (const page of named ? before.values() : []) {
          const now = after.get(page.id);
          if (!named.includes(page.id) && !page.followsAnySave) {
            expect(now).toEqual(page);
            tally.spared++;
          } else if (
            named.includes(page.id) &&
            now.version === page.version &&
            JSON.stringify(now) !== JSON.stringify(page)
          )
            tally.changedFromAfar++;
        }
      }
    } finally {
      site.remove();
    }
  });
  await fc.assert(property, {
    seed: 14,
    numRuns: Number(process.env.PROPERTY_RUNS ?? 8),
    unbiased: true,
    endOnFailure: true,
  });
  expect(tally.spared).toBeGreaterThan(0);
  expect(tally.changedFromAfar).toBeGreaterThan(0);
});
