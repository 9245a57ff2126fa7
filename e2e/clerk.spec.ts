import type { Locator, Page } from "@playwright/test";
import { authenticate, expect, expectAccessible, test } from "./fixtures";
import { button, numberIn } from "./support/actions";

const SURVEY = "/surveys/03-0304-2";

const queue = (page: Page): Locator => page.getByRole("list", { name: "Findings" });
const findings = (page: Page): Locator => page.getByRole("region", { name: "Findings" });
const tally = (page: Page): Locator => page.getByText(/^[\d,]+ findings?( on |$)/);
const toast = (page: Page, text: string | RegExp): Locator =>
  page.getByRole("status").filter({ hasText: text });

/** Opens the first record that breaks a rule, and says how many do. */
async function openFirst(page: Page, format: string, rule: string): Promise<number> {
  await page.goto(`${SURVEY}/queue?format=${format}&rule=${rule}`);
  const count = await numberIn(tally(page));
  await queue(page).getByRole("link").first().click();
  await expect(findings(page)).toBeVisible();
  return count;
}

async function save(page: Page): Promise<void> {
  await page.keyboard.press("Control+s");
  await button(page.getByRole("dialog"), "Save").click();
}

/** Counts once: a check that retried would pass as soon as the toast expired. */
async function expectNoAlarm(page: Page): Promise<void> {
  expect(await toast(page, "is not saved").count()).toBe(0);
}

test.beforeEach(({ page }) => authenticate(page, "clerk"));

test("corrects ten errors in a row with the keyboard alone", async ({ page }) => {
  await page.goto(SURVEY);
  const { keyboard } = page;
  await expect(page.getByRole("list", { name: "Totals" })).toBeVisible();
  await keyboard.press("Control+k");
  await keyboard.type("benefits rule 7");
  const choice = page.getByRole("menuitem").first();
  await expect(choice).toHaveText(/Staff Benefits rule 7/);
  // The box names its choice only after a pause in the typing.
  await expect(page.locator(":focus")).toHaveAttribute(
    "aria-activedescendant",
    (await choice.getAttribute("id"))!,
  );
  await expectAccessible(page);
  await keyboard.press("Enter");
  await expect(queue(page).getByRole("link").first()).toBeFocused();
  const before = await numberIn(tally(page));
  await keyboard.press("j");
  await expect(queue(page).getByRole("link").nth(1)).toBeFocused();
  await keyboard.press("Enter");

  for (let corrected = 0; corrected < 10; corrected++) {
    await expect(findings(page).getByRole("button", { name: /^Use / })).toBeVisible();
    const address = page.url();
    await keyboard.press("Alt+a");
    await expect(findings(page)).toContainText("Corrected, not yet saved");
    await keyboard.press("Enter");
    await expect(button(page.getByRole("dialog"), "Save")).toBeFocused();
    await keyboard.press("Enter");
    await expect(page).not.toHaveURL(address);
  }

  await expect(findings(page)).not.toContainText("Corrected");
  await keyboard.press("Alt+q");
  await expect(tally(page)).toHaveText(`${before - 10} findings`);
  await expectAccessible(page);
});

test("a reject rule refuses the save as it is typed, and keeps what was typed", async ({
  page,
}) => {
  await openFirst(page, "staff-demographic", "9");
  await expectAccessible(page);
  const born = page.getByRole("textbox", { name: "Birth Date" });
  await born.fill("2/31/1970");
  await page.keyboard.press("Enter");
  await expect(findings(page)).toBeFocused();
  await expect(born).toHaveValue("2/31/1970");
  await expect(born).toHaveAttribute("aria-invalid", "true");
  await expectAccessible(page);

  await born.fill("2/28/1960");
  await page.keyboard.press("Control+s");
  await expect(page.getByRole("dialog")).toContainText("02/28/1960");
  await expectAccessible(page);
  await button(page.getByRole("dialog"), "Save").click();
  await expect(toast(page, /^Saved/)).toContainText(/Clears \d+ findings: .*Staff Payroll 50/);
  await expect(page.getByRole("list", { name: "History" })).toContainText("Demo Clerk");
});

test("a suggestion for a field far down the form is in view beside it", async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await openFirst(page, "staff-payroll", "25");
  const zip = page.getByRole("textbox", { name: /Zip Code/ });
  await expect(zip).toBeInViewport();
  await expect(page.getByRole("note", { name: "What to correct" })).toContainText("Rule 25. Zip");
  const repeated = button(page, /^Use /).last();
  await expect(repeated).toBeInViewport();
  await repeated.click();
  await expect(zip).toHaveValue(/^\d{5}0000$/);
  await expect(zip).toBeFocused();
});

test("what was typed outlasts a link and the Back button, until it is reverted", async ({
  page,
}) => {
  await openFirst(page, "staff-demographic", "10");
  const name = page.getByRole("textbox", { name: "First Name" });
  await name.fill("Typed");
  await page.getByRole("link", { name: "Dashboard" }).click();
  await button(toast(page, "is not saved"), "Go back").click();
  await expect(name).toHaveValue("Typed");

  await page.goBack();
  await button(toast(page, "is not saved"), "Dismiss").click();
  await page.goForward();
  await expect(name).toHaveValue("Typed");
  await page.keyboard.press("Alt+r");
  await page.getByRole("link", { name: "Dashboard" }).click();
  await expect(page.getByRole("table", { name: "Error rates by school" })).toBeVisible();
  await expectNoAlarm(page);
});

test("saving while a list of codes is open hides nothing for good, and keeps the focus", async ({
  page,
}) => {
  await openFirst(page, "staff-payroll", "25");
  await page.getByRole("textbox", { name: /Zip Code/ }).fill("324014444");
  const type = page.getByRole("combobox", { name: /Employee Type/ });
  // The scroll that brings the field into view may come late, and close its list.
  await expect(async () => {
    await type.press("ArrowDown");
    await expect(page.getByRole("listbox")).toBeInViewport({ timeout: 1000 });
  }).toPass();
  await page.keyboard.press("Control+s");
  await button(page.getByRole("dialog"), "Cancel").click();
  await expect(type).toBeFocused();
  await expect(page.getByRole("link", { name: "Skip to the page" })).toBeAttached();
  await expect(page.locator("body > [aria-hidden]")).toHaveCount(0);
});

test("a finding that follows from a rejected record leads to that record", async ({ page }) => {
  await openFirst(page, "staff-payroll", "50");
  await page.getByRole("link", { name: "rejected Staff Demographic record" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Rejected");
  await expect(page.getByText(/^Staff Demographic ·/)).toBeVisible();
});

test("a duplicate is shown beside its twin, discarded, and brought back", async ({ page }) => {
  const count = await openFirst(page, "staff-payroll", "43");
  await expect(page.getByRole("table", { name: "The two records" })).toBeVisible();
  await expectAccessible(page);
  await button(page, "Discard this one").click();
  await button(page.getByRole("dialog"), "Discard").click();
  await expect(toast(page, "Discarded")).toBeVisible();

  await page.getByRole("link", { name: "Work queue", exact: true }).click();
  await expect(tally(page)).toHaveText(`${count - 1} findings`);
  await button(toast(page, "Discarded"), "Undo").click();
  await expect(tally(page)).toHaveText(`${count} findings`);
});

test("the second of two people on one record sees both versions", async ({ page, otherPage }) => {
  await openFirst(page, "staff-payroll", "25");
  await page.getByRole("textbox", { name: /Zip Code/ }).fill("324011111");

  await authenticate(otherPage, "coordinator");
  await otherPage.goto(page.url());
  await otherPage.getByRole("textbox", { name: /Zip Code/ }).fill("324012222");
  await save(otherPage);

  await expect(page.getByText("Demo Coordinator changed this record")).toBeVisible();
  await expect(page.getByRole("table", { name: "Both versions" })).toContainText(
    /324012222.*324011111/,
  );
  await expectAccessible(page);
  await expect(button(page, "Merge")).toBeDisabled();
  await page.getByRole("radio", { name: /^Your .*Zip Code/ }).check();
  await button(page, "Merge").click();
  await save(page);
  await expect(otherPage.getByRole("textbox", { name: /Zip Code/ })).toHaveValue("324011111");
});

test("typing left for another page is merged with a save made meanwhile, and a field put back is not", async ({
  page,
  otherPage,
}) => {
  await openFirst(page, "staff-demographic", "10");
  const address = page.url();
  const name = (on: Page, part: string): Locator =>
    on.getByRole("textbox", { name: `${part} Name` });
  await page.keyboard.press("Alt+a");
  const first = await name(page, "First").inputValue();
  await name(page, "First").fill("Slip");
  await name(page, "First").fill(first);
  await name(page, "Last").fill("Mine");
  await page.keyboard.press("Alt+q");
  await expect(queue(page)).toBeVisible();

  await authenticate(otherPage, "coordinator");
  await otherPage.goto(address);
  await button(findings(otherPage), /^Use /).click();
  await name(otherPage, "First").fill("Theirs");
  await save(otherPage);
  await expect(toast(otherPage, /^Saved/)).toBeVisible();

  await page.goBack();
  await button(page, "Merge").click();
  await expect(page.locator("input:focus")).toHaveCount(1);
  await save(page);
  await expect(name(otherPage, "Last")).toHaveValue("Mine");
  await expect(name(otherPage, "First")).toHaveValue("Theirs");
});

test("a record moved out of the clerk's schools is warned of, and leaves no dead form", async ({
  page,
  otherPage,
}) => {
  await openFirst(page, "staff-demographic", "52");
  const address = page.url();
  await authenticate(otherPage, "clerk");
  await otherPage.goto(address);
  await expect(findings(otherPage)).toBeVisible();

  const school = page.getByRole("combobox", { name: /^School Number/ });
  const { grants } = await (await page.request.get("/api/v1/me")).json();
  const schools = await (await page.request.get("/api/v1/districts/03/schools")).json();
  const other = schools.find((each) => !grants[0].schools.includes(each.school));
  await school.fill(other.name);
  await expect(page.getByRole("option")).toHaveCount(1);
  await page.keyboard.press("Enter");
  await expect(school).toHaveValue(other.school);
  await expect(page.getByRole("listbox")).toHaveCount(0);
  await page.keyboard.press("Control+s");
  await expect(page.getByRole("dialog")).toContainText(
    `School ${other.school} is not one of yours`,
  );
  await button(page.getByRole("dialog"), "Save").click();
  await expect(page).not.toHaveURL(address);
  await expect(otherPage.getByText("moved to another school")).toBeVisible();
  await expect(button(otherPage, /^Save/)).toHaveCount(0);

  await button(toast(page, "now outside your schools"), "Undo").click();
  await expect(findings(otherPage)).toBeVisible();
});

test("someone else's save of another record fetches the totals, and not the open record", async ({
  page,
  otherPage,
}) => {
  await openFirst(page, "staff-demographic", "10");
  const mine = page.url();
  await authenticate(otherPage, "coordinator");
  await openFirst(otherPage, "staff-payroll", "25");
  await otherPage.getByRole("textbox", { name: /Zip Code/ }).fill("324013333");

  const asked = new Set<string>();
  page.on("request", (request) => asked.add(new URL(request.url()).pathname));
  const totals = page.waitForResponse(`**/api/v1${SURVEY}/state`);
  await save(otherPage);
  await totals;
  await page.waitForResponse(/\/activity\?/);
  const record = `/api/v1${new URL(mine).pathname}`;
  expect([...asked].filter((path) => path.startsWith("/api/v1/surveys")).sort()).toEqual([
    `/api/v1${SURVEY}/activity`,
    `${record}/funding`,
    `/api/v1${SURVEY}/state`,
  ]);
});

test("a save waits for the choice between two versions, and a new name raises no alarm", async ({
  page,
  otherPage,
}) => {
  await openFirst(page, "staff-demographic", "10");
  await page.keyboard.press("Alt+a");
  await authenticate(otherPage, "coordinator");
  await otherPage.goto(page.url());
  await button(findings(otherPage), /^Use /).click();
  await otherPage.getByRole("textbox", { name: "First Name" }).fill("Renamed");
  await save(otherPage);

  await expect(page.getByText("Demo Coordinator changed this record")).toBeVisible();
  await page.keyboard.press("Control+s");
  await button(page, "Take theirs").click();
  await expect(page.getByRole("textbox", { name: "First Name" })).toHaveValue("Renamed");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expectNoAlarm(page);
});

test("a bulk fix is previewed, applied as one change, and undone from the history", async ({
  page,
}) => {
  await page.goto(`${SURVEY}/queue?format=staff-experience&rule=5`);
  const before = await numberIn(tally(page));
  await button(page, "Bulk fix").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Offer this fix again").check();
  await button(dialog, "Preview").click();
  const apply = button(dialog, /^Change \d+ records$/);
  const changed = await numberIn(apply);
  await expectAccessible(page);
  await apply.click();
  await expect(tally(page)).toHaveText(`${before - changed} findings`);

  await page.getByRole("link", { name: "History" }).click();
  await page
    .getByRole("row", { name: /Bulk fix/ })
    .getByRole("button", { name: /^Undo/ })
    .click();
  await expect(toast(page, "Undone")).toBeVisible();
  await expectAccessible(page);
  await page.goBack();
  await expect(tally(page)).toHaveText(`${before} findings`);
  await expect(
    page.getByText(`A saved fix fits ${changed} Staff Experience records`),
  ).toBeVisible();
});

test("an exception accepted with a note leaves the queue", async ({ page }) => {
  const count = await openFirst(page, "staff-demographic", "52");
  await button(page, "Accept with a note").click();
  await page.getByLabel("Why are these values right?").fill("Came over with a merged school.");
  await expectAccessible(page);
  await button(page, "Accept").click();
  await expect(findings(page)).toContainText("“Came over with a merged school.” Demo Clerk");
  await expect(page.locator("input:focus")).toHaveCount(1);
  await page.keyboard.press("Alt+q");
  await expect(tally(page)).toHaveText(`${count - 1} findings`);
});

test("a missing related record is added with its keys filled in", async ({ page }) => {
  await openFirst(page, "staff-payroll", "60");
  const add = page.getByRole("link", { name: "Add the Staff Experience record" }).first();
  await expect(add).toBeFocused();
  await add.click();
  await page.getByRole("combobox", { name: /Experience Type/ }).fill("district");
  await page.getByRole("option").first().click();
  await page.getByRole("textbox", { name: /Experience Length/ }).fill("4");
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await expect(toast(page, "Added the record")).toContainText("Staff Payroll 60");

  await page.getByRole("link", { name: "See all" }).click();
  await expect(page.getByRole("heading", { name: "Staff Experience" })).toBeVisible();
  await expect(page.getByRole("heading", { name: "Staff Payroll" })).toBeVisible();
  await expectAccessible(page);
});

test("finds a person by name, and browses a format by its screen code", async ({ page }) => {
  await openFirst(page, "staff-demographic", "32");
  const [name = ""] =
    /^[^,]+, \w+/.exec(await page.getByRole("heading", { level: 1 }).innerText()) ?? [];
  await page.keyboard.press("Control+k");
  await page.keyboard.type(name.toLowerCase());
  await page.getByRole("menuitem", { name: /^Find a person/ }).click();
  await expect(page.getByLabel("Name or identifier")).toHaveValue(name.toLowerCase());
  await expect(page.getByRole("link", { name }).first()).toBeVisible();
  await expectAccessible(page);

  await page.keyboard.press("Control+k");
  await page.keyboard.type("payr");
  await expect(page.getByRole("menuitem").first()).toHaveText(/Browse Staff Payroll/);
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/format=staff-payroll/);
  await page
    .getByRole("table", { name: /Payroll/ })
    .getByRole("link")
    .first()
    .click();
  await expect(page.getByText(/^Staff Payroll ·/)).toBeVisible();
  const first = await page.getByRole("heading", { level: 1 }).innerText();
  await page.keyboard.press("Alt+n");
  await expect(page.getByRole("heading", { level: 1 })).not.toHaveText(first);
  await expect(page.getByText(/^Staff Payroll ·/)).toBeVisible();
  await page.keyboard.press("Alt+p");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(first);
});

test("an unexpected failure shows its reference, and keeps what was typed", async ({ page }) => {
  await openFirst(page, "staff-payroll", "25");
  const failure = {
    code: "unexpected",
    message: "Something went wrong. The reference is 7F3A-91C2.",
    reference: "7F3A-91C2",
  };
  await page.route("**/records/*", (route) =>
    route.request().method() === "GET"
      ? route.fallback()
      : route.fulfill({ status: 500, json: { error: failure } }),
  );
  const zip = page.getByRole("textbox", { name: /Zip Code/ });
  await zip.fill("324013333");
  await save(page);
  await expect(findings(page).getByRole("alert")).toContainText(failure.reference);
  await expect(zip).toHaveValue("324013333");
});
