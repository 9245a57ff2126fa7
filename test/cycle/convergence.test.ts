import { cpSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { countFindings, saveRecord } from "@/lib/api/operations/records";
import { getReconciliation, markSentFiles } from "@/lib/api/operations/state";
import { Catalog } from "@/lib/catalog/catalog";
import { getElement, readNumber, writeRaw } from "@/lib/engine/records/record-image";
import { setMode } from "@/lib/store/installation/mode";
import { findRecord } from "@/lib/store/records/records";
import { NightPlayer, randomNights } from "../support/random-nights";
import { revalidatedState, storedState } from "../support/revalidation";
import { folderWith } from "../support/scratch-files";
import { Site } from "../support/site";
import { SMALL_CATALOG, SMALL_FORMATS } from "../support/small-formats";
import {
  acceptedAt,
  copyAt,
  deliver,
  giveBack,
  transmit,
  type SentFile,
} from "../support/two-ends";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 6);
const SEED = Number(process.env.PROPERTY_SEED ?? 16);
const STEPS_IN_A_ROUND = 3;

/** The state wants this field to be 1, which the district's packs do not know. */
const STRICTER = { pupil: "grade", seat: "period" };

const JOURNEYS = [
  "answered",
  "answered",
  "answered late",
  "lost",
  "found lost",
  "lost unseen",
] as const;
type Journey = (typeof JOURNEYS)[number];

function stricterCatalog() {
  const folder = path.join(folderWith(), "packs");
  cpSync(path.join(import.meta.dirname, "../support/packs"), folder, { recursive: true });
  for (const [format, field] of Object.entries(STRICTER)) {
    const file = path.join(folder, "school", format, "0304.yaml");
    const rule = `  - {rule: 7, title: Strict, require: '${field} == "1"', message: No., remedy: Yes.}`;
    writeFileSync(file, `${readFileSync(file, "utf8").trimEnd()}\n${rule}\n`);
  }
  return new Catalog(folder);
}

/** Carries files between the two ends, and knows what the district has yet to learn. */
class Courier {
  readonly seen = new Set<string>();
  private late: (() => Promise<unknown>)[] = [];
  private readonly unseen = new Set<string>();

  constructor(
    private readonly district: Site,
    private readonly state: Site,
  ) {}

  get isUpToDate() {
    return this.late.length === 0 && this.unseen.size === 0;
  }

  async carry(journeys: () => Journey) {
    const overdue = this.late.splice(0);
    const files = await transmit(this.district);
    for (const learn of overdue) await learn();
    for (const file of files) await this.travel(file, journeys());
    return files;
  }

  async catchUp() {
    for (const learn of this.late.splice(0)) await learn();
    for (const format of this.unseen) {
      const { name, content } = await copyAt(this.state, format);
      await giveBack(this.district, name, content, "held");
    }
    this.unseen.clear();
  }

  private async travel(file: SentFile, journey: Journey) {
    this.seen.add(`${file.kind} ${journey}`);
    const mark = (fate: "undelivered" | "not-loaded") =>
      this.district.coordinator.job(markSentFiles, { files: [file.id], fate });
    if (journey === "lost") return mark("undelivered");
    if (journey === "found lost") return this.late.push(() => mark("undelivered"));
    if (journey === "lost unseen") return this.unseen.add(file.format);

    const isFirstAtState = !this.state.survey.arrivedFormats().includes(file.format);
    if (file.kind === "batch" && isFirstAtState) return mark("not-loaded");
    const { name, content, held } = await deliver(this.state, file, file.id % 2 === 0);
    if (content.length > 0) this.seen.add(`${file.kind} with errors`);
    if (held) this.seen.add("held");
    const learn = async () => {
      if (held) await mark("not-loaded");
      // Two empty answers in a row say the same, and the second is refused.
      await giveBack(this.district, name, content).catch((error) => {
        if (content.length > 0) throw error;
      });
    };
    return journey === "answered late" ? this.late.push(learn) : learn();
  }
}

/** From the two databases themselves. */
function truth(district: Site, state: Site, format: string) {
  const [ours, theirs] = [acceptedAt(district, format), acceptedAt(state, format)];
  const held = new Map(theirs.map(({ key, image }) => [key, image]));
  const edition = district.survey.rules().edition(format);
  const fte = (all: typeof ours) =>
    edition.funding
      ? all.reduce(
          (sum, { image }) => sum + (readNumber(image, getElement(edition, "fte")) ?? 0),
          0,
        )
      : 0;
  return {
    accepted: ours.length,
    agree: ours.filter(({ key, image }) => held.get(key) === image).length,
    lacking: ours.filter(({ key }) => !held.has(key)).length,
    onlyAtState: theirs.filter(({ key }) => !ours.some((each) => each.key === key)).length,
    fte: { ours: fte(ours), state: fte(theirs) },
  };
}

/** The state refuses a record for its stricter rule, so its rule 7 is due on no other. Gives how many have it. */
function expectReturnedRight(district: Site, state: Site, isUpToDate: boolean) {
  const { survey } = district;
  const { findings, findingCounts } = revalidatedState(survey);
  const isReturned = (line: string) => line.includes("|returned|");
  const stored = storedState(survey);
  expect(stored.findings.filter(isReturned)).toEqual(findings.filter(isReturned));
  const counts = (all: object) =>
    Object.entries(all)
      .filter(([name]) => isReturned(name))
      .sort();
  expect(counts(stored.findingCounts)).toEqual(counts(findingCounts));

  const refused = findings.filter((line) => line.includes("|state-7|"));
  for (const [id, format] of refused.map((line) => line.split("|"))) {
    const { image } = findRecord(survey, Number(id))!;
    const field = getElement(survey.rules().edition(format!), STRICTER[format as "seat"]);
    expect(writeRaw(image, field, "1")).not.toBe(image);
    if (isUpToDate)
      expect(acceptedAt(state, format!).map((each) => each.image)).not.toContain(image);
  }
  return refused.length;
}

async function expectRight(district: Site, state: Site, isUpToDate: boolean) {
  const { formats } = await district.coordinator.call(getReconciliation);
  for (const { format, agree, notSent, rejectedByState, differs, onlyAtState, fte } of formats) {
    const { lacking, ...real } = truth(district, state, format);
    const accepted = agree + notSent + rejectedByState + differs;
    expect(accepted).toBe(real.accepted);
    expect(Math.min(agree, notSent)).toBeGreaterThanOrEqual(0);
    if (!isUpToDate) continue;
    expect({ format, accepted, agree, onlyAtState, fte }).toEqual({ format, ...real });
    expect(notSent).toBeLessThanOrEqual(lacking);
    expect(differs).toBeLessThanOrEqual(accepted - agree - lacking);
  }
}

/** Corrects all that the state objects to. */
async function satisfyTheState(district: Site) {
  for (const [format, field] of Object.entries(STRICTER)) {
    const span = getElement(district.survey.rules().edition(format), field);
    for (
      let wrong;
      (wrong = acceptedAt(district, format).find(
        ({ image }) => writeRaw(image, span, "1") !== image,
      ));
    ) {
      const { id: record, version } = wrong;
      await district.coordinator.call(saveRecord, { record, version, values: { [field]: "1" } });
    }
  }
}

test("a district and the state converge, and reconciling is right whenever the district has heard all", async () => {
  const catalog = stricterCatalog();
  const seen = new Set<string>();
  const journeys = fc.infiniteStream(fc.constantFrom(...JOURNEYS));
  const property = fc.asyncProperty(randomNights, journeys, async ({ rows, steps }, stream) => {
    const [district, state] = [
      await new Site(SMALL_CATALOG).prepare(),
      await new Site(catalog).prepare(),
    ];
    try {
      setMode(district.installation, "district");
      const [player, courier] = [new NightPlayer(district), new Courier(district, state)];
      await player.start(rows);
      for (const [index, step] of steps.entries()) {
        if (index % STEPS_IN_A_ROUND === 0) await courier.carry(() => stream.next().value);
        if (index % (2 * STEPS_IN_A_ROUND) === STEPS_IN_A_ROUND + 1) await courier.catchUp();
        await expectRight(district, state, courier.isUpToDate);
        expectReturnedRight(district, state, courier.isUpToDate);
        await player.play(step);
        if (expectReturnedRight(district, state, courier.isUpToDate) > 0) seen.add("queued");
        await expectRight(district, state, courier.isUpToDate);
      }

      await courier.catchUp();
      await satisfyTheState(district);
      await courier.carry(() => "answered");
      for (const format of SMALL_FORMATS) {
        const images = (site: Site) =>
          acceptedAt(site, format)
            .map(({ image }) => image)
            .sort();
        expect(images(state)).toEqual(images(district));
      }
      await expectRight(district, state, true);
      expect(await transmit(district)).toEqual([]);
      expect(await district.coordinator.call(countFindings, { kind: "returned" })).toEqual([]);
      expect((await district.coordinator.call(getReconciliation)).total).toMatchObject({
        ...{ notSent: 0, rejectedByState: 0, differs: 0, onlyAtState: 0 },
      });
      for (const each of courier.seen) seen.add(each);
    } finally {
      district.remove();
      state.remove();
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS, unbiased: true, endOnFailure: true });

  const journeysOf = (kind: string) =>
    [...JOURNEYS, "with errors"].map((each) => `${kind} ${each}`);
  expect([...seen]).toEqual(
    expect.arrayContaining(["held", "queued", ...journeysOf("initial"), ...journeysOf("batch")]),
  );
});
