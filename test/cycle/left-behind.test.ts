import { describe, expect, test } from "vitest";
import * as api from "@/lib/api/operations/records";
import { rollBackExtract } from "@/lib/api/operations/submissions";
import { setMode } from "@/lib/store/installation/mode";
import { openSite } from "../support/site";
import {
  DEMOGRAPHIC,
  demographic,
  EXPERIENCE,
  experience,
  PAYROLL,
  payroll,
  people,
  ssn,
} from "../support/staff-images";

const FILES = {
  [DEMOGRAPHIC]: people(1, 2, demographic),
  [PAYROLL]: [...people(1, 2, payroll), payroll(1, { school: "0031", job: "73092" })],
  [EXPERIENCE]: people(1, 2, experience),
};

async function district(files = FILES) {
  const site = await openSite();
  setMode(site.installation, "district");
  const { clerk, coordinator } = site;
  const send = (sent = files) => coordinator.submit("extract", sent, { acceptLosses: true });
  await send();
  const own = await clerk.find(DEMOGRAPHIC, ssn(1));
  const at = { record: own.id, version: own.version };
  const schoolOfExperience = async () => (await clerk.find(EXPERIENCE, ssn(1))).school;
  return { clerk, coordinator, send, own, at, schoolOfExperience };
}

describe("a person's other records keep their school", () => {
  test("when their Demographic record is deleted, and every new finding is counted", async () => {
    const { clerk, coordinator, at, send, schoolOfExperience } = await district();
    const before = new Set((await coordinator.findings()).map(({ cursor }) => cursor));
    const { raised } = await clerk.call(api.deleteRecord, at);
    const fresh = (await coordinator.findings()).filter(({ cursor }) => !before.has(cursor));
    const unseen = fresh.filter(({ school }) => school !== "0021");
    expect(unseen.map(({ school }) => school)).toEqual(["0031"]);
    expect(raised).toMatchObject({ count: fresh.length, elsewhere: 1 });
    expect(raised.examples).toHaveLength(fresh.length - 1);
    await send();
    expect(await schoolOfExperience()).toBe("0021");
  });

  test("when it takes another key", async () => {
    const { clerk, at, schoolOfExperience } = await district();
    await clerk.call(api.saveRecord, { ...at, values: { ssn: ssn(9) } });
    expect(await schoolOfExperience()).toBe("0021");
  });

  test("when it leaves the extract, until it comes back at another", async () => {
    const { coordinator, send, schoolOfExperience } = await district();
    await send({ ...FILES, [DEMOGRAPHIC]: [demographic(2)] });
    expect(await schoolOfExperience()).toBe("0021");
    await coordinator.job(rollBackExtract, {});
    await send({ ...FILES, [DEMOGRAPHIC]: [demographic(1, { school: "0031" }), demographic(2)] });
    expect((await coordinator.find(EXPERIENCE, ssn(1))).school).toBe("0031");
  });
});

describe("a new identifier", () => {
  const renumber = { values: { ssn: ssn(9) }, carry: true };

  test("is carried to the records that the clerk may change, as one change", async () => {
    const { clerk, coordinator, own, at, send } = await district();
    expect(own.followers).toEqual({ count: 3, elsewhere: 1 });
    const result = await clerk.call(api.saveRecord, { ...at, ...renumber });
    expect(result).toMatchObject({ changed: 3, skipped: 1 });
    await send();
    expect(await coordinator.stored(EXPERIENCE)).toEqual([experience(2), experience(9)]);
    expect(await coordinator.stored(PAYROLL)).toEqual([FILES[PAYROLL][2], payroll(2), payroll(9)]);
    await clerk.job(api.undoChange, { change: result.change });
    for (const [format, lines] of Object.entries(FILES))
      expect(await coordinator.stored(format)).toEqual(lines.toSorted());
  });

  test("is not saved at all if one of them cannot take it", async () => {
    const files = { ...FILES, [EXPERIENCE]: [experience(1), experience(9)] };
    const { coordinator, at } = await district(files);
    await expect(coordinator.call(api.saveRecord, { ...at, ...renumber })).rejects.toThrow(
      "Staff Experience records cannot be carried along",
    );
    expect(await coordinator.stored(DEMOGRAPHIC)).toEqual(FILES[DEMOGRAPHIC]);
  });

  test("takes nothing from a twin that stays", async () => {
    const twice = [...FILES[DEMOGRAPHIC], demographic(1, { firstName: "Eva" })];
    const { coordinator, at } = await district({ ...FILES, [DEMOGRAPHIC]: twice });
    expect((await coordinator.call(api.saveRecord, { ...at, ...renumber })).changed).toBe(1);
  });
});
