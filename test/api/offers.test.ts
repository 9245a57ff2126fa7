import { describe, expect, test } from "vitest";
import * as api from "@/lib/api/operations/records";
import { setMode } from "@/lib/store/installation/mode";
import { openSite } from "../support/site";
import { DEMOGRAPHIC, demographic, people, ssn } from "../support/staff-images";

// What a screen advises or offers must be something that would work.

const STAFF = people(1, 9, demographic);
const TWIN = demographic(1, { firstName: "Eva" });

describe("a duplicate whose twin has gone", () => {
  test("is to be saved and not discarded, until the twin is back", async () => {
    const { coordinator } = await openSite();
    await coordinator.load({ [DEMOGRAPHIC]: [...STAFF, TWIN] });
    const advice = async () => {
      const [item] = await coordinator.findings({ kind: "duplicate" });
      const record = await coordinator.call(api.getRecord, { record: item.record! });
      expect(record.findings[0].remedy).toBe(item.remedy);
      return item.remedy;
    };
    const usual = await advice();
    const { change } = await coordinator.call(api.deleteRecord, { record: 1, version: 1 });
    expect(await advice()).toMatch(/^Save it to load it/);
    await coordinator.job(api.undoChange, { change });
    expect(await advice()).toBe(usual);

    await coordinator.submit("batch", { [DEMOGRAPHIC]: [demographic(1, { transaction: "D" })] });
    expect(await advice()).toMatch(/^Save it to load it/);
    await coordinator.call(api.saveRecord, { record: 10, version: 1 });
    expect(await coordinator.stored(DEMOGRAPHIC)).toContain(TWIN);
  });

  test("is loaded at once in district mode, as the next extract would load it", async () => {
    const { coordinator, installation } = await openSite();
    setMode(installation, "district");
    await coordinator.submit("extract", { [DEMOGRAPHIC]: [...STAFF, TWIN] });
    await coordinator.call(api.deleteRecord, { record: 1, version: 1 });
    expect(await coordinator.findings({ kind: "duplicate" })).toEqual([]);
    expect(await coordinator.stored(DEMOGRAPHIC)).toContain(TWIN);
  });
});

describe("an undo", () => {
  async function afterSave(values: Record<string, string>) {
    const site = await openSite();
    const { coordinator } = site;
    setMode(site.installation, "district");
    await coordinator.submit("extract", { [DEMOGRAPHIC]: STAFF });
    const { change } = await coordinator.save(DEMOGRAPHIC, ssn(1), values);
    const entry = async () =>
      (await coordinator.call(api.listChanges)).find((each) => each.change === change)!;
    const expectRefused = async (reason: string) => {
      expect(await entry()).toMatchObject({
        canUndo: false,
        undoObstacle: expect.stringContaining(reason),
      });
      await expect(coordinator.job(api.undoChange, { change })).rejects.toThrow(reason);
    };
    expect((await entry()).canUndo).toBe(true);
    return { coordinator, entry, expectRefused };
  }

  test("is not offered while a later save stands", async () => {
    const { coordinator, entry, expectRefused } = await afterSave({ firstName: "Eva" });
    const { change } = await coordinator.save(DEMOGRAPHIC, ssn(1), { firstName: "Ida" });
    await expectRefused("Undo the later change first");
    await coordinator.job(api.undoChange, { change });
    expect((await entry()).canUndo).toBe(true);
  });

  test("is not offered once an extract has changed the record", async () => {
    const { coordinator, expectRefused } = await afterSave({ firstName: "Eva" });
    await coordinator.submit("extract", { [DEMOGRAPHIC]: STAFF.with(0, TWIN) });
    await expectRefused("extract has changed a record");
  });

  test("is not offered when another record has taken the key", async () => {
    const { coordinator, expectRefused } = await afterSave({ ssn: ssn(20) });
    await coordinator.save(DEMOGRAPHIC, ssn(2), { ssn: ssn(1) });
    await expectRefused("now has the key");
  });
});
