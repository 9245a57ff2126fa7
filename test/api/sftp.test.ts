import * as fs from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { searchAuditLog } from "@/lib/api/operations/audit";
import * as api from "@/lib/api/operations/destination";
import { saveRecord } from "@/lib/api/operations/records";
import * as state from "@/lib/api/operations/state";
import { deliver } from "@/lib/cycle/delivering/deliver";
import { describeAgreement } from "@/lib/domain/state/state-wording";
import { queueScheduledWork } from "@/lib/jobs/schedule";
import { backUp, restore } from "@/lib/store/installation/backup";
import { setMode } from "@/lib/store/installation/mode";
import { writeSetting } from "@/lib/store/installation/settings";
import { fileOf } from "../support/api-client";
import { DESTINATION, PASSWORD } from "../support/destination";
import { folderWith } from "../support/scratch-files";
import { newKey, SftpServer, USER_KEY } from "../support/sftp-server";
import { openSite, Site } from "../support/site";
import { small, SMALL_CATALOG } from "../support/small-formats";
import { nameOf, reconciled } from "../support/two-ends";

const NAME = "DPS03.GQ.F91001.Y03042";
const WRONG = { kind: "password", value: "a wrong guess" } as const;
const pupil = (number: number) => small("pupil", { pupilId: `${900_000_000 + number}X` });
const rejected = (image: string) => `${image.slice(0, 42)}${"02".padEnd(8)}`;

async function district(changes = {}, pupils = 3) {
  const server = await new SftpServer().start();
  const site = await openSite(SMALL_CATALOG);
  const { administrator, coordinator } = site;
  setMode(site.installation, "district");
  await coordinator.submit("extract", {
    pupil: Array.from({ length: pupils }, (_, index) => pupil(index + 1)),
  });
  const account = { ...DESTINATION, port: server.port, hostKey: server.hostKey, secret: PASSWORD };
  const set = (more = {}) => administrator.call(api.setDestination, { ...account, ...more });
  await set(changes);
  const pass = (seconds: number) => (site.now = new Date(site.now.getTime() + seconds * 1000));
  const exchange = async () => (await coordinator.call(api.getExchange)).exchange!;
  const collect = () => coordinator.job(api.collectAnswers);
  return {
    site,
    server,
    set,
    pass,
    exchange,
    collect,
    errorFile: server.at("out", nameOf(site, "pupil", "error-file")),
    tryOut: (more = {}) => administrator.call(api.testDestination, { ...account, ...more }),
    send: async () => (await coordinator.job(state.transmit, { deliver: true })).stateFiles[0],
    retry: async () => (await coordinator.job(api.deliverFiles)).stateFiles[0],
    correct: () => coordinator.call(saveRecord, { record: 1, version: 1, values: { grade: "2" } }),
    headline: async () => describeAgreement(await coordinator.call(state.getReconciliation)),
    collectSettled: async () => (await collect(), pass(30), collect()),
    outcomes: async () => (await exchange()).files.map((file) => file.state),
    tick: () => (queueScheduledWork(site.installation), site.runJobs()),
  };
}

describe("a destination", () => {
  test("is tested without a sign-in until its host key is pinned", async () => {
    const { server, tryOut } = await district();
    const shown = { type: "ecdsa-sha2-nistp256", fingerprint: server.hostKey };
    expect(await tryOut({ hostKey: undefined })).toEqual({
      hostKey: shown,
      problem: expect.stringMatching(/No host key is pinned/),
    });
    expect((await tryOut({ hostKey: newKey().fingerprint })).problem).toMatch(/not the one/);
    expect(server.signIns).toEqual([]);
    expect(await tryOut({ secret: undefined })).toEqual({ hostKey: shown, problem: null });
    expect((await tryOut({ secret: { kind: "key", value: USER_KEY.text } })).problem).toBeNull();
    expect(server.namesIn("in")).toEqual([]);
  });

  test("says what fails", async () => {
    const { server, tryOut, set } = await district();
    fs.symlinkSync(server.at("in"), server.at("alias"));
    for (const [change, problem] of [
      [{ secret: WRONG }, /did not accept the password for district03/],
      [{ secret: { kind: "key", value: newKey().text } }, /did not accept the private key/],
      [{ deliverTo: "nowhere" }, /would not open the folder "nowhere": No such file/],
      [{ collectFrom: "nowhere" }, /would not list the folder "nowhere"/],
      [{ collectFrom: "alias/.", holdsCopies: true }, /your own would be taken/],
    ] as const)
      expect((await tryOut(change)).problem).toMatch(problem);
    await expect(set({ secret: { kind: "key", value: "ssh" } })).rejects.toThrow(/cannot be read/);
    await expect(set({ host: "sftp://state" })).rejects.toThrow(/only the host's name/);
    await expect(set({ collectFrom: "./in/", holdsCopies: true })).rejects.toThrow(/two folders/);
  });

  test("keeps its secret for its own account, and out of answers, the log and backups", async () => {
    const { site, set, tryOut } = await district();
    for (const attempt of [set, tryOut])
      await expect(attempt({ user: "other", secret: undefined })).rejects.toThrow(/Enter .* again/);
    const log = await site.administrator.text(searchAuditLog);
    expect(log).toContain("with a new password");
    expect(log + (await site.administrator.text(api.listDestinations))).not.toContain("horse");

    const [zip, folder] = [path.join(folderWith(), "backup.zip"), folderWith()];
    await backUp(site.installation, zip);
    await restore(zip, folder);
    const control = fs.readFileSync(path.join(folder, "control.sqlite"));
    expect([control.includes("district03"), control.includes("horse")]).toEqual([true, false]);
    const copy = new Site(SMALL_CATALOG, folder);
    onTestFinished(() => copy.installation.close());
    expect(await copy.administrator.call(api.listDestinations)).toMatchObject([
      { hasSecret: false },
    ]);
    await expect(copy.coordinator.job(api.collectAnswers)).rejects.toThrow(/enters it again/);
  });

  test("cannot be set or tested in the demo, and must exist before a delivery", async () => {
    const { site, set, tryOut, send } = await district();
    writeSetting(site.installation, "demo-password", "demo");
    for (const attempt of [set, tryOut]) await expect(attempt()).rejects.toThrow(/the demo/);
    await site.administrator.call(api.removeDestination, { district: "03" });
    await expect(send()).rejects.toThrow(/no SFTP destination/);
    expect(await site.coordinator.call(state.listStateFiles)).toEqual([]);
  });
});

describe("a delivery", () => {
  test("is made only when asked for", async () => {
    const { site, server, retry } = await district();
    await site.coordinator.job(state.transmit);
    await retry();
    expect(server.signIns).toEqual([]);
  });

  test("puts the very bytes there, records who did, and lets clerks save meanwhile", async () => {
    const { site, server, send, correct } = await district();
    server.mishap = async (request) => void (request === "WRITE" && (await correct()));
    const file = await send();
    expect(file).toMatchObject({
      fate: null,
      deliveries: [
        {
          outcome: "delivered",
          by: "The coordinator",
          at: site.now.toISOString(),
          to: "127.0.0.1:in",
        },
      ],
    });
    expect(server.namesIn("in")).toEqual([NAME]);
    expect(fs.readFileSync(server.at("in", NAME))).toEqual(fileOf([1, 2, 3].map(pupil)));
    expect(await reconciled(site, "pupil")).toMatchObject({ agree: 2, differs: 1 });
  });

  test.each([
    [{ hostKey: newKey().fingerprint }, /not the one that is pinned/],
    [{ secret: WRONG }, /did not accept the password/],
    [{ deliverTo: "nowhere" }, /would not take a file in the folder "nowhere"/],
  ])("that fails says why, does not count, and can be retried: %#", async (fault, problem) => {
    const { site, set, send, retry, headline, pass } = await district(fault);
    expect(await send()).toMatchObject({
      fate: "waiting",
      deliveries: [{ outcome: "failed", problem: expect.stringMatching(problem) }],
    });
    expect(await headline()).toBe("The state holds nothing yet.");
    expect(await reconciled(site, "pupil")).toMatchObject({ agree: 0, notSent: 3 });
    await set();
    const at = pass(86_400).toISOString();
    expect(await retry()).toMatchObject({ fate: null, at });
    expect(await reconciled(site, "pupil")).toMatchObject({ agree: 3, notSent: 0 });
  });

  test("cut in mid-file leaves nothing under the name, and goes whole next time", async () => {
    const { site, server, send, retry } = await district({}, 1500);
    let writes = 0;
    server.mishap = (request) => (request === "WRITE" && ++writes === 2 ? "cut" : undefined);
    expect((await send()).deliveries[0].problem).toMatch(/was cut/);
    expect(server.namesIn("in")).toEqual([expect.stringMatching(/^\..*partial$/)]);
    const { id } = await retry();
    expect(server.namesIn("in")).toEqual([NAME]);
    const sent = await site.coordinator.bytes(state.downloadSentFile, { file: id });
    expect(fs.readFileSync(server.at("in", NAME)).equals(sent)).toBe(true);
  });

  test("gives up on a server that has stalled", async () => {
    const { site, server, set, send } = await district({ secret: WRONG });
    await send();
    await set();
    server.mishap = () => "stall";
    const author = { id: "coordinator", name: "The coordinator" };
    const { stateFiles } = await deliver(site.survey, undefined, { author }, 200);
    expect(stateFiles[0].deliveries[1].problem).toMatch(/gave no answer/);
  });

  test.each([
    ["cut", ["failed", "delivered"], 2],
    ["cut after", ["delivered"], 1],
    ["deny", ["failed", "delivered"], 2],
  ] as const)("that meets a %s at the rename arrives once", async (mishap, outcomes, writes) => {
    const { server, send, retry } = await district();
    server.mishap = (request) => (request === "RENAME" ? mishap : undefined);
    expect((await send()).fate).toBe("waiting");
    server.mishap = () => undefined;
    expect(await retry()).toMatchObject({
      fate: null,
      deliveries: outcomes.map((outcome) => ({ outcome })),
    });
    expect(server.requests.filter((request) => request === "WRITE")).toHaveLength(writes);
    expect(server.namesIn("in")).toEqual([NAME]);
  });

  test("that the state may have taken unseen is not sent again", async () => {
    const { server, send, retry } = await district();
    server.mishap = (request) => (request === "RENAME" ? "cut after" : undefined);
    await send();
    fs.rmSync(server.at("in", NAME));
    expect((await retry()).deliveries[1].problem).toMatch(/may have taken it/);
    expect(server.namesIn("in")).toEqual([]);
  });

  test("does not replace a file that appeared while it was being written", async () => {
    const { server, send } = await district();
    server.mishap = (request) =>
      void (request === "WRITE" && fs.writeFileSync(server.at("in", NAME), "theirs"));
    expect((await send()).fate).toBe("waiting");
    expect(server.namesIn("in")).toEqual([NAME]);
    expect(fs.readFileSync(server.at("in", NAME), "utf8")).toBe("theirs");
  });

  test("waits for the earlier file to be taken, and nothing overtakes it", async () => {
    const { site, server, send, correct } = await district();
    const first = await send();
    await correct();
    const batch = await send();
    expect(batch.deliveries[0].problem).toMatch(/An earlier .* is still in the folder "in"/);
    expect(fs.statSync(server.at("in", NAME)).size).toBe(first.bytes);

    const mark = (file: number) =>
      site.coordinator.job(state.markSentFiles, { files: [file], fate: "undelivered" });
    await expect(send()).rejects.toThrow(/not yet delivered/);
    await expect(mark(first.id)).rejects.toThrow(/not yet delivered/);
    await mark(batch.id);
    await expect(site.coordinator.job(api.deliverFiles, { files: [batch.id] })).rejects.toThrow(
      /not waiting/,
    );
    fs.rmSync(server.at("in", NAME));
    expect(await send()).toMatchObject({ fate: null, sha256: batch.sha256 });
  });

  test("is not taken as answered by an error file that came while it waited", async () => {
    const { site, server, send, retry, correct, errorFile, collectSettled, headline } =
      await district();
    await send();
    await correct();
    await send();
    fs.rmSync(server.at("in", NAME));
    fs.writeFileSync(errorFile, "");
    await collectSettled();
    const { id, deliveries } = await retry();
    expect(deliveries).toHaveLength(2);
    expect(await headline()).toMatch(/has yet to answer/);
    expect(await site.coordinator.bytes(state.downloadSentFile, { file: id })).toEqual(
      fs.readFileSync(server.at("in", NAME)),
    );
  });
});

describe("a collection", () => {
  test("reads a file once it has stopped growing, once, and changes nothing there", async () => {
    const { site, server, send, errorFile, collect, pass, outcomes } = await district();
    await send();
    server.requests.length = 0;
    fs.writeFileSync(errorFile, "");
    await collect();
    await collect();
    pass(30);
    fs.writeFileSync(errorFile, fileOf([rejected(pupil(2))]));
    await collect();
    expect(await outcomes()).toEqual(["arriving"]);
    pass(30);
    await collect();
    await collect();
    expect(await outcomes()).toEqual(["read"]);
    expect(await reconciled(site, "pupil")).toMatchObject({ agree: 2, rejectedByState: 1 });
    expect(server.requests.filter((each) => /^(OPEN|WRITE|RENAME|REMOVE)$/.test(each))).toEqual([
      "OPEN",
    ]);
  });

  test("passes over a file that grows while it is fetched", async () => {
    const { server, send, errorFile, collectSettled, outcomes } = await district();
    await send();
    const line = fileOf([rejected(pupil(2))]);
    fs.writeFileSync(errorFile, line);
    server.mishap = (request) => void (request === "READ" && fs.appendFileSync(errorFile, line));
    await collectSettled();
    expect(await outcomes()).toEqual(["arriving"]);
  });

  test("lists what it leaves or refuses, and does not fetch that again", async () => {
    const { server, send, errorFile, collect, collectSettled, exchange } = await district();
    await send();
    const name = path.basename(errorFile);
    const problems = {
      [name]: /PDF/,
      [`${name}.part`]: /unfinished/,
      [name.replace("DPS03", "DPS13")]: /for district 13/,
      [name.replace("Y03042", "Y03043")]: /Nothing has been loaded/,
      [NAME]: /only if Settings say/,
      "notes.txt": /not named as a data set/,
    };
    for (const each of Object.keys(problems)) fs.writeFileSync(server.at("out", each), "%PDF-1.4");
    await collectSettled();
    server.requests.length = 0;
    await collect();
    expect(server.requests).not.toContain("OPEN");
    const { files } = await exchange();
    expect(files).toHaveLength(6);
    for (const file of files) {
      expect(file.problem).toMatch(problems[file.name]);
      expect(file.state).toBe(file.name === name ? "refused" : "left");
    }
  });

  test("takes the state's copy when told that the folder holds those", async () => {
    const { site, server, send, collectSettled } = await district({ holdsCopies: true }, 1500);
    await send();
    const held = fs.readFileSync(server.at("in", NAME)).subarray(fileOf([pupil(1)]).length);
    fs.writeFileSync(server.at("out", NAME), held);
    await collectSettled();
    expect(await reconciled(site, "pupil")).toMatchObject({
      agree: 1499,
      notSent: 1,
      proof: "copy",
    });
  });

  test("runs at its interval, sooner for a second look, and not sooner after a failure", async () => {
    const { server, set, send, errorFile, pass, tick, exchange, outcomes, collect } =
      await district();
    await send();
    fs.writeFileSync(errorFile, "");
    expect([await tick(), await tick()]).toEqual([1, 0]);

    await set({ secret: WRONG });
    pass(60);
    expect(await tick()).toBe(1);
    expect((await exchange()).lastCollection!.problem).toMatch(/did not accept the password/);
    pass(60);
    expect(await tick()).toBe(0);

    await set();
    server.mishap = (request) => (request === "OPEN" ? "deny" : undefined);
    pass(3600);
    await tick();
    server.mishap = () => undefined;
    pass(3600);
    await tick();
    expect(await outcomes()).toEqual(["refused"]);
    await collect();
    expect(await outcomes()).toEqual(["read"]);
    expect((await exchange()).lastCollection).toMatchObject({
      by: "The coordinator",
      problem: null,
    });
  });
});
