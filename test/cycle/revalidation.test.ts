import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { getDashboard } from "@/lib/api/operations/surveys";
import { errorsIn } from "@/lib/domain/counts";
import { expectTrendToEndAtToday } from "../support/ages";
import { recountedFte, storedFte } from "../support/fte-state";
import { Player, randomSteps } from "../support/random-steps";
import { revalidatedState, storedState } from "../support/revalidation";
import { Site } from "../support/site";
import { small, SMALL_CATALOG } from "../support/small-formats";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 15);

test("after any sequence of changes, what is stored equals a full revalidation", async () => {
  const tookEffect = new Set<string>();
  const rulesBroken = new Set<string>();
  const fteCounted = new Set<string>();

  const property = fc.asyncProperty(randomSteps, async (steps) => {
    const site = await new Site(SMALL_CATALOG).prepare();
    const player = new Player(site);
    try {
      for (const step of steps) {
        if (await player.play(step)) tookEffect.add(step.kind);
        const stored = storedState(site.survey);
        expect(stored).toEqual(revalidatedState(site.survey, player.isAccepted));
        const fte = storedFte(site.survey);
        expect(fte).toEqual(recountedFte(site.survey));
        for (const name of Object.keys(fte.counts)) {
          const [standing, , , , format, rule] = name.split("|");
          fteCounted.add(standing === "nulled" ? `${format} ${rule}` : standing);
        }
        for (const name of Object.keys(stored.findingCounts)) {
          const [format, , rule] = name.split("|");
          rulesBroken.add(`${format} ${rule}`);
        }
      }
      const { trend, counts } = await site.coordinator.call(getDashboard);
      expect(trend.at(-1)?.errors ?? 0).toBe(errorsIn(counts));
      await expectTrendToEndAtToday(site.coordinator);
    } finally {
      site.remove();
    }
  });
  await fc.assert(property, { seed: 2003, numRuns: RUNS, unbiased: true });

  // The sequences would prove little if most of their steps were refused, or broke nothing.
  expect([...tookEffect].sort().join(" ")).toBe(
    "accept add batch bulk declare delete initial save schools turn undo",
  );
  expect([...fteCounted].sort().join()).toBe("fundable,pupil 31,rejected,seat 30,seat 31");
  const everyRule = SMALL_CATALOG.formatIds().flatMap((format) =>
    SMALL_CATALOG.edition(format, "0304")!.rules.map(({ number }) => `${format} ${number}`),
  );
  expect(everyRule.filter((rule) => !rulesBroken.has(rule))).toEqual([]);
});

test("a change reaches records two relations away, and the district as a whole", async () => {
  const site = await new Site(SMALL_CATALOG).prepare();
  onTestFinished(() => site.remove());
  const { coordinator } = site;
  const [first, second] = [{ pupilId: "900000001X" }, { pupilId: "900000002X" }];
  const elsewhere = { ...second, school: "0031" };
  await coordinator.submit("initial", {
    pupil: [small("pupil", first), small("pupil", elsewhere)],
    seat: [small("seat", first), small("seat", second)],
  });
  const promote = async (pupil) => {
    const change = small("pupil", { ...pupil, grade: "2", transaction: "C" });
    await coordinator.submit("batch", { pupil: [change] });
    expect(storedState(site.survey)).toEqual(revalidatedState(site.survey));
    const findings = await coordinator.findings();
    return findings
      .filter(({ rule }) => rule === "51" || rule === "71")
      .map(({ rule, school }) => `${rule} at "${school}"`);
  };

  expect(await promote(first)).toEqual(['51 at "0021"', '51 at "0021"']);
  expect(await promote(elsewhere)).toEqual(['71 at ""']);
});
