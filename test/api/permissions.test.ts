import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import * as samples from "@/app/samples/[sample]/route";
import { AUTH_ROUTES } from "@/lib/access/auth-routes";
import { HANDLERS } from "@/lib/api/handlers/all";
import { openApiDocument } from "@/lib/api/openapi";
import { ROLES } from "@/lib/domain/access/roles";
import { API_CASES, fillForCases, OPERATIONS, RANKS } from "../support/api-cases";
import { ApiClient, ORIGIN, SURVEY } from "../support/api-client";
import { AUTH_CASES, PAGE_CASES } from "../support/page-cases";
import { Browser, guardedSite } from "../support/sessions";
import { Site } from "../support/site";

// Whatever can be reached is found from the source, so a page or an operation with no case fails.

const request = vi.hoisted(() => ({ headers: new Headers() }));
vi.mock("next/headers", () => ({ headers: async () => request.headers }));

const ROOT = path.join(import.meta.dirname, "../..");
const site = new Site();
beforeAll(() => fillForCases(site));
afterAll(() => site.remove());

function sourcesIn(folder: string) {
  return readdirSync(path.join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => /\.[jt]sx?$/.test(file))
    .map((file) => path.join(ROOT, folder, file));
}

/** The files of that name under app/, by the address that each serves. */
function served(name: "page" | "route") {
  const files = sourcesIn("app").filter((file) => path.parse(file).name === name);
  const addressOf = (file: string) =>
    path
      .relative(path.join(ROOT, "app"), path.dirname(file))
      .split(path.sep)
      .filter((part) => !part.startsWith("("));
  return Object.fromEntries(files.map((file) => [`/${addressOf(file).join("/")}`, file]));
}

const PAGES = served("page");

const CALLERS = {
  clerk: site.clerk,
  "school coordinator": site.as("coordinator", "03", ["0021"]),
  coordinator: site.coordinator,
  "district administrator": site.as("administrator", "03"),
  "state administrator": site.administrator,
};

function expectAsDocumented(operation, { headers }: Response) {
  const { paths } = openApiDocument([operation]);
  const { content } = paths[operation.path][operation.method.toLowerCase()].responses[200];
  expect(Object.keys(content)).toContain(headers.get("content-type").split(";")[0]);
}

test("every operation has one handler, and a case below", () => {
  const names = Object.keys(OPERATIONS).sort();
  const handled = HANDLERS.map(({ operation }) =>
    names.find((name) => OPERATIONS[name] === operation),
  );
  expect(handled.sort()).toEqual(names);
  expect(Object.keys(API_CASES).sort()).toEqual(names);
});

test.each(Object.entries(API_CASES))(
  "%s is for those who may, and nobody else",
  async (name, given) => {
    const { least, input, ofDistrict, ofSchool } = given;
    const operation = OPERATIONS[name];
    const statusFor = async (client: ApiClient) => {
      const response = await client.send(operation, input);
      await response.arrayBuffer();
      if (response.ok) expectAsDocumented(operation, response);
      return response.status;
    };

    const signedOut = await statusFor(new ApiClient(site, {}));
    if (least === "anyone") return expect(signedOut).toBe(400);
    expect(signedOut).toBe(401);

    for (const [index, rank] of RANKS.entries()) {
      // A case may name something that is absent or out of date, so that it changes nothing.
      const expected =
        index < RANKS.indexOf(least) ? [403] : ofSchool ? [200, 409] : [200, 404, 409, 422];
      expect(expected, rank).toContain(await statusFor(CALLERS[rank]));
    }
    if (ofDistrict || operation.path.includes("{survey}")) {
      for (const role of ROLES) {
        expect(await statusFor(site.as(role, "20")), `${role} of another district`).toBe(403);
      }
    }
    const elsewhere = await statusFor(site.as("clerk", "03", ["0031"]));
    expect(elsewhere === 403).toBe(least !== "clerk");
    if (!ofSchool) return;
    expect(elsewhere).toBe(least === "clerk" ? 404 : 403);
    expect(await statusFor(site.as("coordinator", "03", ["0031"]))).toBe(404);
  },
);

test("every page and route has a case, and there is no other way in", () => {
  expect(Object.keys(PAGES).sort()).toEqual(Object.keys(PAGE_CASES).sort());
  expect(Object.keys(AUTH_ROUTES).sort()).toEqual(Object.keys(AUTH_CASES).sort());
  expect(Object.keys(served("route")).sort()).toEqual([
    "/api/auth/[...path]",
    "/api/v1/[...path]",
    "/samples/[sample]",
  ]);
  const withActions = ["app", "components", "lib"]
    .flatMap(sourcesIn)
    .filter((file) => /["']use server["']/.test(readFileSync(file, "utf8")));
  expect(withActions).toEqual([]);
});

test("each page is guarded under its own address, and administration is for administrators", () => {
  for (const [address, file] of Object.entries(PAGES)) {
    if (file.includes("(signed-in)"))
      expect(readFileSync(file, "utf8")).toContain(`guardedPage("${address}",`);
    if (address.startsWith("/admin/")) expect(PAGE_CASES[address]).toMatch(/administrator/);
  }
});

// A page is tried without its layout, which Next does not run again as the user moves about.
test.each(Object.entries(PAGE_CASES))("the page %s is open to: %s", async (address, least) => {
  const { default: page } = await import(PAGES[address]);
  // The pages that are open to anyone are tried where there is no user yet.
  vi.stubGlobal("editcycleServices", least === "anyone" ? guardedSite().site : site);
  const isOfSurvey = address.includes("[survey]");
  const outcomeFor = async (client: ApiClient) => {
    request.headers = new Headers(client.headers);
    try {
      await page({
        params: Promise.resolve(isOfSurvey ? { survey: SURVEY } : {}),
        searchParams: Promise.resolve({}),
      });
      return "shown";
    } catch ({ digest, message }) {
      if (digest?.startsWith("NEXT_REDIRECT"))
        return digest.includes("/sign-in") ? "sign in" : "shown";
      return digest?.endsWith(";404") ? "absent" : message;
    }
  };

  expect(await outcomeFor(new ApiClient(site, {}))).toBe(least === "anyone" ? "shown" : "sign in");
  const forRank = (index: number) => (index < RANKS.indexOf(least) ? "absent" : "shown");
  for (const [index, rank] of RANKS.entries())
    expect(await outcomeFor(CALLERS[rank]), rank).toBe(forRank(index));
  // A page holds no record. What it shows comes from the operations, which know the clerk's schools.
  expect(await outcomeFor(site.as("clerk", "03", ["0031"]))).toBe(forRank(0));
  for (const role of ROLES) {
    const inOwnDistrict = await outcomeFor(site.as(role, "03"));
    expect(await outcomeFor(site.as(role, "20")), `${role} of another district`).toBe(
      isOfSurvey ? "absent" : inOwnDistrict,
    );
  }
});

test("the routes of signing in need a session, a POST and one of our own pages", async () => {
  const stranger = new Browser(guardedSite().site);
  for (const [route, status] of Object.entries(AUTH_CASES)) {
    expect((await stranger.send(route)).status, route).toBe(status);
    expect((await stranger.send(route, {}, {})).status, route).toBe(403);
    expect((await stranger.visit(`${ORIGIN}/api/auth/${route}`)).status, route).toBe(404);
  }
  expect((await stranger.visit(`${ORIGIN}/api/auth/callback/oidc`)).status).toBe(404);
});

test("the sample files are the demo's alone", async () => {
  const params = Promise.resolve({ sample: "typical" });
  await expect(samples.GET(new Request(ORIGIN), { params })).rejects.toThrow("404");
});
