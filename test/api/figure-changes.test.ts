import { expect, test } from "vitest";
import { searchAuditLog } from "@/lib/api/operations/audit";
import * as figures from "@/lib/api/operations/funding-figures";
import { FIGURES } from "../support/funding-figures";
import { openSite } from "../support/site";

const KEY = { year: "0304", version: "LEG" } as const;
const [FIRST, SECOND] = FIGURES.districts;
const CHANGED = {
  ...FIGURES,
  baseAllocation: 512_345,
  districts: [{ ...FIRST, values: [100_025, null, 9750] }, SECOND],
};

async function changedOnce() {
  const { administrator } = await openSite();
  for (const each of [FIGURES, CHANGED, CHANGED])
    await administrator.call(figures.putFigures, { ...KEY, figures: each });
  return administrator;
}

test("the audit log says which figures changed, and from what", async () => {
  const log = await (await changedOnce()).text(searchAuditLog);
  expect(log.match(/Changed the [^"]*/g)).toEqual([
    "Changed the Legislative version of the funding figures for 2003-04: Base student allocation from $5,000.00 to $5,123.45; Local effort of district 03 from 500.00 to none",
  ]);
});

test("a deletion and a save are undone in turn, and never over a later change", async () => {
  const administrator = await changedOnce();
  await administrator.call(figures.deleteFigures, KEY);
  const changes = await administrator.call(figures.listFigureChanges);
  expect(changes.map(({ canUndo }) => canUndo)).toEqual([true, false, false]);
  const [deletion, save] = changes;
  const undo = async ({ id }) => {
    await administrator.call(figures.undoFigureChange, { change: id });
    return (await administrator.call(figures.listFigures)).versions[0].figures;
  };

  await expect(undo(save)).rejects.toThrow("changed since");
  expect(await undo(deletion)).toEqual(CHANGED);
  expect(await undo(save)).toEqual(FIGURES);
});
