import type { Locator, Page } from "@playwright/test";
import { authenticate, expect, expectAccessible, signIn, test } from "./fixtures";

const SURVEY = "03-0304-2";

async function openDialog(page: Page, button: string | RegExp): Promise<Locator> {
  await page.getByRole("button", { name: button }).click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toBeVisible();
  await expectAccessible(page);
  return dialog;
}

async function submit(dialog: Locator, button: string): Promise<void> {
  await dialog.getByRole("button", { name: button, exact: true }).click();
}

async function signInWith(page: Page, username: string, password: string): Promise<void> {
  await page.goto("/sign-in");
  await page.getByLabel("User name").fill(username);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
}

test.beforeEach(({ page }) => authenticate(page, "administrator"));

test("sees every district at a glance, also on a phone", async ({ page }) => {
  await page.goto("/surveys");
  const districts = page.getByRole("table", { name: "Districts in 2003-04 survey 2" });
  await expect(districts.getByRole("link", { name: /Tupelo/ })).toBeVisible();
  await expectAccessible(page);

  await page.setViewportSize({ width: 375, height: 700 });
  const errors = districts.getByRole("row", { name: /Sabal/ }).getByRole("cell").nth(1);
  await districts.evaluate((table) => table.scrollIntoView());
  await expect(errors).toBeInViewport({ ratio: 1 });
  await errors.getByRole("link").click();
  await expect(page).toHaveURL(`/surveys/${SURVEY}/queue?kind=error`);
});

test("approves one request and declines another", async ({ page, otherPage, baseURL }) => {
  await page.goto("/surveys");
  await signIn(otherPage, "coordinator");
  for (const format of ["staff-payroll", "staff-benefits"]) {
    const data = { format, kind: "retransmission", reason: "The export ran a day early." };
    const headers = { origin: baseURL ?? "" };
    await expect(
      await otherPage.request.post(`/api/v1/surveys/${SURVEY}/approvals`, { data, headers }),
    ).toBeOK();
  }
  const request = (format: string): Locator =>
    page.getByRole("listitem").filter({ hasText: `Second initial file: ${format}` });

  await page.reload();
  await request("Staff Payroll").getByRole("button", { name: "Approve" }).click();
  await expect(page.getByRole("heading", { name: "1 request waiting" })).toBeVisible();

  await page.getByRole("link", { name: /^Approvals/ }).click();
  await expect(request("Staff Payroll")).toContainText("Approved, not yet used");
  await expectAccessible(page);
  await request("Staff Benefits").getByRole("button", { name: "Decline" }).click();
  await expect(request("Staff Benefits")).toContainText("Declined");
  await expect(page.getByText("No request is waiting")).toBeVisible();
});

test("puts a survey on the calendar, keeping what was typed when a date is wrong", async ({
  page,
}) => {
  await page.goto("/admin/calendar");
  await expect(page.getByRole("table")).toBeVisible();
  await expectAccessible(page);
  const dialog = await openDialog(page, "Add a survey");
  await dialog.getByLabel("School year").selectOption("0304");
  await dialog.getByLabel("Cycle starts").fill("2090-08-02");
  await dialog.getByLabel("Cycle ends").fill("2090-08-01");
  await submit(dialog, "Save");
  await expect(dialog.getByRole("alert")).toContainText("survey 2 is already on the calendar");

  await dialog.getByLabel("Survey", { exact: true }).selectOption("5");
  await submit(dialog, "Save");
  await expect(dialog.getByLabel("Cycle ends")).toHaveAccessibleDescription(
    "The cycle cannot end before it starts.",
  );
  await dialog.getByLabel("Cycle ends").fill("2090-08-27");
  await submit(dialog, "Save");
  const row = page.getByRole("row", { name: /2003-04 survey 5/ });
  await expect(row).toContainText("Opens 08/02/2090");

  await openDialog(page, "Change dates of 2003-04 survey 5");
  await dialog.getByLabel("From").fill("08:00");
  await dialog.getByLabel("Until").fill("20:00");
  await submit(dialog, "Save");
  await expect(row).toContainText("8:00 AM to 8:00 PM");

  await submit(await openDialog(page, "Open now: 2003-04 survey 5"), "Open the cycle");
  await expect(row).toContainText("days left");
});

test("previews a reference file before importing it", async ({ page }) => {
  await page.goto("/admin/reference-files");
  await expect(page.getByRole("table", { name: "School file" })).toContainText("Supplied");
  await expectAccessible(page);
  const dialog = await openDialog(page, "Replace Master School Identification file");
  const choose = (text: string): Promise<void> =>
    dialog
      .getByLabel("File")
      .setInputFiles({ name: "schools.csv", mimeType: "text/csv", buffer: Buffer.from(text) });

  await choose("COLOUR,SIZE\nred,4\n");
  await expect(dialog.getByRole("alert")).toContainText("DISTRICT");
  await choose("DISTRICT,SCHOOL,SCHOOL_NAME_LONG\n03,7777,Heron Point Elementary\n");
  await expect(dialog.getByText(/rows that it lacks will be removed/)).toBeVisible();
  await expectAccessible(page);
  await submit(dialog, "Cancel");

  await page.reload();
  await expect(page.getByRole("table", { name: "School file" })).toContainText(
    "invented-schools.csv",
  );
});

test("adds a user, changes them, sets their password and disables them", async ({
  page,
  otherPage,
}) => {
  await page.goto("/admin/users");
  await expect(page.getByRole("table")).toBeVisible();
  await expectAccessible(page);
  const dialog = await openDialog(page, "Add a user");
  await dialog.getByLabel("Full name").fill("Rosa Quill");
  await dialog.getByLabel("User name").fill("clerk");
  await dialog.getByLabel("Password").fill("a first password");
  await dialog.getByLabel("District", { exact: true }).selectOption("20");
  await submit(dialog, "Add the user");
  await expect(dialog.getByRole("alert")).toHaveText("There is already a user called clerk.");
  await dialog.getByLabel("User name").fill("rquill");
  await submit(dialog, "Add the user");

  await openDialog(page, "Change Rosa Quill");
  await dialog.getByLabel("Role").selectOption("coordinator");
  await submit(dialog, "Save");
  const row = page.getByRole("row", { name: /Rosa Quill/ });
  await expect(row).toContainText("Coordinator");

  await openDialog(page, "Set password of Rosa Quill");
  await dialog.getByLabel("Temporary password").fill("a second password");
  await submit(dialog, "Set the password");
  await expect(dialog).toBeHidden();
  await signInWith(otherPage, "rquill", "a second password");
  await otherPage.getByLabel("New password").fill("a password of her own");
  await otherPage.getByRole("button", { name: "Continue" }).click();
  await expect(otherPage).toHaveURL("/surveys/20-0304-2");

  await submit(await openDialog(page, "Disable Rosa Quill"), "Disable");
  await expect(row).toContainText("Disabled");
  await otherPage.reload();
  await expect(otherPage).toHaveURL(/sign-in/);
});

test("an old form does not give back a role that was taken away", async ({ page, otherPage }) => {
  await page.goto("/admin/users");
  await (await openDialog(page, "Change Rosa Quill")).getByLabel("Full name").fill("Rosa Penn");

  await authenticate(otherPage, "administrator");
  await otherPage.goto("/admin/users");
  const theirs = await openDialog(otherPage, "Change Rosa Quill");
  await theirs.getByLabel("Role").selectOption("clerk");
  await submit(theirs, "Save");
  await expect(theirs).toBeHidden();

  const merging = page.getByRole("dialog", { name: /^Merge/ });
  await submit(page.getByRole("dialog"), "Save");
  await submit(merging, "Cancel");
  await expect(page.getByLabel("Full name")).toHaveValue("Rosa Penn");
  await submit(page.getByRole("dialog"), "Save");
  await expect(merging.getByRole("row", { name: /^Role/ })).toContainText(
    /Coordinator.*Clerk kept/,
  );
  await expectAccessible(page);
  await submit(merging, "Merge and save");
  await expect(page.getByRole("row", { name: /Rosa Penn/ })).toContainText("Clerk");
});

test("makes a key that works until it is revoked", async ({ page, request }) => {
  await page.goto("/admin/keys");
  const dialog = await openDialog(page, "Make a key");
  await dialog.getByLabel("Used for").fill(" ");
  await dialog.getByLabel("District").selectOption("03");
  await submit(dialog, "Make the key");
  await expect(dialog.getByRole("alert")).toHaveText("Used for: Say what the key is for.");
  await expect(dialog.getByLabel("Used for")).toBeFocused();
  await dialog.getByLabel("Used for").fill("Nightly export");
  await submit(dialog, "Make the key");
  const key = await dialog.getByRole("textbox", { name: "Key" }).inputValue();
  await page.keyboard.press("Escape");
  await expect(dialog.getByRole("textbox", { name: "Key" })).toBeFocused();
  await expectAccessible(page);
  await submit(dialog, "Done");
  await expect(page.getByRole("row", { name: /Nightly export/ })).toContainText("Active");
  await expectAccessible(page);
  expect(await page.content()).not.toContain(key);

  const headers = { authorization: `Bearer ${key}` };
  await expect(await request.get("/api/v1/me", { headers })).toBeOK();
  await submit(await openDialog(page, "Revoke Nightly export"), "Revoke");
  await expect(page.getByRole("row", { name: /Nightly export/ })).toContainText("Revoked");
  expect((await request.get("/api/v1/me", { headers })).status()).toBe(401);
});

test("reads each table on a phone without scrolling sideways", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  for (const screen of ["users", "calendar", "reference-files", "retention", "audit-log"]) {
    await page.goto(`/admin/${screen}`);
    const { x, width } = (await page.getByRole("table").first().boundingBox())!;
    expect(x + width, screen).toBeLessThanOrEqual(390);
  }
  await expectAccessible(page);
});

test("broadcasts a message and takes it down", async ({ page, otherPage }) => {
  const text = "The server restarts on Friday at six.";
  await page.goto("/admin/messages");
  const dialog = await openDialog(page, "Post a message");
  await dialog.getByLabel("Message").fill(text);
  await submit(dialog, "Post");
  await expect(page.getByRole("table")).toContainText(text);
  await expectAccessible(page);

  await signIn(otherPage, "clerk");
  await expect(otherPage.getByText(text)).toBeVisible();
  await page.getByRole("button", { name: "Take down" }).click();
  await expect(page.getByText(text)).toHaveCount(0);
});

test("closes the cycle, having been told what that does", async ({ page }) => {
  await page.goto("/admin/calendar");
  const dialog = await openDialog(page, "Close now: 2003-04 survey 2");
  await expect(dialog).toContainText(/Still in error: \d+ records in 2 districts/);
  await expect(dialog).toContainText("On-line changes stop");
  await submit(dialog, "Close the cycle");
  await expect(page.getByRole("row", { name: /2003-04 survey 2/ })).toContainText("Closed");

  await page.goto(`/surveys/${SURVEY}/history`);
  await expect(page.getByText("Closed the cycle")).toBeVisible({ timeout: 60_000 });
});
