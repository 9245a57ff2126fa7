import type { Locator, Page } from "@playwright/test";
import { builtInCatalog } from "@/lib/catalog/catalog";
import { dataSetNameOrOwn } from "@/lib/engine/data-set-name";
import { buildImage } from "@/lib/engine/records/record-image";
import { sampleStudentSurvey } from "@/lib/sample/student/student-survey";
import { authenticate, expect, expectAccessible, test } from "./fixtures";
import { button, chooseFiles, downloadBy } from "./support/actions";

// The demo has nothing in this survey, so the first night is the first.
const SURVEY = "03-2627-3";
const FORMAT = "student-demographic";
const STUDENTS = 30;
const NO_SUCH_DAY = "02302018";

type Changes = Record<string, Record<string, string>>;

/** By last name. The first five students of the file are given these names. */
const FIRST_NIGHT: Changes = {
  Keptwell: { birthDate: NO_SUCH_DAY, firstName: "Ana" },
  Agreeson: { birthDate: NO_SUCH_DAY },
  Clashford: { birthDate: NO_SUCH_DAY },
  Mendez: { birthDate: NO_SUCH_DAY },
  Newcombe: {},
};
const CORRECTED_TO = "02/28/2018";
const SECOND_NIGHT: Changes = {
  Keptwell: { birthDate: NO_SUCH_DAY, firstName: "Anabel" },
  Agreeson: { birthDate: "02282018" },
  Clashford: { birthDate: "03022018" },
  Mendez: { birthDate: "03032018" },
  Newcombe: { birthDate: NO_SUCH_DAY },
};

function extractLines(school: string, changes: Changes): string[] {
  const catalog = builtInCatalog();
  const options = { seed: 1, district: "03", schools: 2, students: STUDENTS, mistakeRate: 0 };
  const { images } = sampleStudentSurvey(options, catalog).files[0];
  const named = Object.entries(changes).map(([lastName, values]) => ({ lastName, ...values }));
  return images.map((image, index) =>
    buildImage(catalog.edition(FORMAT, "2627")!, { survey: "3", school, ...named[index] }, image),
  );
}

async function sendExtract(page: Page, lines: string[]): Promise<Locator> {
  await page.goto("/upload");
  const buffer = Buffer.from(lines.join("\r\n"), "latin1");
  await chooseFiles(page, { name: "DPS03.GQ.F60775.Y26273", mimeType: "text/plain", buffer });
  await button(page, "Submit").click();
  return page.getByRole("region", { name: "Results" });
}

const birthDate = (page: Page): Locator => page.getByRole("textbox", { name: "Birth Date" });
const history = (page: Page): Locator => page.getByRole("list", { name: "History" });
const queue = (page: Page): Locator => page.getByRole("list", { name: "Findings" });

/** Gives the record's address. */
async function correct(page: Page, name: string): Promise<string> {
  await page.goto(`/surveys/${SURVEY}/queue`);
  await queue(page).getByRole("link", { name }).click();
  await birthDate(page).fill(CORRECTED_TO);
  const address = new URL(page.url()).pathname;
  await page.keyboard.press("Control+s");
  await button(page.getByRole("dialog"), "Save").click();
  await expect(page.getByRole("status").filter({ hasText: `Saved ${name}` })).toBeVisible();
  return address;
}

test("a clerk's work outlasts the next night's extract", async ({ page, otherPage, baseURL }) => {
  const [coordinator, clerk] = [page, otherPage];
  await authenticate(coordinator, "administrator");
  const settings = { data: { mode: "district" }, headers: { origin: baseURL! } };
  await expect(await coordinator.request.put("/api/v1/settings", settings)).toBeOK();
  await authenticate(coordinator, "coordinator", SURVEY);
  await authenticate(clerk, "clerk", SURVEY);
  const theirs = await (await clerk.request.get("/api/v1/surveys/03-0304-2")).json();
  const { school } = theirs.schools.find(({ name }) => name.endsWith("School"));

  await test.step("the first extract needs no approval and no open cycle", async () => {
    const results = await sendExtract(coordinator, extractLines(school, FIRST_NIGHT));
    await expect(results).toContainText(`0 lines unchanged, ${STUDENTS} added`);
    await expect(results.getByRole("link", { name: "4 rejected" })).toBeVisible();
  });

  const kept = await correct(clerk, "Keptwell");
  const agreed = await correct(clerk, "Agreeson");
  const clashing = await correct(clerk, "Clashford");

  await test.step("the second, in another order, says what became of the corrections", async () => {
    const results = await sendExtract(coordinator, extractLines(school, SECOND_NIGHT).reverse());
    await expect(results).toContainText("25 lines unchanged, 0 added, 5 changed, 0 deleted");
    await expect(results).toContainText("1 correction kept, 1 fixed at the source, 1 clashed");
    await expectAccessible(coordinator);
  });

  await test.step("the dashboard says what is new and what is fixed", async () => {
    await coordinator.getByRole("link", { name: "Open the dashboard" }).click();
    const news = coordinator.getByRole("list", { name: "Findings since the extract" });
    await expect(coordinator.getByRole("link", { name: "See 1 clash" })).toBeVisible();
    await expectAccessible(coordinator);
    await button(news, /^Fixed by the extract 1 /).click();
    await expect(coordinator.getByRole("dialog")).toContainText("Mendez");
    await coordinator.keyboard.press("Escape");
    await news.getByRole("link", { name: /^New 1 / }).click();
    await expect(queue(coordinator).getByRole("link")).toHaveText([/Newcombe/]);
  });

  await test.step("a correction is kept, at the same address, beside the source's change", async () => {
    await clerk.goto(kept);
    await expect(birthDate(clerk)).toHaveValue(CORRECTED_TO);
    await expect(clerk.getByRole("heading", { level: 1 })).toContainText("Keptwell, Anabel");
    await expect(
      history(clerk)
        .getByRole("listitem")
        .filter({ has: clerk.locator("svg") }),
    ).toHaveText([/our correction was kept/, /^Corrected.*Demo Clerk/, /^First extracted/]);
  });

  await test.step("one that the source has made too is retired", async () => {
    await clerk.goto(agreed);
    await expect(history(clerk)).toContainText("Fixed at the source");
  });

  await test.step("a third value is in force until the clerk settles the clash", async () => {
    await clerk.goto(`/surveys/${SURVEY}/queue?view=clashes`);
    const clashes = clerk.getByRole("list", { name: "Clashes" });
    await expect(clashes.getByRole("link", { name: "Clashford" })).toHaveAttribute(
      "href",
      clashing,
    );
    await expect(clashes.getByRole("row", { name: /^Birth Date/ }).getByRole("cell")).toHaveText([
      /02\/?30\/?2018/,
      CORRECTED_TO,
      "03/02/2018",
    ]);
    await expectAccessible(clerk);
    await clashes.getByRole("link", { name: "Clashford" }).click();
    await expect(birthDate(clerk)).toHaveValue("03/02/2018");
    await button(clerk, "Use ours").click();
    await expect(birthDate(clerk)).toHaveValue(CORRECTED_TO);
    await expect(clerk.getByText("The source disagrees with a correction")).toHaveCount(0);
  });
});

test("the survey is sent, corrected on the state's answer, and sent until the two agree", async ({
  page,
}) => {
  await authenticate(page, "coordinator", SURVEY);
  const dialog = page.getByRole("dialog");
  const agreement = page.getByRole("status").filter({ hasText: /^(The state|Every accepted)/ });
  const id = { district: "03", year: "2627", survey: "3" };
  const errorFile = dataSetNameOrOwn(id, builtInCatalog().format(FORMAT)!, "error-file");

  async function transmit(): Promise<string[]> {
    await button(page, "Transmit").click();
    await expectAccessible(page);
    await button(dialog, "Transmit").click();
    const { text } = await downloadBy(dialog.getByRole("link", { name: "DPS03.GQ.F60775.Y26273" }));
    await expectAccessible(page);
    await button(dialog, "Close").click();
    await expect(agreement).toContainText("The state has yet to answer");
    return text.split(/\r?\n/).filter(Boolean);
  }
  async function giveBack(name: string, lines: string[]): Promise<void> {
    const buffer = Buffer.from(lines.join("\n"), "latin1");
    await chooseFiles(page, { name, mimeType: "text/plain", buffer });
    await button(page, "Read 1 file").click();
  }

  await page.goto(`/surveys/${SURVEY}`);
  await page.getByRole("link", { name: "Send and compare" }).click();
  await expect(page.getByText("which leaves 1 record behind")).toBeVisible();
  const sent = await transmit();
  expect(sent).toHaveLength(STUDENTS - 1);

  const refused = sent.filter((line) => line.includes("Keptwell"));
  const misnamed = errorFile.replace("DPS03", "DPS05");
  await giveBack(misnamed, refused);
  await expect(page.getByText(`${misnamed} is for district 05`)).toBeVisible();
  await button(page, `Remove ${misnamed}`).click();
  await giveBack(errorFile, refused);
  await expect(agreement).toContainText("1 rejected by the state");
  await button(page, /^Returned/).click();
  await expect(page.getByRole("table", { name: "Disagreements by rule" })).toContainText(
    "Keptwell",
  );
  await expectAccessible(page);
  await button(page, /^See the lines/).click();
  await expect(dialog.getByRole("row", { name: /Keptwell/ })).toContainText("In the work queue");
  await expectAccessible(page);
  await button(dialog, "Close").click();

  const counts = page.getByRole("table", { name: "Reconciliation by format" });
  await counts.getByRole("link", { name: "1", exact: true }).first().click();
  await expect(page.getByRole("table", { name: "Records" })).toContainText("Rejected by the state");
  await expectAccessible(page);
  await page.getByRole("link", { name: "Keptwell" }).click();
  await expect(page.getByRole("region", { name: "Findings" })).toContainText(
    "The state rejected this record",
  );
  await expect(page.getByRole("list", { name: "History" })).toContainText("Sent to the state");
  await birthDate(page).fill("02/27/2018");
  await page.keyboard.press("Control+s");
  await button(dialog, "Save").click();
  await expect(page.getByRole("status").filter({ hasText: "Saved Keptwell" })).toBeVisible();

  await page.getByRole("navigation").getByRole("link", { name: "State", exact: true }).click();
  expect((await transmit()).find((line) => line.includes("Keptwell"))).toContain("02272018");
  await giveBack(errorFile, []);
  await expect(agreement).toHaveText("The state holds exactly what you hold.");
});
