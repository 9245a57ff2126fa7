import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { findings, records } from "@/db/survey/schema";
import * as api from "@/lib/api/operations/records";
import { rollBackExtract } from "@/lib/api/operations/submissions";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { spreadsheetOf } from "@/lib/sample/spreadsheet";
import { setMode } from "@/lib/store/installation/mode";
import { openSite } from "../support/site";
import { DEMOGRAPHIC, demographic, ssn } from "../support/staff-images";

const EDITION = builtInCatalog().edition(DEMOGRAPHIC, "0304")!;
const RIGHT = { birthDate: "02031961", lastName: "Banks" };
const ROW = demographic(1, RIGHT);
const LONG_NAME = "Banks-Montgomery-Smythe";
const TWO_CELLS = { "02/03/1961": "2/3/61", Banks: LONG_NAME };

async function districtWith(cells: Record<string, string>) {
  const site = await openSite();
  const { clerk, coordinator } = site;
  setMode(site.installation, "district");
  const send = (spoilt = cells, rows = [ROW]) => {
    const sheet = Object.entries(spoilt).reduce(
      (text, [right, wrong]) => text.replace(right, wrong),
      spreadsheetOf(EDITION, rows),
    );
    const files = { [DEMOGRAPHIC]: Buffer.from(sheet) };
    return coordinator.submit("extract", files, { acceptLosses: true });
  };
  await send();
  const open = () => clerk.call(api.getRecord, { record: 1 });
  const save = async (values: Record<string, string>) =>
    clerk.call(api.saveRecord, { record: 1, version: (await open()).version, values });
  const waiting = async () =>
    (await open()).findings.flatMap(({ rule, fields }) => (rule === "layout" ? fields : []));
  return { site, send, open, save, waiting, stored: () => coordinator.stored(DEMOGRAPHIC) };
}

describe("a spreadsheet's row with cells that do not fit their fields", () => {
  test("names each as it was sent, and hides no other field", async () => {
    const { site, open } = await districtWith(TWO_CELLS);
    const record = await open();
    expect(record.hidden).toEqual(["ssn"]);
    expect(record.findings[0].message).toMatch(/"Banks-Montgomery-Smythe".*"2\/3\/61"/);
    expect(record.findings[0].message).not.toContain("#");
    const subject = { format: DEMOGRAPHIC, rule: "layout" };
    expect((await site.clerk.call(api.groupFindings, subject)).groups).toEqual([]);
  });

  test("is corrected one cell at a time, through the nights between", async () => {
    const { send, save, open, waiting, stored } = await districtWith(TWO_CELLS);
    await expect(save({ firstName: "Eva" })).rejects.toThrow("1 reject rule");
    await expect(save({ birthDate: "02301961" })).rejects.toThrow("1 reject rule");
    await save({ birthDate: RIGHT.birthDate });
    expect((await open()).history[0].fields).toMatchObject([{ before: "2/3/61" }]);
    await send(TWO_CELLS, [demographic(2), ROW]);
    expect(await waiting()).toEqual(["lastName"]);
    expect((await open()).findings[0].message).not.toContain("2/3/61");
    await save({ lastName: RIGHT.lastName });
    await send(TWO_CELLS, [demographic(1, { ...RIGHT, firstName: "Eva" }), demographic(2)]);
    expect(await stored()).toEqual([
      demographic(1, { ...RIGHT, firstName: "Eva" }),
      demographic(2),
    ]);
  });

  test("loads when the source mends the other cell, and waits again if that is taken back", async () => {
    const { site, send, save, waiting, stored } = await districtWith(TWO_CELLS);
    await save({ birthDate: RIGHT.birthDate });
    await send({ "02/03/1961": "2/3/61" });
    expect(await stored()).toEqual([ROW]);
    await site.coordinator.job(rollBackExtract, {});
    expect(await waiting()).toEqual(["lastName"]);
  });

  test("clashes when the source sends a third value that does not fit either", async () => {
    const { send, save, open } = await districtWith({ Banks: LONG_NAME });
    await save({ lastName: RIGHT.lastName });
    await send({ Banks: "Featherstonehaugh-Lee" });
    expect((await open()).clashes).toMatchObject([{ kind: "third-value" }]);
  });

  test("has its cell back when the correction is undone", async () => {
    const { site, save, waiting } = await districtWith(TWO_CELLS);
    await site.clerk.job(api.undoChange, await save({ lastName: RIGHT.lastName }));
    expect(await waiting()).toEqual(["lastName", "birthDate"]);
  });

  test("keeps an identifier hidden, and takes a correction that is its start", async () => {
    const cells = { [ssn(1)]: `${ssn(1)} 12`, Banks: `Banks who is ${ssn(1)}` };
    const { send, save, open, waiting, stored } = await districtWith(cells);
    expect(JSON.stringify(await open())).not.toContain(ssn(1).slice(0, 5));
    await save({ lastName: RIGHT.lastName });
    expect(await waiting()).toEqual(["ssn"]);
    await save({ ssn: ssn(1) });
    await send(cells, [demographic(2), ROW]);
    expect(await stored()).toEqual([ROW, demographic(2)]);
  });

  test("is corrected in the same way when it comes back as a fixed-width line", async () => {
    const { site, save, waiting, stored } = await districtWith(TWO_CELLS);
    const { image } = await site.coordinator.call(api.revealRecord, { record: 1 });
    const files = { [DEMOGRAPHIC]: [image, demographic(2), demographic(3)] };
    await site.coordinator.submit("extract", files);
    await save({ lastName: RIGHT.lastName });
    await site.coordinator.submit("extract", { [DEMOGRAPHIC]: files[DEMOGRAPHIC].toReversed() });
    expect(await waiting()).toEqual(["birthDate"]);
    await save({ birthDate: RIGHT.birthDate });
    expect(await stored()).toContain(ROW);
  });

  test("is corrected in the same way as release 0.1.0 stored it", async () => {
    const { site, save, waiting, stored } = await districtWith(TWO_CELLS);
    const image = `${demographic(1, { ssn: `${ssn(1)}1`, lastName: "#".repeat(17), birthDate: RIGHT.birthDate })} 2 ${LONG_NAME}`;
    const detail = `The spreadsheet's Social Security Number has 11 characters. The field holds 10. The spreadsheet's ${EDITION.fields.find(({ id }) => id === "lastName")!.name}, "${LONG_NAME}", has 23 characters. The field holds 17.`;
    const { db } = site.survey;
    db.update(records).set({ image }).run();
    db.update(findings)
      .set({ detail, fields: ["lastName"] })
      .where(eq(findings.record, 1))
      .run();
    await save({ lastName: RIGHT.lastName });
    expect(await waiting()).toEqual(["ssn"]);
    await save({ ssn: ssn(1) });
    expect(await stored()).toEqual([ROW]);
  });
});
