import { afterAll, beforeAll, expect, test } from "vitest";
import * as administration from "@/lib/api/operations/administration";
import { exportAuditLog, searchAuditLog } from "@/lib/api/operations/audit";
import { downloadReport } from "@/lib/api/operations/reports";
import { audit } from "@/lib/store/installation/audit-log";
import { fillForCases } from "../support/api-cases";
import { linesOf, SURVEY } from "../support/api-client";
import { openSite, Site } from "../support/site";
import { DEMOGRAPHIC } from "../support/staff-images";

const site = new Site();
const { administrator, clerk, coordinator } = site;

beforeAll(async () => {
  await fillForCases(site);
  // Still the 21st in Florida.
  site.now = new Date("2003-10-22T02:00:00Z");
  await coordinator.stored(DEMOGRAPHIC);
  await clerk.text(downloadReport, { report: "1", role: "edit-listing" });
  site.now = new Date("2003-10-22T14:00:00Z");
  await administrator.call(administration.createApiKey, {
    name: "=1+1",
    role: "clerk",
    district: "20",
  });
  const [{ id }] = await administrator.call(administration.listApiKeys);
  await administrator.call(administration.revokeApiKey, { id });
});
afterAll(() => site.remove());

async function summaries(filter = {}, reader = administrator) {
  return (await reader.call(searchAuditLog, filter)).map(({ summary }) => summary);
}

test.each([
  [
    "calendar",
    [
      "Scheduled 2003-04 survey 2: Survey week starts 10/06/2003; Survey week ends 10/10/2003; Files are due 10/20/2003; Cycle starts 10/20/2003; Cycle ends 11/16/2003; Final amendment 03/31/2004",
    ],
  ],
  ["reference", ["Imported schools.csv as the schools table for every year, with 3 rows"]],
  ["keys", [`Revoked the clerk's key "=1+1"`, `Made the clerk's key "=1+1"`]],
  [
    "approvals",
    ["Approved", "Made"].map(
      (did) => `${did} request 1, for a retransmission of staff-demographic`,
    ),
  ],
])("the log has what was done to the %s", async (topic, expected) => {
  expect(await summaries({ topic })).toEqual(expected);
});

test("a download is logged with who took it, and whether it was masked", async () => {
  expect(
    await administrator.call(searchAuditLog, { topic: "download", to: "2003-10-21" }),
  ).toMatchObject([
    { actor: "The clerk", survey: SURVEY, summary: expect.stringMatching(/^Downloaded \S+\.txt$/) },
    { actor: "The coordinator", summary: "Downloaded DPS03.GU.F61025.Y03042, unmasked" },
  ]);
});

test("a change to a record is found once, however often the log is read, and leads to it", async () => {
  await summaries();
  const { id } = await coordinator.find(DEMOGRAPHIC, "Quillfeather, Z");
  expect(
    await administrator.call(searchAuditLog, { text: "COORDINATOR first name" }),
  ).toMatchObject([
    { topic: "records", survey: SURVEY, record: id, at: "2003-10-21T14:00:00.000Z" },
  ]);
});

test("a district's administrator sees that district's entries alone", async () => {
  const neighbour = site.as("administrator", "20");
  expect(await summaries({}, neighbour)).toEqual(await summaries({ topic: "keys" }));
  expect(await summaries({ district: "03" }, neighbour)).toEqual([]);
  expect(await summaries({}, site.as("administrator", "03"))).toEqual(
    await summaries({ district: "03" }),
  );
});

test("pages follow one another with nothing missed", async () => {
  const all = await administrator.call(searchAuditLog);
  const rest = await administrator.call(searchAuditLog, { before: all[5].id });
  expect(rest).toEqual(all.slice(6));
  expect(rest.length).toBeGreaterThan(2);
});

test("an export has what the search finds, and is itself logged", async () => {
  const lines = linesOf(await administrator.text(exportAuditLog, { from: "2003-10-22" }));
  expect(lines).toHaveLength(4);
  expect(lines[1]).toContain(
    '"The administrator","administrator * ","Download","Exported the audit log"',
  );
});

test.each([
  "update audit_log set actor = 'Someone else'",
  "delete from audit_log",
  "replace into audit_log select * from audit_log",
])("the database itself refuses: %s", (statement) => {
  expect(() => site.installation.control.$client.exec(statement)).toThrow("can only be added to");
});

test.each(["munoz", "MUÑOZ", "muñoz josé", "Muñoz".normalize("NFD")])(
  "a search for %s minds neither case nor accents",
  async (text) => {
    const own = await openSite();
    for (const name of ["José Muñoz", "JOSE MUNOZ", "Jo Monroe"])
      audit(own.installation, { id: "", name }, { topic: "users", summary: `Is ${name}` });
    expect(await summaries({ text }, own.administrator)).toEqual([
      "Is JOSE MUNOZ",
      "Is José Muñoz",
    ]);
  },
);
