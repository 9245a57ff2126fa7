import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { getDistrictCalendar } from "@/lib/api/operations/amendments";
import { listClashes } from "@/lib/api/operations/clashes";
import { getOvernight, getTrend } from "@/lib/api/operations/progress";
import { listAllSavedFixes } from "@/lib/api/operations/saved-fixes";
import { getReconciliation, listStateFiles } from "@/lib/api/operations/state";
import { inspectUpload, listSubmissions, submitFiles } from "@/lib/api/operations/submissions";
import { getDashboard } from "@/lib/api/operations/surveys";
import { defaultDemoFolder } from "@/lib/demo/demo-defaults";
import { loadDemo } from "@/lib/demo/load-demo";
import { samplePath, type SampleId } from "@/lib/demo/sample-files";
import { sumDifferences } from "@/lib/domain/extracts/extract-outcome";
import { DISAGREEMENTS } from "@/lib/domain/state/reconciliation";
import { folderWith } from "../support/scratch-files";
import { Site } from "../support/site";

const survey = "03-2627-2";
/** Ten in the morning, long after the state's dates, with a change of the clocks in the fortnight before. */
const NOW = new Date("2027-03-20T14:00:00Z");

describe("the district demo", () => {
  const folder = folderWith();
  let site: Site;

  beforeAll(async () => {
    vi.setSystemTime(NOW);
    await loadDemo(folder, { students: 300 }).finally(() => vi.useRealTimers());
    site = new Site(undefined, folder);
    site.now = NOW;
  });
  afterAll(() => site.remove());

  async function send(sample: SampleId<"district">) {
    const { coordinator } = site;
    const { id } = await coordinator.upload(
      "extract.zip",
      readFileSync(samplePath(folder, sample)),
    );
    const [inspected] = await Promise.all([
      coordinator.call(inspectUpload, { upload: id }),
      vi.waitUntil(() => site.runJobs(), { timeout: 30_000 }),
    ]);
    const files = inspected.map(({ member, identity: { format } }) => ({
      upload: id,
      member,
      format,
    }));
    return (await coordinator.job(submitFiles, { survey, type: "extract", files })).files;
  }

  test("has fourteen nights behind it, up to last night, over which errors fall", async () => {
    const { coordinator } = site;
    const receipts = await coordinator.call(listSubmissions, { survey });
    const nights = [...new Set(receipts.map(({ submittedAt }) => submittedAt.slice(0, 13)))].sort();
    expect(nights).toHaveLength(14);
    expect(nights.at(-1)).toBe("2027-03-20T06");
    expect(receipts.filter(({ status }) => status !== "loaded")).toEqual([]);
    expect((await coordinator.call(getDashboard, { survey })).lateExtract).toBeNull();

    const trend = await coordinator.call(getTrend, { survey });
    expect(trend).toHaveLength(14);
    expect(trend.at(-1).errors).toBeLessThan(trend[0].errors);
  });

  test("has something to show on each of the morning's screens", async () => {
    const { coordinator } = site;
    const { overnight } = await coordinator.call(getOvernight, { survey });
    for (const count of ["new", "back", "fixedByExtract", "fixedByCorrections"])
      expect(overnight.findings[count], count).toBeGreaterThan(0);
    expect(overnight.files.fixedAtSource).toBeGreaterThan(0);
    expect((await coordinator.call(listClashes, { survey })).total).toBeGreaterThan(1);
    expect(await coordinator.findings({ survey, kind: "accepted" })).toHaveLength(1);
    const ages = (await coordinator.findings({ survey })).map(({ age }) => age.days);
    expect(new Set(ages).size).toBeGreaterThan(3);
    expect(await coordinator.call(listAllSavedFixes, { survey })).toMatchObject([
      { automatic: true },
    ]);
  });

  test("has sent the survey, read an answer with a few disagreements, and worked on", async () => {
    const { coordinator } = site;
    const files = await coordinator.call(listStateFiles, { survey });
    const days = new Set(files.map(({ kind, at }) => `${kind} ${at.slice(5, 10)}`));
    expect(days).toEqual(new Set(["initial 03-16", "errors 03-17", "held 03-17"]));
    expect(files.filter(({ unmatched }) => unmatched > 0)).toMatchObject([
      { unmatched: 1, lines: 5 },
    ]);
    const { total } = await coordinator.call(getReconciliation, { survey });
    for (const standing of DISAGREEMENTS) expect(total[standing], standing).toBeGreaterThan(0);
    expect(await coordinator.call(getDistrictCalendar, { survey })).toMatchObject({
      line: "The state's processing ends in 10 days, on 03/30/2027.",
      isInvented: true,
    });
  });

  test("offers files that do what it says of them", async () => {
    expect(sumDifferences(await send("last-night")).isRepeat).toBe(true);
    expect((await send("lost-school")).map(({ held }) => held)).toEqual([true, true]);
    const tonight = await send("tonight");
    expect(tonight.filter(({ held }) => held)).toEqual([]);
    expect(Object.values(sumDifferences(tonight).corrections)).not.toContain(0);
  });

  test("is kept as it is by a second start, and is not taken for the other demo", async () => {
    const before = await site.coordinator.call(listSubmissions, { survey });
    await loadDemo(folder, {});
    await expect(loadDemo(folder, { mode: "collection" })).rejects.toThrow(
      "holds the district demo",
    );
    expect(await site.coordinator.call(listSubmissions, { survey })).toEqual(before);
  });
});

test.each([
  [{}, [".demo", ".demo", ".demo-collection"]],
  [{ ".demo/samples/tonight": "" }, [".demo", ".demo", ".demo-collection"]],
  [{ ".demo/samples/typical": "" }, [".demo", ".demo-district", ".demo"]],
])("with %j, each mode has a folder that holds no other", (files, folders) => {
  const before = process.cwd();
  process.chdir(folderWith(files));
  onTestFinished(() => process.chdir(before));
  expect([undefined, "district", "collection"].map(defaultDemoFolder)).toEqual(folders);
});
