import { readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { listFormats } from "@/lib/api/operations/reference";
import * as api from "@/lib/api/operations/submissions";
import { LIMITS } from "@/lib/intake/limits";
import { sweepUploads } from "@/lib/store/installation/uploads";
import { fileOf } from "../support/api-client";
import { openSite, type Site } from "../support/site";
import { demographic, DEMOGRAPHIC, people } from "../support/staff-images";

const FILE = fileOf(people(1, 5, demographic));

function* breakingOff() {
  yield FILE;
  throw new Error("aborted");
}

/** An inspection answers only when a worker has run it. */
async function inspect(site: Site, name: string, bytes: Buffer, sender = site.coordinator) {
  const { id } = await sender.upload(name, bytes);
  const [files] = await Promise.all([
    sender.call(api.inspectUpload, { upload: id }),
    expect.poll(() => site.runJobs()).toBe(1),
  ]);
  return files;
}

test.each([
  [
    "breaks halfway",
    () => ReadableStream.from(breakingOff()),
    FILE.length * 2,
    400,
    "Upload incomplete",
  ],
  ["ends early", () => FILE, FILE.length * 2, 400, "Upload incomplete"],
  ["is over the limit", () => FILE, LIMITS.fileBytes + 1, 413, "is over the limit"],
])("a transfer that %s leaves nothing behind", async (_, body, length, status, cause) => {
  const { coordinator, installation } = await openSite();
  const before = readdirSync(installation.uploadsFolder);
  const init = { body: body(), duplex: "half", headers: { "content-length": `${length}` } };
  const response = await coordinator.send(api.uploadFile, { name: "staff.txt" }, init);
  expect([response.status, await response.text()]).toEqual([
    status,
    expect.stringContaining(cause),
  ]);
  expect(readdirSync(installation.uploadsFolder)).toEqual(before);
});

test("an inspection tells what a file is from its content, and that it has come before", async () => {
  const site = await openSite();
  const identity = { format: DEMOGRAPHIC, district: "03", year: "0304", survey: "2" };
  expect(await inspect(site, "staff.gz", gzipSync(FILE))).toMatchObject([
    { identity, basis: "content", warnings: [] },
  ]);
  await site.coordinator.submit("initial", { [DEMOGRAPHIC]: FILE });
  const [{ warnings }] = await inspect(site, "again.txt", FILE);
  expect(warnings).toEqual([expect.stringContaining("again.txt is the very same file")]);
});

test("an inspection tells a loaded format's whole file from a batch update", async () => {
  const site = await openSite();
  const isWhole = async (images: string[]) =>
    (await inspect(site, "staff.txt", fileOf(images)))[0].isWhole;
  const faulty = (person: number) => demographic(person, { gender: "X" });
  const changed = (person: number) => demographic(person, { transaction: "C" });
  expect(await isWhole(people(1, 20, demographic)), "before the first load").toBe(false);
  await site.coordinator.load({
    [DEMOGRAPHIC]: [...people(1, 8, demographic), ...people(9, 20, faulty)],
  });

  expect(await isWhole([...people(3, 24, demographic), changed(2)]), "a later file").toBe(true);
  expect(await isWhole(people(9, 20, demographic)), "the error file, corrected").toBe(false);
  expect(await isWhole(people(21, 60, demographic)), "many new people").toBe(false);
  expect(await isWhole(people(1, 20, changed)), "a change to everyone").toBe(false);
  expect(await isWhole(people(1, 3, demographic)), "a few adds, repeated").toBe(false);
});

test("a batch that is a whole file, or was sent before, is warned of without an inspection", async () => {
  const { coordinator } = await openSite();
  await coordinator.load({ [DEMOGRAPHIC]: people(1, 20, demographic) });
  const warningsOf = async (lines: string[]) =>
    (await coordinator.submit("batch", { [DEMOGRAPHIC]: lines }))[0].warnings;
  const update = [demographic(2, { transaction: "C", degree: "M" })];

  expect(await warningsOf(update)).toEqual([]);
  expect(await warningsOf(update)).toEqual([expect.stringContaining("is the very same file")]);
  expect(await warningsOf(people(1, 21, demographic))).toEqual([
    expect.stringMatching(/the whole of Staff Demographic.*send it as an initial file/),
  ]);
});

test("an inspection says nothing of what another district has stored", async () => {
  const site = await openSite();
  await site.coordinator.submit("initial", { [DEMOGRAPHIC]: FILE });
  const [file] = await inspect(site, "staff.txt", FILE, site.as("coordinator", "20"));
  expect(file).toMatchObject({ isWhole: false, warnings: [] });
});

test("an inspection reports an empty file, and one that cannot be read", async () => {
  const site = await openSite();
  const [empty] = await inspect(site, "DPS03.GU.F61025.Y03042", Buffer.alloc(0));
  expect(empty).toMatchObject({ isEmpty: true, identity: { format: DEMOGRAPHIC } });
  expect(empty.problem).toBeUndefined();
  const [{ problem }] = await inspect(site, "staff.txt", Buffer.from("%PDF-1.7\n"));
  expect(problem?.message).toContain("PDF");
});

test("an upload is for its sender alone", async () => {
  const { coordinator, administrator } = await openSite();
  const files = [await coordinator.stage(DEMOGRAPHIC, FILE)];
  expect((await administrator.send(api.submitFiles, { type: "initial", files })).status).toBe(404);
});

test("after a day, only the uploads that were submitted remain", async () => {
  const site = await openSite();
  const { coordinator, installation } = site;
  await coordinator.submit("initial", { [DEMOGRAPHIC]: FILE }, { trial: true });
  await coordinator.submit("initial", { [DEMOGRAPHIC]: FILE });
  // Files carry the real time.
  site.now = new Date(Date.now() + 25 * 60 * 60 * 1000);
  sweepUploads(installation);
  expect(readdirSync(installation.uploadsFolder)).toHaveLength(1);
  expect(await coordinator.bytes(api.downloadOriginal, { submission: 1 })).toEqual(FILE);
});

test("a renamed format is offered under the name that it had in the file's year", async () => {
  const { coordinator } = await openSite();
  const nameIn = async (year: string) =>
    (await coordinator.call(listFormats, { year })).find(
      ({ id }) => id === "staff-salary-supplements",
    )?.name;
  expect(await nameIn("0304")).toBe("Staff Salary Supplements");
  expect(await nameIn("2627")).toBe("Staff Additional Compensation");
});
