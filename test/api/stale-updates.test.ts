import { describe, expect, test } from "vitest";
import * as admin from "@/lib/api/operations/administration";
import { listDestinations, setDestination } from "@/lib/api/operations/destination";
import { listFigures, putFigures } from "@/lib/api/operations/funding-figures";
import { applyBulkFix, getRecord } from "@/lib/api/operations/records";
import { importReferenceFile } from "@/lib/api/operations/reference";
import { listRetention, setHold } from "@/lib/api/operations/retention";
import { getRulebookEdition } from "@/lib/api/operations/rules";
import * as fixes from "@/lib/api/operations/saved-fixes";
import { changeSettings, getSettings } from "@/lib/api/operations/settings";
import { listStateFiles } from "@/lib/api/operations/state";
import { listApprovals, requestApproval } from "@/lib/api/operations/submissions";
import { ruleFormOf } from "@/lib/domain/rulebook";
import { setMode } from "@/lib/store/installation/mode";
import { assigneesOf } from "@/lib/store/surveys/assignments";
import { OPERATIONS } from "../support/api-cases";
import { DESTINATION, PASSWORD } from "../support/destination";
import { FIGURES } from "../support/funding-figures";
import { openSite, SCHEDULE, SCHOOL_FILE, type Site } from "../support/site";
import { demographic, DEMOGRAPHIC } from "../support/staff-images";
import { transmit } from "../support/two-ends";

/** The writes that replace nothing which a form was filled from, by the reason. */
const NO_UPDATE = {
  "It only reads": `testDestination searchRecords revealRecord findSchedules tryRule previewRules inspectUpload
    previewSchedule`,
  "It adds something, and is refused if that must be the only one": `createFirstAdministrator
    createUser createApiKey postMessage addRecord uploadFile requestReports requestDataSet
    createExport compareSnapshots requestApproval signOffSurvey declareNothingToReport`,
  "It removes something that cannot be edited": `revokeApiKey removeMessage`,
  "It names the value that it replaces, and leaves any other alone": `applyBulkFix`,
  "It is refused once what it names has been settled or changed": `keepSource restoreOurs
    undoChange undoFigureChange rollBackExtract loadHeldFile destroySurvey withdrawApproval`,
  "It starts from what is stored, and not from a form": `deliverFiles collectAnswers turnCycle transmit`,
  "It takes a file, and what that replaces is kept": `submitFiles importPacks readAnswers`,
};

/** These cannot be called without a counter, and the tests of records and rules send stale ones. */
const COUNTED = {
  saveRecord: "version",
  deleteRecord: "version",
  discardRuleEdits: "revision",
  activateRules: "revision",
};

interface Update {
  /** What a form would be filled from. */
  read: () => Promise<unknown>;
  /** The input of my update. */
  mine: object;
  /** Someone else's, by the same operation, or whatever else they do. */
  theirs: object | (() => Promise<unknown>);
}

async function addUser({ administrator }: Site, username: string) {
  const grants = [{ district: "03", schools: null }];
  const user = { username, name: username, email: `${username}@example.org`, grants };
  return (await administrator.call(admin.createUser, { ...user, role: "administrator" })).id;
}

async function figures({ administrator }: Site) {
  const key = { year: "0304", version: "LEG" } as const;
  const put = (baseAllocation: number) =>
    administrator.call(putFigures, { ...key, figures: { ...FIGURES, baseAllocation } });
  await put(1);
  const read = async () => (await administrator.call(listFigures)).versions[0]?.figures;
  return { key, theirs: () => put(2), read };
}

async function destination({ administrator }: Site) {
  await administrator.call(setDestination, { ...DESTINATION, secret: PASSWORD });
  return {
    read: async () => (await administrator.call(listDestinations))[0],
    theirs: () => administrator.call(setDestination, { ...DESTINATION, deliverTo: "theirs" }),
  };
}

async function savedFix({ coordinator }: Site) {
  await coordinator.load({ [DEMOGRAPHIC]: [1, 2].map((n) => demographic(n, { gender: "X" })) });
  const mistake = { format: DEMOGRAPHIC, rule: "10", field: "gender", sent: "X" };
  await coordinator.job(applyBulkFix, { ...mistake, value: "F", remember: true });
  return {
    mistake,
    read: async () => (await coordinator.call(fixes.listAllSavedFixes))[0],
    theirs: () => coordinator.call(fixes.setFixAutomatic, { ...mistake, automatic: true }),
  };
}

const UPDATES: Record<string, (site: Site) => Update | Promise<Update>> = {
  async changeUser(site) {
    const user = await addUser(site, "dana");
    return {
      read: async () => (await site.administrator.call(admin.listUsers))[0],
      theirs: { user, role: "clerk" },
      mine: { user, name: "Dana Reyes", role: "administrator" },
    };
  },
  scheduleSurvey: ({ administrator }) => ({
    read: async () => (await administrator.call(admin.listCalendar))[0].calendar,
    theirs: { schedule: { ...SCHEDULE, dueDate: "2003-10-22" } },
    mine: { schedule: { ...SCHEDULE, cycleEnd: "2003-11-20" } },
  }),
  unscheduleSurvey: (site) => ({
    read: async () => (await site.administrator.call(admin.listCalendar))[0]?.calendar,
    theirs: () => site.schedule({ dueDate: "2003-10-22" }),
    mine: { year: "0304", survey: "2" },
  }),
  setSignInPolicy: ({ administrator }) => ({
    read: () => administrator.call(admin.getSignInPolicy),
    theirs: { requiresCode: true, idleMinutes: 30, sessionHours: 12 },
    mine: { requiresCode: false, idleMinutes: 20, sessionHours: 12 },
  }),
  changeSettings: ({ administrator }) => ({
    read: () => administrator.call(getSettings),
    theirs: { brakePercent: 40 },
    mine: { brakePercent: 50 },
  }),
  async setDestination(site) {
    return { ...(await destination(site)), mine: { ...DESTINATION, deliverTo: "mine" } };
  },
  async removeDestination(site) {
    return { ...(await destination(site)), mine: { district: "03" } };
  },
  async putFigures(site) {
    const { key, ...update } = await figures(site);
    return { ...update, mine: { ...key, figures: FIGURES } };
  },
  async deleteFigures(site) {
    const { key, ...update } = await figures(site);
    return { ...update, mine: key };
  },
  async setFixAutomatic(site) {
    const { mistake, ...update } = await savedFix(site);
    return { ...update, mine: { ...mistake, automatic: false } };
  },
  async removeSavedFix(site) {
    const { mistake, ...update } = await savedFix(site);
    return { ...update, mine: mistake };
  },
  async setHold({ administrator, coordinator }) {
    await coordinator.load({ [DEMOGRAPHIC]: [demographic(1)] });
    await administrator.call(setHold, { reason: "An audit" });
    return {
      read: async () => (await administrator.call(listRetention))[0].hold,
      theirs: { reason: "A lawsuit" },
      mine: { reason: null },
    };
  },
  async setAssignment(site) {
    await site.coordinator.load({ [DEMOGRAPHIC]: [demographic(1)] });
    return {
      read: async () => assigneesOf(site.survey).get("0021") ?? null,
      theirs: { subject: "0021", user: await addUser(site, "dana") },
      mine: { subject: "0021", user: await addUser(site, "emil") },
    };
  },
  async reviewException({ coordinator }) {
    await coordinator.load({ [DEMOGRAPHIC]: [demographic(2, { currentDate: "01011990" })] });
    const exception = { record: 1, rule: "52" };
    return {
      async read() {
        const { version, findings } = await coordinator.call(getRecord, { record: 1 });
        const { acceptance } = findings.find(({ rule }) => rule === "52");
        return { version, note: acceptance?.note ?? null };
      },
      theirs: { ...exception, note: "Checked with payroll" },
      mine: { ...exception, note: "Looks right" },
    };
  },
  async decideApproval({ administrator, coordinator }) {
    await coordinator.load({ [DEMOGRAPHIC]: [demographic(1)] });
    const request = { kind: "retransmission", format: DEMOGRAPHIC, reason: "A slip" } as const;
    const { id: approval } = await coordinator.call(requestApproval, request);
    return {
      read: async () => (await administrator.call(listApprovals))[0],
      theirs: { approval, approved: true },
      mine: { approval, approved: false },
    };
  },
  async importReferenceFile(site) {
    const { id: upload } = await site.administrator.upload("mine.csv", SCHOOL_FILE);
    const mine = { table: "schools", upload };
    return {
      read: async () =>
        (await site.administrator.call(importReferenceFile, { ...mine, preview: true })).replaces,
      theirs: () => site.importSchools(`${SCHOOL_FILE}03,0041,Palm Middle,A\n`),
      mine,
    };
  },
  async markSentFiles(site) {
    setMode(site.installation, "district");
    await site.coordinator.submit("extract", { [DEMOGRAPHIC]: [demographic(1)] });
    const files = (await transmit(site)).map(({ id }) => id);
    return {
      async read() {
        await site.runJobs();
        return (await site.coordinator.call(listStateFiles))[0];
      },
      theirs: { files, fate: "not-loaded" },
      mine: { files, fate: null },
    };
  },
  async editRules({ administrator }) {
    const at = { format: DEMOGRAPHIC, year: "0304" };
    const read = async () => {
      const { edition } = await administrator.call(getRulebookEdition, at);
      return ruleFormOf(edition.rules.find(({ number }) => number === "10"));
    };
    const opened = await read();
    const amend = (change: object) => ({
      edit: { ...at, kind: "amend-rule", rule: { ...opened, ...change } },
      reason: "Plainer",
    });
    return { read, theirs: amend({ remedy: "Ask." }), mine: amend({ title: "Sex" }) };
  },
  async saveRecord({ coordinator }) {
    await coordinator.load({
      [DEMOGRAPHIC]: [demographic(1), demographic(1, { lastName: "Twin" })],
    });
    const { version } = await coordinator.call(getRecord, { record: 2 });
    return {
      async read() {
        const { id, version } = await coordinator.call(getRecord, { record: 1 });
        return { id, version };
      },
      theirs: { record: 1, version: 1, values: { firstName: "Corrected" } },
      mine: { record: 2, version, values: { transaction: "C" } },
    };
  },
};

test("every write carries what was seen, or has a reason to need nothing", () => {
  const writes = Object.keys(OPERATIONS).filter((name) => OPERATIONS[name].method !== "GET");
  const reasoned = Object.values(NO_UPDATE).flatMap((names) => names.split(/\s+/));
  const listed = new Set([...reasoned, ...Object.keys(COUNTED), ...Object.keys(UPDATES)]);
  expect([...listed].sort()).toEqual(writes.sort());
  for (const [name, counter] of Object.entries(COUNTED))
    expect(OPERATIONS[name].input.shape[counter].safeParse(undefined).success, name).toBe(false);
});

describe.each(Object.keys(UPDATES))("%s", (name) => {
  const operation = OPERATIONS[name];
  async function overtaken() {
    const site = await openSite();
    const { read, mine, theirs } = await UPDATES[name](site);
    const opened = await read();
    await (typeof theirs === "function" ? theirs() : site.administrator.call(operation, theirs));
    const send = (seen?: unknown) => site.administrator.send(operation, { ...mine, seen });
    return { read, send, opened, stored: await read() };
  }

  test("refuses a stale form with what is stored, and takes it once that was seen", async () => {
    const { read, send, opened, stored } = await overtaken();
    const refused = await send(opened);
    const { error } = await refused.json();
    expect([refused.status, error.message]).toEqual([409, expect.stringMatching(/^Someone else/)]);
    expect(stored).toMatchObject(error.stored);
    expect(await read()).toEqual(stored);

    expect((await send(error.stored)).status).toBe(200);
    expect(await read()).not.toEqual(stored);
  });

  test("takes a call that does not say what it saw", async () => {
    const { read, send, stored } = await overtaken();
    expect((await send()).status).toBe(200);
    expect(await read()).not.toEqual(stored);
  });
});

test.each([
  [{ brakePercnt: 20 }, /seen: Name any of mode, brakePercent/],
  ["{", /seen: Write it as a JSON object/],
])("a seen of %j is refused, since it would compare nothing", async (seen, message) => {
  const { administrator } = await openSite();
  await expect(administrator.call(changeSettings, { brakePercent: 5, seen })).rejects.toThrow(
    message,
  );
});
