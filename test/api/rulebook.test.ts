import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { searchAuditLog } from "@/lib/api/operations/audit";
import * as rules from "@/lib/api/operations/rules";
import { rulebookOverview } from "@/lib/rule-editing/overview";
import { takeUpRelease } from "@/lib/rule-editing/release";
import { Installation } from "@/lib/store/handles/installation";
import { backUp, restore } from "@/lib/store/installation/backup";
import { SURVEY_ID } from "../support/api-client";
import { numbered, openDesk, PEOPLE_0304, PEOPLE_RULES, peopleCatalog } from "../support/rule-desk";
import { folderWith } from "../support/scratch-files";
import { PEOPLE } from "../support/small-packs";

const LOCAL = { number: "L1", local: true, require: "days > 0" };
const numbers = (catalog, year = "0304") =>
  catalog.edition("people", year).rules.map(({ number }) => number);

function reopened(folder, catalog = peopleCatalog()) {
  const installation = new Installation(folder, { catalog });
  onTestFinished(() => installation.close());
  return installation;
}

describe("the draft", () => {
  test("is seen by nobody until it is activated, and then by every process", async () => {
    const desk = await openDesk();
    const other = reopened(desk.site.installation.folder);
    await desk.putRule("add-rule", LOCAL);
    expect(numbers(other.catalog)).not.toContain("L1");
    expect((await desk.overview()).changes).toMatchObject([
      { ...PEOPLE_0304, how: "changed", differences: [{ of: "rule", id: "L1", how: "added" }] },
    ]);

    await desk.activate("Board policy");
    expect(numbers(other.catalog)).toContain("L1");
    expect((await desk.overview()).versions[0]).toMatchObject({
      ...{ version: 2, reason: "Board policy", activatedBy: "The administrator" },
      edits: [{ summary: "Added local rule L1 in People 2003-04", reason: "The state's memo" }],
    });
    const log = await desk.site.administrator.text(searchAuditLog, { topic: "packs" });
    expect(log).toContain("Activated version 2 of the rules: Board policy");
  });

  test.each([
    [{ ...LOCAL, require: "dayz > 0" }, /0304.amendments.yaml, line 2: .*"dayz" is not a field/],
    [{ ...LOCAL, title: "" }, /title: This is empty/],
    [{ ...LOCAL, number: "7" }, /A local rule, and no other, has one such as L1/],
    [{ ...LOCAL, number: "1", local: false }, /already a rule 1/],
  ])("refuses the rule %j, and stays as it was", async (form, refusal) => {
    const desk = await openDesk();
    await expect(desk.putRule("add-rule", form)).rejects.toThrow(refusal);
    expect(await desk.overview()).toMatchObject({ hasDraft: false, active: 1 });
  });

  test("cannot be activated by someone who has not seen its latest change", async () => {
    const desk = await openDesk();
    await desk.putRule("add-rule", LOCAL);
    const { revision, edits } = await desk.overview();
    await desk.edit({ kind: "switch-rule", number: "2", on: false });
    const { administrator } = desk.site;
    const stale = /Someone else has changed the draft/;
    await expect(
      administrator.call(rules.activateRules, { revision, reason: "R" }),
    ).rejects.toThrow(stale);

    const now = await desk.overview();
    await administrator.call(rules.discardRuleEdits, {
      from: now.edits[1].id,
      revision: now.revision,
    });
    expect(await desk.overview()).toMatchObject({ revision, edits });
  });

  test("starts next year's edition with this year's amendments, and then keeps them apart", async () => {
    const desk = await openDesk();
    await desk.putRule("add-rule", LOCAL);
    await desk.edit({ kind: "start-edition", year: "0405", from: "0304" });
    await desk.putRule("add-rule", { ...LOCAL, number: "L2" }, { year: "0405" });
    await desk.edit({ kind: "withdraw-amendment", number: "L1" });
    await desk.activate();
    const { catalog } = desk.site.installation;
    expect(numbers(catalog)).toEqual(["1", "2", "3", "4", "9", "50"]);
    expect(numbers(catalog, "0405")).toEqual(["1", "2", "3", "4", "9", "L1", "L2", "50"]);
  });

  test("can go back to an earlier version", async () => {
    const desk = await openDesk();
    await desk.putRule("add-rule", LOCAL);
    await desk.activate();
    await desk.edit({ kind: "restore-version", version: 1 });
    await desk.activate();
    expect(await desk.overview()).toMatchObject({ active: 3, ownFiles: [] });
  });
});

test("a rule is tried on typed values and related records", async () => {
  const { administrator } = (await openDesk()).site;
  const trial = (form, sample = {}) =>
    administrator.call(rules.tryRule, {
      ...PEOPLE_0304,
      rule: { number: "1", kind: "validation", local: false, message: "Too much.", ...form },
      sample,
    });
  const require = "pay < 1000 && jobs.all(j, j.hours <= 8)";

  expect((await trial({ when: "grade ==", require: "pay" })).problems).toEqual({
    when: expect.stringMatching(/Unexpected/),
    require: "require must be bool, not int.",
  });
  expect(await trial({ require }, { record: { pay: "9.99" } })).toMatchObject({
    verdict: "passes",
    related: [{ name: "jobs", inputs: [{ field: { id: "hours" }, usual: "8" }] }],
  });
  expect(await trial({ require }, { record: { pay: "$10" } })).toMatchObject({
    verdict: "fails",
    note: "Pay is $10.00. Too much.",
  });
  const overtime = { record: { pay: "1" }, related: { jobs: [{}, { hours: "9" }] } };
  expect((await trial({ require }, overtime)).verdict).toBe("fails");
  expect((await trial({ require }, { record: { pay: "1.234" } })).note).toMatch(
    /no larger or finer/,
  );
  expect((await trial({ kind: "reject", require: "days <= 300" })).contradicted).toBe(1);
});

describe("an archive of packs", () => {
  test("carries an installation's own rules to another", async () => {
    const [from, to] = [await openDesk(), await openDesk()];
    await from.putRule("add-rule", LOCAL);
    await to.import(await from.site.administrator.bytes(rules.exportPacks));
    expect((await to.overview()).ownFiles.map(({ path }) => path)).toEqual([
      "people/0304.amendments.yaml",
    ]);
    await to.activate();
    expect(numbers(to.site.installation.catalog)).toContain("L1");
  });

  test.each([
    [
      { "people/0405.yaml": "source: S\nextends: 0304\nkey: [x]" },
      /people\/0405.yaml, line 3: "x"/,
    ],
    [{ "people/0405.yaml": "#".repeat(600_000) }, /0405.yaml, line 1: This file is over/],
    [{ "notes.txt": "Hello" }, /holds no pack/],
    [Buffer.from("source: not a zip"), /packs.zip/],
  ])("that is faulty is refused (%#)", async (files, refusal) => {
    const desk = await openDesk();
    await expect(desk.import(files)).rejects.toThrow(refusal);
    expect(await desk.overview()).toMatchObject({ hasDraft: false, active: 1 });
  });
});

describe("a release with other built-in packs", () => {
  const release = peopleCatalog([...PEOPLE_RULES, { rule: "5", require: "pay > 0" }]);

  test("is taken up under the amendments, while a closed survey keeps the old packs", async () => {
    const desk = await openDesk([numbered(1)]);
    await desk.putRule("add-rule", LOCAL);
    await desk.activate();
    await desk.site.turnCycle("close");

    const upgraded = reopened(desk.site.installation.folder, release);
    takeUpRelease(upgraded);
    takeUpRelease(upgraded);
    expect(upgraded.packs.activeVersion()).toBe(3);
    expect(numbers(upgraded.catalog)).toEqual(expect.arrayContaining(["5", "L1"]));
    expect(numbers(upgraded.survey(SURVEY_ID).rules().catalog)).not.toContain("5");
  });

  test("waits for an administrator if an own file would hide it, or no longer fits", async () => {
    const [hiding, unfit] = [await openDesk(), await openDesk()];
    await hiding.import({ "people/0304.yaml": PEOPLE });
    await unfit.edit({ kind: "switch-rule", number: "2", on: false });
    const overviews = [];
    for (const desk of [hiding, unfit]) {
      await desk.activate();
      const upgraded = reopened(desk.site.installation.folder, peopleCatalog([]));
      takeUpRelease(upgraded);
      overviews.push(rulebookOverview(upgraded.packs));
    }
    const waiting = { active: 2, isReleaseWaiting: true };
    expect(overviews).toMatchObject([
      { ...waiting, ownFiles: [{ hidesRelease: true }] },
      { ...waiting, faults: [{ cause: "There is no rule 2 to switch off." }] },
    ]);
  });
});

test("a backup holds every version and the draft", async () => {
  const desk = await openDesk([numbered(1)]);
  await desk.putRule("add-rule", LOCAL);
  await desk.activate();
  await desk.edit({ kind: "switch-rule", number: "2", on: false });
  const [zip, folder] = ["backup.zip", "restored"].map((name) => path.join(folderWith(), name));
  await backUp(desk.site.installation, zip);
  await restore(zip, folder);

  const restored = reopened(folder);
  expect(rulebookOverview(restored.packs)).toEqual(rulebookOverview(desk.site.installation.packs));
  expect(numbers(restored.survey(SURVEY_ID).rules().catalog)).toContain("L1");
});
