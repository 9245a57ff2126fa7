import type { Locator, Page } from "@playwright/test";
import { authenticate, expect, expectAccessible, signIn, test } from "./fixtures";
import { button, downloadBy } from "./support/actions";

const KEY = "03-2627-2";
const SURVEY = `/surveys/${KEY}`;

const tile = (page: Page, label: string): Locator =>
  page
    .getByRole("list", { name: "FTE totals" })
    .getByRole("link", { name: new RegExp(`^${label}`) })
    .locator("strong");

async function figureIn(place: Locator): Promise<number> {
  return Number((await place.innerText()).replace(/[$,]/g, ""));
}

async function goByCode(page: Page, code: string): Promise<void> {
  await page.keyboard.press("Control+k");
  await page.getByRole("dialog").getByRole("textbox").fill(code);
  await expect(page.getByRole("menuitem").first()).toContainText(code);
  await page.getByRole("menuitem").first().click();
}

test("goes from a student to a class to its teacher, and finds each screen by its code", async ({
  page,
}) => {
  await signIn(page, "coordinator", KEY);
  await expect(tile(page, "Dollars at risk")).toBeVisible();
  await expectAccessible(page);

  await goByCode(page, "SSCD");
  await page.getByRole("list", { name: "Matches" }).getByRole("link").first().click();
  await page.getByRole("table", { name: "Classes" }).getByRole("link").first().click();
  await expect(page.getByRole("table", { name: "Students" })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("table", { name: "Teachers" }).getByRole("link").first().click();
  await expect(page.getByRole("heading", { name: "Teacher schedule" })).toBeVisible();

  await goByCode(page, "CCNN");
  await page.getByLabel("Number or title").fill("mathem 6");
  await expect(page.getByRole("table", { name: "Courses" }).getByRole("row")).toHaveCount(2);

  await goByCode(page, "DFTE");
  await page.getByRole("table", { name: "FTE by school" }).getByRole("link").first().click();
  await expect(page.getByRole("table", { name: "FTE by program" })).toBeVisible();
  await expectAccessible(page);

  await goByCode(page, "PRG1");
  await expect(page.getByText("These are sample figures")).toBeVisible();
  await expect(page.getByRole("row", { name: /ESOL/ })).toContainText("1.200");
});

test("an administrator changes a figure, and keeps what was typed when one is wrong", async ({
  page,
}) => {
  await authenticate(page, "administrator", KEY);
  await page.goto("/funding?year=2627&version=GOV");
  await page.getByRole("link", { name: "Change these figures" }).click();
  await page.getByLabel("Base student allocation").fill("$5,250.50");
  await page.getByLabel("Cost factor of program 130").fill("1.2345");
  await button(page, "Save").click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText(
    'The cost factor of program 130 is "1.2345"',
  );
  await expectAccessible(page);
  await page.getByLabel("Cost factor of program 130").fill("1.234");
  await button(page, "Save").click();
  await expect(page.getByRole("row", { name: /Base funding/ })).toContainText("x $5,250.50 x");
});

test("typed figures outlast leaving the page and another's save, and can be undone", async ({
  page,
  otherPage,
}) => {
  const factor = (on: Page, program: number): Locator =>
    on.getByLabel(`Cost factor of program ${program}`);
  for (const each of [page, otherPage]) {
    await authenticate(each, "administrator", KEY);
    await each.goto("/funding/edit?year=2627&version=GOV");
  }
  await factor(page, 101).fill("1.111");
  await page.getByRole("link", { name: "Funding", exact: true }).click();
  await factor(otherPage, 103).fill("1.333");
  await button(otherPage, "Save").click();
  await expect(otherPage.getByText(/Program 103 from .* to 1\.333/)).toBeVisible();

  await button(page, "Go back").click();
  await expect(factor(page, 101)).toHaveValue("1.111");
  await button(page, "Save").click();
  await button(page, "Merge and save").click();
  const mine = page.getByRole("listitem").filter({ hasText: /Program 101 from .* to 1\.111/ });
  await expect(mine).not.toContainText("Program 103");
  await button(mine, "Undo").click();
  await expect(page.getByText(/Program 101 from 1\.111/)).toBeVisible();

  await page.getByRole("link", { name: "Add a version" }).click();
  await factor(page, 101).fill("2");
  await page.getByLabel("Start from").selectOption({ index: 1 });
  await button(page.getByRole("dialog"), "Cancel").click();
  await expect(factor(page, 101)).toHaveValue("2");
});

test("correcting a grade lowers the dollars at risk, and the close nulls the rest", async ({
  page,
}) => {
  await authenticate(page, "administrator", KEY);
  await page.goto(SURVEY);
  const dollars = await figureIn(tile(page, "Dollars at risk"));
  const pending = await figureIn(tile(page, "Of that, pending"));

  await test.step("find a student whose every course has another grade than the demographic record", async () => {
    const byRule = page.getByRole("table", { name: "FTE at risk by rule" });
    await byRule
      .getByRole("row", { name: /Grade differs/ })
      .getByRole("link")
      .first()
      .click();
    const names = page
      .getByRole("table", { name: "Records" })
      .getByRole("rowheader")
      .getByRole("link");
    await expect(names.first()).toBeVisible();
    const all = await names.allInnerTexts();
    await names.nth(all.findIndex((name, index) => all[index + 5] === name)).click();
    await expect(page.getByText("It will be nulled at the close")).toBeVisible();
  });
  const grade = await page.getByRole("combobox", { name: "Grade Level" }).inputValue();
  await page.getByRole("link", { name: "Schedule", exact: true }).click();
  const classes = page.getByRole("table", { name: "Classes" });
  await expect(classes.getByRole("row", { name: /^Total/ })).toContainText(/0\.0000\s*0\.5000/);
  const schedule = page.url();

  await test.step("correct it there, once", async () => {
    await page.getByRole("link", { name: "All records" }).click();
    const heading = page.getByRole("heading", { name: /^Student Demographic/ });
    await page.locator("section", { has: heading }).getByRole("link").first().click();
    await page.getByRole("combobox", { name: "Grade Level" }).fill(grade);
    await page.keyboard.press("Control+s");
    await button(page.getByRole("dialog"), "Save").click();
    await expect(page.getByRole("status").filter({ hasText: "Clears" })).toContainText(
      "Student Course Schedule 60",
    );
  });
  await page.goto(schedule);
  await expect(classes.getByRole("row", { name: /^Total/ })).toContainText(/0\.5000\s*0\.0000/);
  await expect(classes).not.toContainText("Validation");
  await page.goto(SURVEY);
  expect(await figureIn(tile(page, "Dollars at risk"))).toBeLessThan(dollars - 2000);
  const left = await tile(page, "Of that, pending").innerText();
  expect(left).toBe((pending - 0.5).toFixed(4));

  await page.goto("/admin/calendar");
  await button(page, "Close now: 2026-27 survey 2").click();
  await button(page, "Close the cycle").click();
  await expect(page.getByText("Closed 2026-27 survey 2")).toBeVisible();
  await page.goto(`${SURVEY}/final`);
  await page.getByRole("link", { name: "Final FTE" }).click({ timeout: 60_000 });
  const total = page.getByRole("row", { name: /^District total/ });
  await expect(total.getByRole("cell").nth(2)).toHaveText(left);
  await expectAccessible(page);

  await page.goBack();
  await page.getByRole("link", { name: "Records invalid for FTE funding" }).click();
  await expect(page.getByRole("cell", { name: "????" }).first()).toBeVisible();
  const { text } = await downloadBy(page.getByRole("link", { name: "Text", exact: true }));
  expect(text).toMatch(new RegExp(`District total +${left}`));
});
