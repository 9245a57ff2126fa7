import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { identityProvider } from "@/lib/access/identity-provider";
import * as api from "@/lib/api/operations/administration";
import { ORIGIN } from "../support/api-client";
import { startIdentityProvider } from "../support/identity-provider";
import { Browser, guardedSite } from "../support/sessions";

const DANA = { sub: "7", email: "Dana@example.org", email_verified: true };

afterEach(() => vi.unstubAllEnvs());

async function siteWithProvider() {
  const provider = await startIdentityProvider();
  onTestFinished(provider.stop);
  provider.claims = DANA;
  const environment = { ...provider.environment, EDITCYCLE_PUBLIC_URL: ORIGIN };
  for (const [name, value] of Object.entries(environment)) vi.stubEnv(name, value);
  const guarded = guardedSite("*");
  const { id: user } = await guarded.administrator.call(api.createUser, {
    ...{ username: "dana", name: "Dana", email: "dana@example.org", role: "clerk" },
    grants: [{ district: "03", schools: null }],
  });
  const browser = new Browser(guarded.site);
  /** Goes to the provider, and gives the address to which it sends the browser back. */
  const leave = async (next?: string) => {
    const { url } = await browser.post("sign-in/provider", { next });
    return (await fetch(url, { redirect: "manual" })).headers.get("location")!;
  };
  const signIn = async (next?: string) =>
    (await browser.visit(await leave(next))).headers.get("location");
  return { ...guarded, provider, user, browser, leave, signIn };
}

test("someone whose address is on an account signs in through the provider, with no password", async () => {
  const { browser, signIn, logged } = await siteWithProvider();
  expect(await signIn()).toBe("/");
  expect(await browser.api.call(api.getCaller)).toMatchObject({ name: "Dana", role: "clerk" });
  expect(await logged("sign-in")).toEqual([
    "Dana: Signed in through the identity provider, from 192.0.2.7",
  ]);
});

test.each([
  ["an address that is on no account", { email: "other@example.org" }],
  ["an address that the provider has not verified", { email_verified: false }],
  ["a token for another application", { aud: "another" }],
  ["a token from another issuer", { iss: "http://127.0.0.1" }],
  ["a token that has expired", { exp: 1 }],
  ["a token from another sign-in", { nonce: "another" }],
  ["a token signed with another key", undefined],
])("%s is refused, and logged", async (_, claims) => {
  const { provider, browser, signIn, logged, administrator } = await siteWithProvider();
  Object.assign(provider, { claims: { ...DANA, ...claims }, forges: !claims });
  expect(await signIn()).toMatch(/^\/sign-in\?error=/);
  expect(await browser.isSignedIn()).toBe(false);
  expect(await logged("sign-in")).toEqual([expect.stringContaining("Did not sign someone in")]);
  expect(await administrator.call(api.listUsers)).toHaveLength(1);
});

test("the way back leads to the page that was wanted, if it is one of ours", async () => {
  const { provider, signIn } = await siteWithProvider();
  const wanted = "/reference/staff-payroll?year=0304&q=a%20b#rule-10";
  expect(await signIn(wanted)).toBe(wanted);
  expect(await signIn("//example.invalid/a")).toBe("/");
  provider.forges = true;
  const { pathname, searchParams } = new URL((await signIn(wanted))!, ORIGIN);
  expect([pathname, searchParams.get("next"), searchParams.has("error")]).toEqual([
    "/sign-in",
    wanted,
    true,
  ]);
});

test("the way back serves only the browser that left", async () => {
  const { site, leave } = await siteWithProvider();
  const other = new Browser(site);
  await other.visit(await leave());
  expect(await other.isSignedIn()).toBe(false);
});

test.each([{ disabled: true }, { email: null }])(
  "after %o, the provider lets them in no more",
  async (change) => {
    const { administrator, user, browser, signIn } = await siteWithProvider();
    await signIn();
    await administrator.call(api.changeUser, { user, ...change });
    expect(await signIn()).toMatch(/^\/sign-in\?error=/);
    expect(await browser.isSignedIn()).toBe(false);
  },
);

test("a required authenticator app is required here too", async () => {
  const { site, administrator, browser, signIn } = await siteWithProvider();
  await administrator.call(api.setSignInPolicy, {
    requiresCode: true,
    idleMinutes: 30,
    sessionHours: 12,
  });
  await signIn();
  expect(await browser.isSignedIn()).toBe(false);
  expect(await site.authenticator.stepOf(new Headers({ cookie: browser.cookie }))).toBe(
    "enrolment",
  );
});

test("a provider that was down is tried again", async () => {
  const { provider, browser, signIn } = await siteWithProvider();
  provider.isDown = true;
  expect(await browser.post("sign-in/provider")).toContain("is not answering");
  provider.isDown = false;
  expect(await signIn()).toBe("/");
});

test("settings that are incomplete, or would send the secret in the clear, are refused", () => {
  vi.stubEnv("EDITCYCLE_OIDC_ISSUER", "http://example.invalid");
  expect(identityProvider).toThrow("needs all of");
  vi.stubEnv("EDITCYCLE_OIDC_CLIENT_ID", "editcycle");
  vi.stubEnv("EDITCYCLE_OIDC_CLIENT_SECRET", "secret");
  vi.stubEnv("EDITCYCLE_PUBLIC_URL", ORIGIN);
  expect(identityProvider).toThrow("Use an https:// address.");
});
