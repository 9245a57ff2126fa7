import { test as base, expect, type Page } from "@playwright/test";
import { LAST_SURVEY_COOKIE } from "@/components/shell/last-survey";
import type { SampleId } from "@/lib/demo/sample-files";
import type { Role } from "@/lib/domain/access/roles";
import { copyOfDemo, demoPassword, emptyFolder } from "./support/demo-template";
import { START_TIMEOUT_MS, startServer, type Server } from "./support/server";

export { expectAccessible } from "./support/accessibility";
export { expect };

interface TestFixtures {
  /** What pages threw and did not catch. Any entry fails the test. */
  pageErrors: string[];
  /** A page with cookies of its own, for a second user at the same time. */
  otherPage: Page;
}

interface WorkerFixtures {
  /** The demo server of a spec file. Its tests share the data, and run in order. */
  serverFor: (specFile: string) => Promise<Server>;
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  serverFor: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
    async ({}, use) => {
      let current: { specFile: string; server: Server } | undefined;
      await use(async (specFile) => {
        if (current?.specFile !== specFile) {
          await current?.server.stop();
          current = { specFile, server: await startServer("demo", await copyOfDemo()) };
        }
        return current.server;
      });
      await current?.server.stop();
    },
    { scope: "worker" },
  ],

  baseURL: [
    async ({ serverFor }, use, testInfo) => {
      const server = await serverFor(testInfo.file);
      await use(server.url);
      if (testInfo.status !== testInfo.expectedStatus) {
        await testInfo.attach("server output", { body: server.output() });
      }
    },
    { scope: "test", timeout: START_TIMEOUT_MS },
  ],

  pageErrors: [
    async ({ context }, use) => {
      const errors: string[] = [];
      context.on("weberror", (event) => errors.push(String(event.error())));
      await use(errors);
      expect(errors, "uncaught errors in the page").toEqual([]);
    },
    { auto: true },
  ],

  otherPage: async ({ browser, pageErrors }, use) => {
    const context = await browser.newContext();
    context.on("weberror", (event) => pageErrors.push(String(event.error())));
    await use(await context.newPage());
    await context.close();
  },
});

const STAFF_SURVEY = "03-0304-2";

/** Gives the page a session of one of the demo's users, in place of any other, and opens nothing. */
export async function authenticate(page: Page, role: Role, survey = STAFF_SURVEY): Promise<void> {
  await page.context().clearCookies();
  const { origin } = new URL((await page.request.get("/api/health")).url());
  await page.context().addCookies([{ name: LAST_SURVEY_COOKIE, value: survey, url: origin }]);
  const request = { headers: { origin }, data: { username: role, password: demoPassword() } };
  await expect(await page.request.post("/api/auth/sign-in/username", request)).toBeOK();
}

/** An administrator ends on the list of surveys, and anyone else on this survey's dashboard. */
export async function signIn(page: Page, role: Role, survey = STAFF_SURVEY): Promise<void> {
  await authenticate(page, role, survey);
  await page.goto(role === "administrator" ? "/surveys" : `/surveys/${survey}`);
  // What is done before the script has taken over the page is lost. It then calls the API.
  await page.waitForFunction(() =>
    performance.getEntriesByType("resource").some(({ name }) => name.includes("/api/v1/")),
  );
}

/** One of the demo's sample files, in the form that `setInputFiles` takes. */
export async function sampleFile(
  page: Page,
  id: SampleId,
): Promise<{ name: string; mimeType: string; buffer: Buffer }> {
  const response = await page.request.get(`/samples/${id}`);
  await expect(response).toBeOK();
  const { "content-disposition": disposition = "", "content-type": mimeType = "" } =
    response.headers();
  const name = /filename="(.+)"/.exec(disposition)?.[1] ?? id;
  return { name, mimeType, buffer: await response.body() };
}

/** A real installation with no users yet. The caller stops it. */
export async function startEmptyServer(): Promise<Server & { setupLink: string }> {
  const server = await startServer("serve", await emptyFolder());
  const setupLink = /first administrator at (\S+)/.exec(server.output())?.[1];
  if (setupLink) return { ...server, setupLink };
  await server.stop();
  throw new Error(`The server printed no set-up link:\n${server.output()}`);
}
