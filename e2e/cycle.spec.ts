import type { Locator, Page } from "@playwright/test";
import { authenticate, expect, expectAccessible, sampleFile, test } from "./fixtures";
import { button, chooseFiles, downloadBy, type Upload } from "./support/actions";

const SURVEY = "/surveys/03-0304-3";
const BENEFITS = "DPS03.GU.F61031.Y03043";
/** Where a Staff Benefits record has its value, and after that its transaction code. */
const VALUE = { start: 20, end: 28 };

const results = (page: Page): Locator => page.getByRole("region", { name: "Results" });

async function upload(page: Page, file: Upload): Promise<void> {
  await page.goto("/upload");
  await chooseFiles(page, file);
}

async function uploadBatch(page: Page, lines: string[]): Promise<void> {
  await upload(page, {
    name: BENEFITS,
    mimeType: "text/plain",
    buffer: Buffer.from(lines.join("\n")),
  });
  await expect(page.getByRole("radio", { name: "Batch update" })).toBeChecked();
}

async function exportBenefits(page: Page, as: "Initial file" | "Batch update"): Promise<string[]> {
  await page.goto(`${SURVEY}/exports`);
  await button(page, "Export Staff Benefits").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("radio", { name: as }).check();
  await expectAccessible(page);
  const { name, text } = await downloadBy(button(dialog, "Download"));
  expect(name.replace(/-\d.*/, "")).toBe(
    `${BENEFITS}.${as === "Initial file" ? "export" : "batch"}`,
  );
  return text.split(/\r?\n/).filter(Boolean);
}

function transaction(
  image: string,
  code: "C" | "D",
  value = image.slice(VALUE.start, VALUE.end),
): string {
  return image.slice(0, VALUE.start) + value + code + image.slice(VALUE.end + 1);
}

test.describe.configure({ mode: "serial" });
test.beforeEach(({ page }) => authenticate(page, "administrator"));

let exported: string[] = [];

test("the calendar says when the final reports will be made", async ({ page }) => {
  await page.goto("/admin/calendar");
  await button(page, "Change dates of 2003-04 survey 3").click();
  await page.getByLabel("Cycle ends").fill("2098-03-14");
  await page.getByLabel("Final amendment").fill("2098-06-30");
  await expectAccessible(page);
  await button(page, "Save").click();
  await expect(page.getByText("Saved the dates")).toBeVisible();

  await page.goto(`${SURVEY}/final`);
  await expect(page.getByText(/Its last day is .*14.*2098/)).toBeVisible();
  await expectAccessible(page);
});

test("a whole survey loads, and each file has a receipt", async ({ page }) => {
  await upload(page, await sampleFile(page, "typical"));
  await expect(button(page, "Submit")).toBeEnabled();
  await expectAccessible(page);
  await button(page, "Submit").click();
  await results(page).getByRole("link", { name: "Receipts" }).click({ timeout: 60_000 });

  const receipt = page.getByRole("listitem", { name: /^Receipt \d+: Staff Benefits$/ });
  await expect(receipt).toContainText("Initial file sent by Demo Administrator");
  const toggle = button(receipt, "Staff Benefits");
  if ((await toggle.getAttribute("aria-expanded")) === "false") await toggle.click();
  await expect(receipt).toContainText(/SHA-256 [0-9a-f]{64}/);
  await expectAccessible(page);
  const original = await downloadBy(
    receipt.getByRole("link", { name: "survey-3-with-mistakes.zip" }),
  );
  expect(original.text).toBe((await sampleFile(page, "typical")).buffer.toString("latin1"));
});

test("a batch update comes back out as the changes since the last export", async ({ page }) => {
  exported = await exportBenefits(page, "Initial file");
  const [first = "", second = ""] = exported;
  const batch = [transaction(first, "D"), transaction(second, "C", "00021551")];
  await uploadBatch(page, batch);
  await button(page, "Submit").click();
  await expect(results(page)).toContainText(/Added0Changed1Deleted1Rejected0/);
  await expectAccessible(page);

  expect(await exportBenefits(page, "Batch update")).toEqual(batch);
});

test("a requested report is read on screen, and downloaded in each form", async ({ page }) => {
  await page.goto(`${SURVEY}/reports`);
  await page.getByLabel("Type").selectOption({ label: "Validation report" });
  await page.getByLabel("All formats").uncheck();
  await button(page, "Request").click();
  await expect(page.getByText("Choose at least one format")).toBeVisible();
  await page.getByRole("checkbox", { name: "Staff Payroll" }).check();
  await button(page, "Request").click();
  const requests = page.getByRole("group", { name: "Requests" });
  await expect(requests).toContainText("Finished");
  await expectAccessible(page);

  await requests.getByRole("link", { name: /^Validation.* report$/ }).click();
  const records = page.getByRole("table", { name: "Records" });
  await expect(records).toBeVisible();
  await expectAccessible(page);
  expect((await downloadBy(page.getByRole("link", { name: "Text" }))).text).toContain("*****");
  expect((await downloadBy(page.getByRole("link", { name: "PDF" }))).text).toMatch(/^%PDF/);
  expect((await downloadBy(page.getByRole("link", { name: "Excel" }))).name).toMatch(
    /Y03043\.[\w.-]+\.xlsx$/,
  );
  await page.getByLabel("Split by school").check();
  expect((await downloadBy(page.getByRole("link", { name: "CSV" }))).name).toMatch(/\.zip$/);

  const listed = page.getByRole("table", { name: "Totals by school" }).getByRole("link").first();
  const count = Number(await listed.textContent());
  await listed.click();
  await expect(records.getByRole("rowheader")).toHaveCount(count);
  await records.getByRole("link").first().click();
  await expect(page).toHaveURL(/\/records\/\d+/);
});

test("the edit listing as it stands downloads from the menu", async ({ page }) => {
  await page.goto(`${SURVEY}/reports`);
  await button(page, "Download Staff Payroll").click();
  await expectAccessible(page);
  const { text } = await downloadBy(page.getByRole("menuitem", { name: "Edit listing as Text" }));
  expect(text).toMatch(/staff payroll/i);
});

test("closing makes the final reports and freezes the records", async ({ page }) => {
  await page.goto("/admin/calendar");
  await button(page, "Close now: 2003-04 survey 3").click();
  await button(page, "Close the cycle").click();
  await expect(page.getByText("Closed 2003-04 survey 3")).toBeVisible();

  await page.goto(`${SURVEY}/final`);
  const benefits = page.getByRole("row", { name: /^Staff Benefits/ });
  await expect(benefits).toContainText(`${(exported.length - 1).toLocaleString("en-US")} records`, {
    timeout: 60_000,
  });
  await expectAccessible(page);
  await benefits.getByRole("link").first().click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Final");
});

test("a late batch goes in once an administrator has approved it", async ({
  page,
  otherPage: coordinator,
}) => {
  await authenticate(coordinator, "coordinator");
  await uploadBatch(coordinator, [transaction(exported[2] ?? "", "C", "00021552")]);
  await expect(
    coordinator.getByText("has closed, so Staff Benefits can change only"),
  ).toBeVisible();
  await expect(button(coordinator, "Submit")).toBeDisabled();
  await button(coordinator, "Ask for approval").click();
  await coordinator.getByLabel("Reason").fill("The auditor found one premium wrong.");
  await expectAccessible(coordinator);
  await button(coordinator, "Send the request").click();
  await expect(coordinator.getByText("Waiting for an administrator")).toBeVisible();

  await page.goto("/admin/approvals");
  await button(page, "Approve").click();
  await button(coordinator, "Submit").click();
  await expect(results(coordinator)).toContainText("1 record read: 1 accepted");
  await expect(page.getByText("Approved and used")).toBeVisible();
  await expectAccessible(page);
});
