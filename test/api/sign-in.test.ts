import { setImmediate } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { issueSetupToken } from "@/lib/access/first-administrator";
import { throttled } from "@/lib/access/throttle";
import { createUser } from "@/lib/access/users";
import { resetUser } from "@/lib/cli/admin";
import * as api from "@/lib/api/operations/administration";
import { ApiClient } from "../support/api-client";
import { codeFromApp } from "../support/authenticator-app";
import { Browser, guardedSite, OWN_PAGE, withKey } from "../support/sessions";

const PASSWORD = "a long enough password";
const IN_DISTRICT = [{ district: "03", schools: null }];
const DANA = {
  username: "dana",
  name: "Dana",
  password: PASSWORD,
  role: "administrator",
  grants: IN_DISTRICT,
};
const NO_MATCH = "That user name and password do not match.";
const THROTTLED = "too many wrong tries";

function signIn(browser: Browser, password = PASSWORD, username = "dana") {
  return browser.post("sign-in/username", { username, password });
}

async function siteWithDana(district?: string) {
  const guarded = guardedSite(district);
  const { id: user } = await createUser(guarded.site.installation, DANA);
  const dana = new Browser(guarded.site);
  await signIn(dana);
  return { ...guarded, user, dana, other: new Browser(guarded.site) };
}

test("the first administrator's link works once, and only the newest link", async () => {
  const { site } = guardedSite();
  const create = (token: string, username: string) =>
    new ApiClient(site, {}).send(api.createFirstAdministrator, { ...DANA, username, token });
  expect((await create("", "dana")).status).toBe(403);
  const [older, newer] = [issueSetupToken(site.installation), issueSetupToken(site.installation)];
  expect((await create(older, "dana")).status).toBe(403);
  expect((await create(newer, "Dana")).status).toBe(200);
  expect((await create(newer, "second")).status).toBe(403);

  const dana = new Browser(site);
  await signIn(dana);
  expect(await dana.api.call(api.getCaller)).toMatchObject({
    role: "administrator",
    grants: [{ district: "*", schools: null }],
  });
});

describe("a session", () => {
  test("needs the right password, and the log never quotes what was typed", async () => {
    const { dana, other, logged } = await siteWithDana("*");
    expect(await signIn(other, "not the password")).toBe(NO_MATCH);
    expect(await signIn(other, PASSWORD, "my password")).toBe(NO_MATCH);
    expect((await other.send("sign-up/email", { ...DANA, email: "d@example.org" })).status).toBe(
      404,
    );
    expect(other.cookie).toBe("");
    const { api: before } = dana;
    await dana.post("sign-out");
    expect((await before.send(api.getCaller)).status).toBe(401);
    expect(await logged("sign-in")).toEqual([
      "Dana: Signed in with a password, from 192.0.2.7",
      "Dana: Gave a wrong password, from 192.0.2.7",
      "Unknown user name: Gave a wrong password, from 192.0.2.7",
      "Dana: Signed out",
    ]);
  });

  test("has a cookie that scripts cannot read, for HTTPS alone and until the browser closes", async () => {
    vi.stubEnv("EDITCYCLE_PUBLIC_URL", "https://localhost");
    onTestFinished(() => void vi.unstubAllEnvs());
    const { other } = await siteWithDana();
    const [cookie] = (await other.send("sign-in/username", DANA)).headers.getSetCookie();
    expect(cookie).toMatch(
      /^__Secure-editcycle.session_token=[^;]+; Path=\/; HttpOnly; Secure; SameSite=Lax$/,
    );
  });

  test("can write only from one of our own pages", async () => {
    const { dana } = await siteWithDana();
    const key = { name: "Nightly", role: "clerk", district: "03" } as const;
    const statusFrom = async (headers: Record<string, string>) =>
      (await dana.api.send(api.createApiKey, key, { headers })).status;
    expect(await statusFrom(OWN_PAGE)).toBe(200);
    expect(await statusFrom({})).toBe(403);
    for (const origin of ["https://example.org", "http://localhost:8080", "null"]) {
      expect(await statusFrom({ origin })).toBe(403);
      expect((await dana.send("sign-in/username", DANA, { ...OWN_PAGE, origin })).status).toBe(403);
    }
    // A made-up key must not pass the check and then fall back on the cookie.
    expect(await statusFrom({ authorization: "Bearer made-up" })).toBe(401);
  });

  test("follows a change of role at once, and ends when its user is disabled", async () => {
    const { administrator, user, dana, logged } = await siteWithDana();
    await administrator.call(api.changeUser, { user, role: "clerk" });
    expect((await dana.api.send(api.listUsers)).status).toBe(403);
    await administrator.call(api.changeUser, { user, disabled: true });
    expect(await dana.isSignedIn()).toBe(false);
    expect(await signIn(dana)).toContain("This account has been disabled.");
    await administrator.call(api.changeUser, { user, disabled: false });
    expect(await signIn(dana)).toEqual({ step: null });
    expect((await logged("users")).slice(1, 3)).toEqual([
      "Set-up (API key): Changed the user dana: was administrator in district 03, now clerk in district 03",
      "Set-up (API key): Changed the user dana: disabled",
    ]);
  });

  test("ends when idle, however often the page asks for data", async () => {
    const { dana, wait } = await siteWithDana();
    wait(29);
    expect(await dana.isSignedIn()).toBe(true);
    wait(1);
    expect(await dana.post("activity")).toContain("signed out");
    expect(await dana.isSignedIn()).toBe(false);
  });

  test("lasts while someone is at the page, but no longer than the limit", async () => {
    const { dana, wait } = await siteWithDana();
    let minutes = 0;
    for (; minutes < 1000 && (await dana.send("activity")).ok; minutes += 20) wait(20);
    expect(minutes).toBe(12 * 60);
  });
});

describe("a password", () => {
  test("that an administrator set serves only to choose another, and only for a week", async () => {
    const { administrator, user, dana, other, wait } = await siteWithDana();
    const temporary = "a temporary password";
    await administrator.call(api.changeUser, { user, password: temporary });
    expect(await dana.isSignedIn()).toBe(false);
    expect(await signIn(dana, temporary)).toEqual({ step: "new-password" });
    expect(await dana.isSignedIn()).toBe(false);
    expect(await dana.post("change-password", { newPassword: "short" })).toContain("at least 12");
    expect(await dana.post("change-password", { newPassword: temporary })).toContain(
      "Choose another",
    );
    expect(await dana.post("change-password", { newPassword: PASSWORD })).toEqual({ step: null });
    expect(await dana.isSignedIn()).toBe(true);

    await administrator.call(api.createUser, { ...DANA, username: "late" });
    wait(7 * 24 * 60 + 1);
    expect(await signIn(other, PASSWORD, "late")).toContain("has run out");
  });

  test("is changed only with the present one, and other sessions then end", async () => {
    const { dana, other } = await siteWithDana();
    await signIn(other);
    const newPassword = `${PASSWORD}!`;
    expect(await dana.post("change-password", { newPassword })).toContain(
      "not your current password",
    );
    await dana.post("change-password", { newPassword, currentPassword: PASSWORD });
    expect([await dana.isSignedIn(), await other.isSignedIn()]).toEqual([true, false]);
  });

  test("can be got wrong five times in a quarter of an hour, from anywhere and even all at once", async () => {
    const { site, other, wait } = await siteWithDana();
    const tries = Array.from({ length: 8 }, (_, host) =>
      signIn(new Browser(site, `192.0.2.${host}`), "not the password", host % 2 ? "DANA" : "dana"),
    );
    expect((await Promise.all(tries)).filter((answer) => answer === NO_MATCH)).toHaveLength(5);
    expect(await signIn(other)).toContain(THROTTLED);
    wait(16);
    expect(await signIn(other)).toEqual({ step: null });
  });

  test("can be tried on a hundred accounts from one address, and no more", async () => {
    const { installation } = guardedSite().site;
    const fail = (username: string, address = "192.0.2.7") =>
      throttled(installation, { secret: "password", username, address }, async () => false);
    for (let account = 0; account < 100; account++) await fail(`user${account}`);
    await expect(fail("another")).rejects.toThrow(THROTTLED);
    expect(await fail("another", "192.0.2.8")).toBe(false);
  });

  test.each([
    { kind: "right", isRight: true, judged: 200 },
    { kind: "wrong", isRight: false, judged: 100 },
  ])("is judged $judged times when 200 $kind ones come at once from one network", async (each) => {
    const { installation } = guardedSite().site;
    const tries = Array.from({ length: 200 }, (_, user) =>
      throttled(
        installation,
        { secret: "password", username: `user${user}`, address: `2001:db8::${user}` },
        () => setImmediate(each.isRight),
      ),
    );
    const outcomes = await Promise.allSettled(tries);
    expect(outcomes.filter(({ status }) => status === "fulfilled")).toHaveLength(each.judged);
  });

  test("is no longer locked once the user is added, reset or enabled", async () => {
    const { site, administrator } = guardedSite();
    const printed = vi.spyOn(console, "log").mockImplementation(() => undefined);
    onTestFinished(() => printed.mockRestore());
    const fail = (secret: "password" | "code") =>
      throttled(site.installation, { secret, username: "dana", address: "::1" }, async () => false);
    const isLocked = async () =>
      (await Promise.allSettled([fail("password"), fail("code")])).map(
        ({ status }) => status === "rejected",
      );
    let user = "";
    const change = (given: object) => () => administrator.call(api.changeUser, { user, ...given });
    for (const [act, staysLocked] of [
      [async () => (user = (await administrator.call(api.createUser, DANA)).id), false],
      [change({ password: PASSWORD }), false],
      [change({ hasSecondFactor: false }), false],
      [() => resetUser("dana", { data: site.installation.folder }), false],
      [change({ name: "Dana Q", disabled: true }), true],
      [change({ disabled: false }), false],
    ] as const) {
      for (let tries = 0; tries < 5; tries++) await isLocked();
      expect(await isLocked()).toEqual([true, true]);
      await act();
      expect(await isLocked()).toEqual([staysLocked, staysLocked]);
    }
  });
});

describe("an authenticator app", () => {
  async function enrolled() {
    const given = await siteWithDana("*");
    const { site, administrator, dana } = given;
    await administrator.call(api.setSignInPolicy, {
      requiresCode: true,
      idleMinutes: 30,
      sessionHours: 12,
    });
    expect(await dana.isSignedIn()).toBe(false);
    const key = new URL((await dana.post("enrolment/begin")).url).searchParams.get("secret")!;
    const code = () => ({ code: codeFromApp(key, site.now) });
    expect(await dana.post("enrolment/confirm", { code: "" })).toContain("not right");
    const { recoveryCodes } = await dana.post("enrolment/confirm", code());
    expect(await dana.isSignedIn()).toBe(true);
    expect(await signIn(given.other)).toEqual({ step: "code" });
    return { ...given, code, recoveryCodes };
  }

  test("is asked for after the password, cannot be got round, and no code serves twice", async () => {
    const { other, code, wait } = await enrolled();
    expect(await other.isSignedIn()).toBe(false);
    for (const path of ["enrolment/begin", "change-password", "activity"])
      expect(await other.post(path)).toContain("not the next step");
    expect(await other.post("code", code())).toContain("has been used");
    wait(1);
    const stale = code();
    wait(2);
    expect(await other.post("code", stale)).toContain("not right");
    expect(await other.post("code", code())).toEqual({ step: null });
    expect(await other.post("enrolment/begin")).toContain("already have");
  });

  test("cannot be guessed at, even by giving the password again", async () => {
    const { other, code, wait } = await enrolled();
    for (let tries = 0; tries < 5; tries++) await other.post("code", { code: "12345" });
    await signIn(other);
    wait(1);
    expect(await other.post("code", code())).toContain(THROTTLED);
  });

  test("that is lost is replaced by a recovery code, once, or reset by another administrator", async () => {
    const { administrator, user, dana, other, recoveryCodes } = await enrolled();
    expect(new Set(recoveryCodes).size).toBe(10);
    expect(await other.post("code", { code: recoveryCodes[3].toUpperCase() })).toEqual({
      step: null,
    });
    await signIn(other);
    expect(await other.post("code", { code: recoveryCodes[3] })).toContain("not right");

    const reset = { user, hasSecondFactor: false } as const;
    await expect(dana.api.call(api.changeUser, reset, { headers: OWN_PAGE })).rejects.toThrow(
      "Only another administrator",
    );
    await administrator.call(api.changeUser, reset);
    expect(await signIn(other)).toEqual({ step: "enrolment" });
  });

  test("is reset on the server itself when there is no other administrator", async () => {
    const { site, other } = await enrolled();
    const printed = vi.spyOn(console, "log").mockImplementation(() => undefined);
    await resetUser("Dana", { data: site.installation.folder });
    expect(await signIn(other, printed.mock.lastCall![0])).toEqual({ step: "new-password" });
  });
});

test("an administrator can neither reach beyond their districts nor lock themselves out", async () => {
  const { user, dana } = await siteWithDana();
  const change = (given: object) =>
    dana.api.call(api.changeUser, { user, ...given }, { headers: OWN_PAGE });
  await expect(change({ grants: [{ district: "*", schools: null }] })).rejects.toThrow(
    "only to the districts that you administer",
  );
  await expect(change({ disabled: true })).rejects.toThrow("your own access");
  await expect(change({ role: "clerk" })).rejects.toThrow("your own access");
});

test("a key works until it is revoked, and is never shown again", async () => {
  const { site, administrator } = guardedSite();
  const { key } = await administrator.call(api.createApiKey, {
    name: "Nightly",
    role: "coordinator",
    district: "03",
  });
  expect(await withKey(site, key).call(api.getCaller)).toMatchObject({
    role: "coordinator",
    grants: IN_DISTRICT,
  });
  const listed = await administrator.call(api.listApiKeys);
  expect(JSON.stringify(listed)).not.toContain(key);

  await administrator.call(api.revokeApiKey, {
    id: listed.find(({ name }) => name === "Nightly")!.id,
  });
  await expect(withKey(site, key).call(api.getCaller)).rejects.toThrow("has been revoked");
});

test("an administrator cannot be limited to schools", async () => {
  const { administrator, user } = await siteWithDana();
  const grants = [{ district: "03", schools: ["0031"] }];
  const change = (given: object) => administrator.call(api.changeUser, { user, ...given });
  await expect(
    administrator.call(api.createUser, { ...DANA, username: "lee", grants }),
  ).rejects.toThrow("needs a whole district");
  await expect(change({ grants })).rejects.toThrow("needs a whole district");
  await change({ grants, role: "coordinator" });
  await expect(change({ role: "administrator" })).rejects.toThrow("needs a whole district");
  expect(await administrator.call(api.listUsers)).toMatchObject([{ role: "coordinator", grants }]);
});

describe("the keys that an administrator made, and those made with them", () => {
  async function siteWithKeys() {
    const { site, administrator, user, dana } = await siteWithDana("*");
    const about = { name: "Dana's", role: "administrator", district: "03" } as const;
    const first = await dana.api.call(api.createApiKey, about, { headers: OWN_PAGE });
    const second = await withKey(site, first.key).call(api.createApiKey, about);
    return {
      change: (given: object) => administrator.call(api.changeUser, { user, ...given }),
      working: () =>
        Promise.all(
          [first, second].map(async ({ key }) => (await withKey(site, key).send(api.getCaller)).ok),
        ),
      marked: async () =>
        (await administrator.call(api.listApiKeys)).filter((key) => key.outlivesMaker).length,
    };
  }

  test.each([
    { disabled: true },
    { role: "coordinator" },
    { grants: [{ district: "20", schools: null }] },
  ])("are revoked by %j", async (given) => {
    const { change, working, marked } = await siteWithKeys();
    await change({ name: "Dana Q", grants: [{ district: "*", schools: null }] });
    expect(await working()).toEqual([true, true]);
    await change(given);
    expect([await working(), await marked()]).toEqual([[false, false], 0]);
  });

  test("can be kept, and are then marked", async () => {
    const { change, working, marked } = await siteWithKeys();
    await change({ disabled: true, keepsKeys: true });
    await change({ name: "Dana Q" });
    expect([await working(), await marked()]).toEqual([[true, true], 2]);
  });
});
