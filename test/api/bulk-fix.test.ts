import { expect, test } from "vitest";
import * as api from "@/lib/api/operations/records";
import { listJobs } from "@/lib/api/operations/surveys";
import { storedState } from "../support/revalidation";
import { openSite } from "../support/site";
import { demographic, DEMOGRAPHIC, people, ssn } from "../support/staff-images";

const RULE = { format: DEMOGRAPHIC, rule: "10" };
const FIX = { ...RULE, field: "gender", sent: "f", value: "F" };
const FILE = [
  demographic(1, { gender: "f" }),
  demographic(2, { gender: "f", race: "?" }),
  demographic(3, { gender: "f", school: "0031" }),
  demographic(4, { gender: "2" }),
];

async function loadedSite() {
  const site = await openSite();
  await site.coordinator.load({ [DEMOGRAPHIC]: FILE });
  return site;
}

test("a rule's findings are grouped by the value sent, with a suggestion where there is one", async () => {
  const { coordinator } = await loadedSite();
  expect((await coordinator.call(api.groupFindings, RULE)).groups).toEqual([
    { field: "gender", sent: "f", count: 3, suggested: "F", saved: null },
    { field: "gender", sent: "2", count: 1, suggested: null, saved: null },
  ]);
});

test.each([500, 1201])(
  "each of %i records that break one rule is counted and fixed once",
  async (count) => {
    const { coordinator } = await openSite();
    const file = people(1, count, (person) =>
      demographic(person, { gender: person > 1 ? "f" : "m" }),
    );
    await coordinator.load({ [DEMOGRAPHIC]: file });
    expect((await coordinator.call(api.groupFindings, RULE)).groups).toMatchObject([
      { sent: "f", count: count - 1 },
      { sent: "m", count: 1 },
    ]);
    const { change } = await coordinator.job(api.applyBulkFix, FIX);
    expect(change).toMatchObject({ changed: count - 1, skipped: 0 });
    expect(await coordinator.errorFile(DEMOGRAPHIC)).toEqual([file[0]]);
  },
);

test("a preview changes nothing, the fix does as previewed, and one undo takes it all back", async () => {
  const site = await loadedSite();
  const { coordinator } = site;
  const before = storedState(site.survey);
  const preview = await coordinator.job(api.applyBulkFix, { ...FIX, preview: true });
  expect(preview.change).toMatchObject({ changed: 3, skipped: 0, cleared: { count: 3 } });
  expect(storedState(site.survey)).toEqual(before);

  const { change } = await coordinator.job(api.applyBulkFix, FIX);
  expect(change).toEqual(preview.change);
  expect(await coordinator.errorFile(DEMOGRAPHIC)).toEqual([
    demographic(2, { race: "?" }),
    FILE[3],
  ]);

  await coordinator.job(api.undoChange, { change: change!.change });
  expect(storedState(site.survey)).toEqual(before);
  expect(await coordinator.errorFile(DEMOGRAPHIC)).toEqual(FILE);
});

test("a clerk's fix reaches only their schools, and they cannot undo one that reached further", async () => {
  const { clerk, coordinator } = await loadedSite();
  const { change: own } = await clerk.job(api.applyBulkFix, FIX);
  expect(own?.changed).toBe(2);
  await clerk.job(api.undoChange, { change: own!.change });

  const { change: wider } = await coordinator.job(api.applyBulkFix, FIX);
  await expect(clerk.job(api.undoChange, { change: wider!.change })).rejects.toThrow(
    "other schools",
  );
});

test("a saved fix is offered when its mistake comes again", async () => {
  const site = await loadedSite();
  const { coordinator } = site;
  await coordinator.job(api.applyBulkFix, { ...FIX, remember: true });
  expect(await coordinator.call(api.listSavedFixes)).toEqual([]);

  await site.approve("retransmission", DEMOGRAPHIC);
  await coordinator.load({ [DEMOGRAPHIC]: FILE });
  expect(await coordinator.call(api.listSavedFixes)).toMatchObject([
    { field: "gender", sent: "f", value: "F", count: 3 },
  ]);
  expect((await coordinator.call(api.groupFindings, RULE)).groups[0].saved).toBe("F");
});

test.each([
  ["Q", "would correct none of the records"],
  ["FF", "holds 1 character at most"],
])("a fix to %s is refused, and not saved", async (value, cause) => {
  const { coordinator } = await loadedSite();
  await expect(
    coordinator.job(api.applyBulkFix, { ...FIX, value, remember: true }),
  ).rejects.toThrow(cause);
  expect(await coordinator.call(api.listSavedFixes)).toEqual([]);
});

test("an identifier is never fixed in bulk, nor left in the list of jobs", async () => {
  const { coordinator } = await loadedSite();
  const fix = { ...FIX, field: "ssn", sent: ssn(1), value: ssn(9) };
  await expect(coordinator.job(api.applyBulkFix, fix)).rejects.toThrow("one record at a time");
  expect(await coordinator.text(listJobs)).not.toContain(ssn(1));
});
