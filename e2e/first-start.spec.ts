import { test, type Locator, type Page } from "@playwright/test";
import { expect, expectAccessible, startEmptyServer } from "./fixtures";
import { START_TIMEOUT_MS } from "./support/server";

const PASSWORD = "a long enough password";
const SCHOOL_FILE = [
  "DISTRICT,SCHOOL,SCHOOL_NAME_LONG",
  "03,0021,Heron Point Elementary",
  "03,0041,Limpkin Middle",
].join("\n");

let server: Awaited<ReturnType<typeof startEmptyServer>>;

test.beforeAll(async () => {
  test.setTimeout(START_TIMEOUT_MS);
  server = await startEmptyServer();
});
test.afterAll(() => server.stop());

function step(page: Page, title: string): Locator {
  return page.getByRole("listitem").filter({ hasText: title });
}

/** Follows one of the first steps to the dialog in which it is done. */
async function begin(page: Page, title: string, button: string): Promise<Locator> {
  await step(page, title).getByRole("link").click();
  await page.getByRole("button", { name: button }).click();
  return page.getByRole("dialog");
}

async function finish(page: Page, title: string, button: string): Promise<void> {
  await expectAccessible(page);
  await page.getByRole("dialog").getByRole("button", { name: button }).click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await page.getByRole("link", { name: "All surveys" }).click();
  await expect(step(page, title)).toContainText("Done");
}

test("an empty installation is made ready for a clerk", async ({ page }) => {
  test.slow();

  await test.step("the printed link creates the first administrator", async () => {
    await page.goto(`${server.url}/setup`);
    await expect(page.getByText("Open the whole link that the server printed")).toBeVisible();
    await page.goto(server.setupLink, { waitUntil: "networkidle" });
    await expectAccessible(page);
    await page.getByLabel("Your name").fill("Ada Marsh");
    await page.getByLabel("User name").fill("amarsh");
    await page.getByLabel("Password").fill(PASSWORD);
    await page.getByLabel("One district, cleaning its own data").check();
    await page.getByRole("button", { name: "Create and sign in" }).click();
    await expect(page.getByRole("heading", { name: "First steps" })).toBeVisible();
    await expectAccessible(page);
  });

  await test.step("the school file is imported", async () => {
    const title = "Import the school file";
    const dialog = await begin(page, title, "Import Master School Identification file");
    await dialog.getByLabel("File").setInputFiles({
      name: "schools.csv",
      mimeType: "text/csv",
      buffer: Buffer.from(SCHOOL_FILE),
    });
    await expect(dialog.getByRole("definition")).toHaveText(["2", "2", "0", "0"]);
    await finish(page, title, "Import");
  });

  await test.step("a survey is put on the calendar", async () => {
    const title = "Put a survey on the calendar";
    const dialog = await begin(page, title, "Add a survey");
    await dialog.getByLabel("School year").selectOption("0304");
    await dialog.getByLabel("Cycle starts").fill("2003-10-20");
    await dialog.getByLabel("Cycle ends").fill("2090-11-14");
    await finish(page, title, "Save");
  });

  await test.step("a clerk is added for one school", async () => {
    const dialog = await begin(page, "Add users", "Add a user");
    await dialog.getByLabel("Full name").fill("Rosa Quill");
    await dialog.getByLabel("User name").fill("rquill");
    await dialog.getByLabel("Password").fill(PASSWORD);
    await dialog.getByLabel("District", { exact: true }).selectOption("03");
    await dialog.getByLabel("Reach").selectOption("Only some schools");
    await dialog.getByRole("button", { name: "Add the user" }).click();
    await expect(dialog.getByRole("alert")).toContainText("Choose at least one school");
    await dialog.getByLabel("0041 Limpkin Middle").check();
    await finish(page, "Add users", "Add the user");
  });

  await test.step("the data folder cannot be watched, and the mode can be changed", async () => {
    const dialog = await begin(page, "Choose a folder to watch", "Change how they are taken");
    await dialog.getByLabel("Watched folder").fill("/");
    await dialog.getByRole("button", { name: "Save" }).click();
    await expect(dialog.getByRole("alert")).toContainText("overlaps Editcycle's own data folder");
    await expectAccessible(page);
    await dialog.getByRole("button", { name: "Cancel" }).click();
    await expect(page.getByRole("link", { name: "Approvals" })).toHaveCount(0);
    await page.getByRole("button", { name: "Change the mode" }).click();
    await dialog.getByLabel("The state, or an office").check();
    await dialog.getByRole("button", { name: "Save" }).click();
    await expect(page.getByRole("link", { name: "Approvals" })).toBeVisible();
  });

  await test.step("nothing of the demo is on offer", async () => {
    await page.context().clearCookies();
    await page.goto(`${server.url}/sign-in`, { waitUntil: "networkidle" });
    await expect(page.getByRole("heading", { name: "Sign in" })).toBeVisible();
    await expect(page.getByText(/Enter as|Sample files/)).toHaveCount(0);
    expect((await page.request.get(`${server.url}/samples/typical`)).status()).toBe(404);
    await expectAccessible(page);
  });

  await test.step("the clerk signs in, to their own school alone", async () => {
    await page.getByLabel("User name").fill("rquill");
    await page.getByLabel("Password").fill(PASSWORD);
    await page.getByRole("button", { name: "Sign in" }).click();
    await page.getByLabel("New password").fill("a password of her own");
    await page.getByRole("button", { name: "Continue" }).click();
    await expect(page).toHaveURL(`${server.url}/surveys/03-0304-2`);
    await expect(page.getByRole("link", { name: "Users" })).toHaveCount(0);
    const me = await page.request.get(`${server.url}/api/v1/me`);
    expect(await me.json()).toMatchObject({
      role: "clerk",
      grants: [{ district: "03", schools: ["0041"] }],
    });
  });
});
