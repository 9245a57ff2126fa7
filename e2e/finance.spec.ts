import { expect, expectAccessible, sampleFile, signIn, test } from "./fixtures";
import { button, chooseFiles, downloadBy } from "./support/actions";

test("a rejected budget line is corrected, and its fund comes into balance", async ({ page }) => {
  const open = (name: string) => page.getByRole("navigation").getByRole("link", { name }).click();
  await signIn(page, "coordinator");
  await page.getByLabel("Current survey").selectOption("03-2627");
  await expect(page.getByText("The layout and rules are Editcycle's own")).toBeVisible();
  await expect(page.getByRole("table", { name: "Error rates by school" })).toHaveCount(0);

  await open("Code look-up");
  await page.getByLabel("Code or name").fill("food sales");
  await expect(page.getByRole("rowheader")).toHaveText(["3450"]);
  await expectAccessible(page);

  await open("Summary by fund");
  const food = page.getByRole("row", { name: /^410 Food service/ });
  await expect(food.getByRole("cell").last()).toHaveText(/^-[\d,.]+$/);
  await expectAccessible(page);
  await page.getByRole("link", { name: "4 rejected or duplicate records" }).click();
  await page.getByRole("link", { name: /Object on a line that is not an expenditure/ }).click();
  await page.getByRole("combobox", { name: /^Object/ }).fill("");
  await page.keyboard.press("Control+s");
  await button(page.getByRole("dialog"), "Save").click();
  await expect(page.getByRole("status").filter({ hasText: "Saved" })).toBeVisible();

  await open("Summary by fund");
  await expect(food.getByRole("cell").last()).toHaveText("Balanced");
  await button(food, "410 Food service").click();
  await expect(page.getByRole("table", { name: "Fund 410" })).toContainText("3450 Food sales");
  const report = await downloadBy(page.getByRole("link", { name: "Text" }));
  expect(report.name).toMatch(/^DPS03\.EU\.F62348\.Y2627\.[\d-]+\.txt$/);
  expect(report.text).toMatch(/^410 Food service .* 0\.00$/m);

  await open("Upload");
  await chooseFiles(page, await sampleFile(page, "finance"));
  await button(page, "Submit").click();
  await page.getByRole("link", { name: "Open the dashboard" }).click({ timeout: 60_000 });
  await expect(page.getByRole("heading", { level: 1 })).toContainText("2025-26 finance");
  await expect(page.getByRole("link", { name: /^Records in error/ })).toContainText(/\b0 0\.0%/);
});
