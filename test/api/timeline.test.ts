import { expect, test } from "vitest";
import * as records from "@/lib/api/operations/records";
import { rollBackExtract } from "@/lib/api/operations/submissions";
import { districtWith, staff } from "../support/extract-nights";

test("a record has one timeline, from its first line through each extract and correction", async () => {
  const { open, correct, night } = await districtWith(staff({ 2: { gender: "X" } }));
  await correct(2, { gender: "F" });
  await night(staff({ 2: { gender: "X" } }).reverse());
  await night(staff({ 2: { gender: "X", degree: "M" } }).reverse());
  expect((await open(2)).correction).toMatchObject({
    ...{ by: "The clerk", isAdded: false },
    fields: [{ before: "X", after: "F" }],
  });
  await night(staff({ 2: { degree: "M" } }));
  await night(staff({ 2: null }));
  await night(staff());

  const { timeline, history, correction } = await open(2);
  expect(timeline).toMatchObject([
    { event: "came-back", file: { line: 2 } },
    { event: "left" },
    { event: "fixed-at-source", fields: [{ before: "X", after: "F" }] },
    { event: "correction-kept", fields: [{ before: "B", after: "M" }], file: { line: 5 } },
    { event: "corrected", actor: "The clerk", fields: [{ before: "X", after: "F" }] },
    {
      ...{ event: "first-sent", actor: "The coordinator", at: "2003-10-22T14:00:00.000Z" },
      file: { name: "DPS03.GU.F61025.Y03042", line: 2 },
    },
  ]);
  expect(history).toMatchObject([{ method: "online" }]);
  expect(correction).toBeNull();
});

test("it has accepted exceptions with their notes, and extracts that were taken back", async () => {
  const unusual = { currentDate: "01011990" };
  const { clerk, coordinator, open, night } = await districtWith(staff({ 2: unusual }));
  await clerk.call(records.reviewException, { record: 2, rule: "52", note: "Rehired" });
  await night(staff({ 2: { ...unusual, degree: "M" } }));
  await coordinator.job(rollBackExtract);
  expect((await open(2)).timeline).toMatchObject([
    { event: "rolled-back", fields: [{ before: "M", after: "B" }] },
    { event: "changed-at-source", isUndone: true },
    { event: "exception-accepted", note: "Rehired", actor: "The clerk" },
    { event: "first-sent", isUndone: false },
  ]);
});

test("a record that first came in a later extract starts there", async () => {
  const { open, night } = await districtWith(staff({ 4: null }));
  await night(staff());
  expect((await open(6)).timeline).toMatchObject([
    { event: "first-sent", at: "2003-10-23T14:00:00.000Z", file: { line: 4 } },
  ]);
});

test("a record that has left says when, but only to those who could see it", async () => {
  const { clerk, open, night } = await districtWith(staff());
  await night(staff({ 2: null, 6: null }));
  await expect(open(2)).rejects.toThrow("missing from the extract of Oct 23, 2003, 10:00 AM.");
  expect(await clerk.call(records.getRemovedRecord, { record: 2 })).toMatchObject({
    ...{ name: "Baptiste, Eriksen", key: "*****0002" },
    timeline: [{ event: "left" }, { event: "first-sent" }],
  });
  await expect(open(6)).rejects.toThrow("It may have been deleted");
  for (const record of [1, 6, 99])
    expect((await clerk.send(records.getRemovedRecord, { record })).status).toBe(404);
});

test("the survey's history counts each extract's records in the caller's schools", async () => {
  const { clerk, coordinator, night } = await districtWith(staff());
  await night(staff({ 6: { degree: "M" } }));
  await night(staff({ 1: null, 2: { degree: "M" }, 6: { degree: "D" } }));
  await coordinator.job(rollBackExtract);
  const seenBy = async (client: typeof clerk) =>
    (await client.call(records.listChanges))
      .filter(({ method }) => method !== "system")
      .map(({ method, records, isUndone }) => `${method} ${records}${isUndone ? " undone" : ""}`);
  expect(await seenBy(coordinator)).toEqual([
    "rollback 3",
    "extract 3 undone",
    "extract 1",
    "extract 6",
  ]);
  expect(await seenBy(clerk)).toEqual(["rollback 2", "extract 2 undone", "extract 5"]);
});
