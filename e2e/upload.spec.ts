import type { Locator, Page } from "@playwright/test";
import { authenticate, expect, expectAccessible, sampleFile, test } from "./fixtures";
import { button, chooseFiles, type Upload } from "./support/actions";

const BENEFITS = "DPS03.GU.F61031.Y03043";
const HEADINGS = `Social Security Number,"Selected Benefits, Type","Selected Benefits, Value","Selected Benefits, Frequency",Transaction Code`;

function textFile(name: string, lines: string[]): Upload {
  return { name, mimeType: "text/plain", buffer: Buffer.from(lines.join("\r\n")) };
}

/** A survey 3 Staff Benefits record. */
function benefit(ssn: string, type: string): string {
  return `03${ssn} 30304${type}  00012500A1200`.padEnd(80);
}

const row = (page: Page, name: string): Locator =>
  page.getByRole("listitem", { name, exact: true });
const results = (page: Page): Locator => page.getByRole("region", { name: "Results" });

test.describe.configure({ mode: "serial" });

test.beforeEach(async ({ page }) => {
  await authenticate(page, "coordinator");
  await page.goto("/upload");
});

test("an unreadable file says what it appears to be, and cannot be sent", async ({ page }) => {
  await expectAccessible(page);
  await chooseFiles(page, await sampleFile(page, "unreadable"));
  await expect(row(page, "payroll.txt").getByRole("alert")).toContainText("PDF");
  await expect(button(page, "Submit")).toHaveCount(0);
  await expectAccessible(page);
});

test("a transfer that breaks off says so, and can be tried again", async ({ page }) => {
  await page.route("**/api/v1/uploads?*", (route) => route.abort(), { times: 1 });
  await chooseFiles(page, textFile(BENEFITS, [benefit("100000001", "A")]));
  await expect(row(page, BENEFITS)).toContainText("Upload incomplete");
  await button(page, "Try again").click();
  await expect(row(page, BENEFITS)).toContainText("Ready");
});

test("the same name again uses the new content and clears the old results", async ({ page }) => {
  await chooseFiles(page, textFile(BENEFITS, [benefit("100000001", "Z")]));
  await button(page, "Try it first").click();
  await expect(results(page)).toContainText("1 record read: 0 accepted, 1 rejected");
  await expect(results(page)).toContainText("Would be held");
  await expect(results(page)).toBeFocused();
  await expectAccessible(page);

  await chooseFiles(
    page,
    textFile(BENEFITS, [benefit("100000001", "A"), benefit("100000002", "B")]),
  );
  await expect(results(page)).toHaveCount(0);
  await button(page, "Try it first").click();
  await expect(results(page)).toContainText("2 records read: 2 accepted, 0 rejected");
});

test("files of two surveys cannot go together, and a survey stated for both is checked", async ({
  page,
}) => {
  const batch = await sampleFile(page, "batch");
  await chooseFiles(page, batch, await sampleFile(page, "held"));
  await expect(page.getByText("These files belong to different surveys")).toBeVisible();
  await expect(button(page, "Submit")).toHaveCount(0);
  await expectAccessible(page);

  await page.getByRole("combobox", { name: "Survey", exact: true }).last().selectOption("3");
  await expect(row(page, batch.name)).toContainText(
    "was sent for survey 3, but its records are for survey 2",
  );
});

test("a spreadsheet's own headings are matched once, and then remembered", async ({ page }) => {
  const headings = HEADINGS.replace("Social Security Number", "Badge").replace(
    "Transaction Code",
    "Transaction Code,Desk",
  );
  const sheet = textFile(`${BENEFITS}.csv`, [headings, "100000001,A,$125.00,12.00,A,North"]);
  await chooseFiles(page, sheet);
  await expect(row(page, sheet.name)).toContainText("Needs an answer");
  await expect(button(page, "Submit")).toBeDisabled();
  await expectAccessible(page);

  await page.getByLabel("Badge holds").selectOption({ label: "Social Security Number" });
  await page.getByLabel("Desk holds").selectOption({ label: "Leave this column out" });
  await button(page, "Use these columns").click();
  await button(page, "Try it first").click();
  await expect(results(page)).toContainText("1 accepted, 0 rejected");

  await chooseFiles(page, { ...sheet, name: `${BENEFITS}.again.csv` });
  await expect(row(page, `${BENEFITS}.again.csv`)).toContainText("Ready");

  const again = row(page, `${BENEFITS}.again.csv`);
  await again.getByText("“Badge” is Social Security Number; “Desk” is left out").click();
  await expectAccessible(page);
  await again.getByLabel("Badge holds").selectOption({ label: "Leave this column out" });
  await button(again, "Use these columns").click();
  await expect(again).toContainText('has no column for "Social Security Number"');
  await expect(again).toContainText("“Badge” is left out");
});

test("a question that arises only in the edit is put beside its file", async ({ page }) => {
  // This sheet names no year, so its values are first read when the job runs.
  const sheet = textFile("benefits.csv", [HEADINGS, "100000001,A,125,12.00,A"]);
  await chooseFiles(page, await sampleFile(page, "held"), sheet);
  await expect(row(page, sheet.name)).toContainText("Ready");
  await button(page, "Try it first").click();
  await expect(row(page, sheet.name)).toContainText("What does 125 mean");
  await expectAccessible(page);

  await page.getByRole("radio", { name: "amounts are as written" }).check();
  await button(page, "Read it this way").click();
  await button(page, "Try it first").click();
  await expect(row(page, "Staff Benefits")).toContainText("Would load");
});

test("zero bytes wipe nothing, and can be declared as nothing to report", async ({ page }) => {
  await chooseFiles(page, textFile(BENEFITS, []));
  await expect(row(page, BENEFITS)).toContainText("This file has no records");
  await expect(button(page, "Submit")).toHaveCount(0);
  await button(page, /^Nothing to report/).click();
  await expectAccessible(page);
  await button(page, "Declare nothing to report").click();
  await expect(page.getByText("Staff Benefits has nothing to report")).toBeVisible();
  await expect(row(page, BENEFITS)).toHaveCount(0);
});

test("a held file loads only by choice, and the very same file is known again", async ({
  page,
}) => {
  const held = await sampleFile(page, "held");
  await chooseFiles(page, held);
  await expect(page.getByRole("radio", { name: "Initial file" })).toBeChecked();
  await button(page, "Submit").click();
  await expect(results(page)).toContainText("1 file held");
  await expectAccessible(page);

  const chooser = page.waitForEvent("filechooser");
  await button(page, "Send it again").click();
  await (await chooser).setFiles(held);
  await expect(row(page, held.name)).toContainText(
    "the very same file that Demo Coordinator first sent on",
  );
  await button(page, "Submit").click();

  await button(page, /^Load good records/).click();
  await button(page.getByRole("dialog"), /^Load [\d,]+ records$/).click();
  await expect(results(page).getByText("Loaded", { exact: true })).toBeVisible();
  await button(results(page), "Send it again").waitFor({ state: "detached" });
  await results(page)
    .getByRole("link", { name: /rejected$/ })
    .click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText(
    "Edit listing: Staff Payroll",
  );
});

test("a second initial file waits for approval, and a whole survey then loads", async ({
  page,
  otherPage,
}) => {
  await chooseFiles(page, await sampleFile(page, "typical"));
  await expect(page.getByText("Staff Payroll is already loaded")).toBeVisible();
  await expect(button(page, "Submit")).toBeDisabled();
  await button(page, "Ask for approval").click();
  await page.getByLabel("Reason").fill("The first extract came from the wrong ledger.");
  await button(page, "Send the request").click();
  await expect(page.getByText("Waiting for an administrator")).toBeVisible();
  await expectAccessible(page);

  await authenticate(otherPage, "administrator");
  await otherPage.goto("/admin/approvals");
  await button(otherPage, "Approve").click();

  await button(page, "Submit").click();
  await expect(row(page, "Staff Payroll")).toContainText("took the place of", { timeout: 60_000 });
  await expectAccessible(page);
  await page.getByRole("link", { name: "Open the dashboard" }).click();
  await expect(page).toHaveURL("/surveys/03-0304-3");
});

test("on-line corrections are kept unless the file is to replace them", async ({ page }) => {
  const survey = "/api/v1/surveys/03-0304-2";
  const receipts: { id: number; format: string; name: string }[] = await (
    await page.request.get(`${survey}/submissions`)
  ).json();
  const payroll = receipts.find(({ format }) => format === "staff-payroll");
  const original = await page.request.get(`${survey}/submissions/${payroll?.id}/original`);
  await chooseFiles(page, {
    name: payroll?.name ?? "",
    mimeType: "text/plain",
    buffer: await original.body(),
  });
  await expect(page.getByRole("radio", { name: "Retransmission" })).toBeChecked();
  await expect(page.getByRole("radio", { name: "Batch update" })).toHaveCount(0);
  await expect(page.getByRole("radio", { name: "Keep the corrections" })).toBeChecked();
  await button(page, "Try it first").click();
  await expect(results(page)).toContainText("that the file disagrees with would be kept");

  await page.getByRole("radio", { name: "Let the file replace them" }).check();
  await expect(results(page)).toHaveCount(0);
  await button(page, "Try it first").click();
  await expect(results(page)).toContainText("that the file disagrees with would be undone");
  await expectAccessible(page);
});
