import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import { fromBufferPromise } from "yauzl";
import { searchAuditLog } from "@/lib/api/operations/audit";
import { saveRecord } from "@/lib/api/operations/records";
import { downloadReport } from "@/lib/api/operations/reports";
import * as api from "@/lib/api/operations/state";
import { wouldBeSetAside } from "@/lib/domain/state/readiness";
import { describeLeftBehind } from "@/lib/domain/state/readiness-wording";
import { AGREEMENTS } from "@/lib/domain/state/reconciliation";
import { likelySetAside } from "@/lib/domain/state/state-file";
import { setMode } from "@/lib/store/installation/mode";
import { fileOf, linesOf, type ApiClient } from "../support/api-client";
import { openSite, type Site } from "../support/site";
import { small, SMALL_CATALOG } from "../support/small-formats";
import { demographic, DEMOGRAPHIC, people } from "../support/staff-images";
import { giveBack, nameOf, transmit } from "../support/two-ends";

const id = (number: number) => `${900000000 + number}X`;
const pupil = (number: number, values = {}) => small("pupil", { pupilId: id(number), ...values });
const seat = (number: number, values = {}) =>
  small("seat", { pupilId: id(number), fte: "1000", ...values });

async function district(extract: Record<string, string[]>, catalog?: typeof SMALL_CATALOG) {
  const site = await openSite(catalog);
  setMode(site.installation, "district");
  await site.coordinator.submit("extract", extract);
  return site;
}

function reject(site: Site, ...lines: string[]) {
  const returned = lines.map((line) => `${line.slice(0, 42)}03      `);
  return giveBack(site, nameOf(site, "pupil", "error-file"), fileOf(returned));
}

function copy(site: Site, format: string, lines: string[]) {
  return giveBack(site, nameOf(site, format, "submitted"), fileOf(lines), "held");
}

async function nextOf({ coordinator }: Site, format: string) {
  const { formats } = await coordinator.call(api.getReadiness);
  return formats.find((each) => each.format === format)!.next;
}

async function allRows(client: ApiClient, filter: object) {
  const rows = [];
  for (let hasMore = true; hasMore;) {
    const page = await client.call(api.listComparedRecords, {
      ...filter,
      after: rows.at(-1)?.cursor,
    });
    rows.push(...page.records);
    hasMore = page.hasMore;
  }
  return rows;
}

test("readiness says what the next file then holds, and what is left behind", async () => {
  const site = await district(
    {
      pupil: [...people(1, 3, pupil), pupil(4, { grade: "7" })],
      seat: [seat(1), seat(2, { transaction: "Q" }), seat(4, { fte: "0500" })],
    },
    SMALL_CATALOG,
  );
  const readiness = await site.coordinator.call(api.getReadiness);
  expect(describeLeftBehind(readiness)).toBe(
    "Only accepted records are sent, which leaves 2 records behind, with 0.1000 FTE. Validation errors put 0.0500 FTE on accepted records at risk.",
  );
  expect(readiness.formats.find(({ format }) => format === "lesson")).toMatchObject({
    state: "awaited",
    next: null,
  });
  expect(await nextOf(site, "pupil")).toMatchObject({ kind: "initial", lines: 3 });
  await transmit(site);
  expect(await nextOf(site, "pupil")).toBeNull();

  await site.coordinator.submit(
    "extract",
    { pupil: [pupil(1, { grade: "2" }), pupil(2), pupil(5), pupil(6)] },
    { acceptLosses: true },
  );
  const transactions = { added: 2, changed: 1, deleted: 1 };
  expect(await nextOf(site, "pupil")).toMatchObject({ kind: "batch", lines: 4, transactions });
  for (const [set, count] of Object.entries(transactions))
    expect(await allRows(site.coordinator, { set }), set).toHaveLength(count);
  expect(await transmit(site)).toMatchObject([{ transactions }]);
});

test("a fifth refused hints that the file was set aside, as it would be again until they change", async () => {
  const site = await district({ pupil: people(1, 10, pupil) }, SMALL_CATALOG);
  const hinted = async () => likelySetAside(await site.coordinator.call(api.listStateFiles));
  const [first] = await transmit(site);
  await reject(site, pupil(1));
  expect(await hinted()).toEqual([]);
  await reject(site, pupil(2));
  expect(await hinted()).toMatchObject([{ id: first.id, refused: 2 }]);

  await site.coordinator.job(api.markSentFiles, { files: [first.id], fate: "not-loaded" });
  expect(await hinted()).toEqual([]);
  expect(wouldBeSetAside(await nextOf(site, "pupil"))).toBe(true);
  await site.coordinator.call(saveRecord, { record: 1, version: 1, values: { grade: "2" } });
  expect(wouldBeSetAside(await nextOf(site, "pupil"))).toBe(false);
  expect(await allRows(site.coordinator, { set: "rejectedAgain" })).toMatchObject([{ record: 2 }]);

  const logged = await site.administrator.call(searchAuditLog, { topic: "state" });
  expect(logged.map(({ summary }) => summary)).toEqual([
    expect.stringMatching(/^Marked Pupil, sent on .*, as held or refused by the state$/),
    "Read the state's answer on Pupil",
    "Read the state's answer on Pupil",
    "Transmitted 10 records of Pupil to the state",
  ]);
});

test("every count of a reconciliation opens as many rows, within the caller's schools", async () => {
  const placed = (number: number, values = {}) =>
    pupil(number, { school: number % 2 ? "0021" : "0031", ...values });
  const site = await district({ pupil: people(1, 180, placed) }, SMALL_CATALOG);
  await transmit(site);
  await reject(site, placed(1), placed(2));
  await copy(site, "pupil", [
    ...people(6, 64, (number) => placed(number, { grade: "2" })),
    ...people(65, 183, placed),
  ]);
  await site.coordinator.submit("extract", { seat: people(1, 60, seat) });

  const { total } = await site.coordinator.call(api.getReconciliation);
  const counts = { agree: 116, notSent: 63, rejectedByState: 2, differs: 59, onlyAtState: 3 };
  expect(total).toMatchObject(counts);
  for (const client of [site.coordinator, site.clerk]) {
    const { formats, schools, total } = await client.call(api.getReconciliation);
    for (const { format, school, ...sides } of [...formats, ...schools, total]) {
      for (const set of AGREEMENTS) {
        const rows = await allRows(client, { set, format, school });
        expect(new Set(rows.map(({ cursor }) => cursor)).size).toBe(sides[set]);
        expect(rows.map(({ agreement }) => agreement)).toEqual(Array(sides[set]).fill(set));
      }
    }
  }
  expect(await allRows(site.clerk, { set: "differs", school: "0031" })).toEqual([]);
  await expect(
    site.clerk.call(api.listComparedRecords, { set: "agree", after: "?" }),
  ).rejects.toThrow("not a place in this list");
});

test("rows and the report give both values of a field, masked, and no other school's", async () => {
  const site = await district({ [DEMOGRAPHIC]: people(1, 2, demographic) });
  await copy(site, DEMOGRAPHIC, [
    demographic(1, { firstName: "Zebedee" }),
    demographic(3),
    demographic(4, { school: "0031" }),
  ]);
  const rows = await Promise.all(AGREEMENTS.map((set) => allRows(site.clerk, { set })));
  expect(rows.flat()).toMatchObject([
    { agreement: "notSent", record: 2 },
    { agreement: "differs", record: 1, fields: [{ before: "Zebedee" }] },
    { agreement: "onlyAtState", record: null, key: expect.stringContaining("*****0003") },
  ]);

  const report = (form: string) =>
    site.clerk.text(downloadReport, { report: "survey", role: "reconciliation", form });
  expect(linesOf(await report("csv")).slice(1)).toEqual([
    '"Staff Demographic","0021","Coral Elementary",0,1,0,1,1,0.0000,0.0000',
  ]);
  const text = await report("txt");
  expect(text).toContain('"Zebedee"');
  expect(text + JSON.stringify(rows)).not.toMatch(/98765|0031/);
});

test("a transmission comes again as one zip, and its receipt has each checksum", async () => {
  const site = await district({ pupil: [pupil(1)], seat: [seat(1)] }, SMALL_CATALOG);
  const sent = await transmit(site);
  const which = { transmission: sent[0].change };
  const zip = await fromBufferPromise(
    await site.coordinator.bytes(api.downloadTransmission, which),
  );
  const members = [];
  for await (const entry of zip.eachEntry())
    members.push([entry.fileName, await buffer(await zip.openReadStreamPromise(entry))]);
  expect(members).toEqual(sent.map(({ name, content }) => [name, content]));
  expect(members).toHaveLength(2);

  const receipt = await site.coordinator.text(api.downloadTransmissionReceipt, {
    ...which,
    form: "txt",
  });
  for (const { sha256 } of sent) expect(receipt).toContain(sha256);
  const { change } = await reject(site, pupil(1));
  await expect(
    site.coordinator.bytes(api.downloadTransmission, { transmission: change }),
  ).rejects.toThrow("no such transmission");
});
