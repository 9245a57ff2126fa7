import type { Page } from "@playwright/test";
import { isFinished } from "@/lib/domain/job";
import { codeFromApp } from "../test/support/authenticator-app";
import { authenticate, expect, expectAccessible, signIn, test } from "./fixtures";
import { button, downloadBy } from "./support/actions";

const SURVEY = "/surveys/03-0304-2";
const HOSTILE_NAME = "<script>throw 1</script>";
const PASSWORD = "a password of her own";

/** Calls the API as the page itself would. */
async function callApi(page: Page, method: string, path: string, data: object) {
  const headers = { origin: new URL(page.url()).origin };
  const response = await page.request.fetch(`/api/v1${path}`, { method, data, headers });
  await expect(response).toBeOK();
  return response.json();
}

/** The address of a sound record that the signed-in user may open. */
async function someRecord(page: Page): Promise<string> {
  const search = { format: "staff-demographic" };
  const { records } = await callApi(page, "POST", `${SURVEY}/records/search`, search);
  const { id } = records.find(({ findings }: { findings: [] }) => findings.length === 0);
  return `${SURVEY}/records/${id}`;
}

async function giveCredentials(page: Page, password: string): Promise<void> {
  await page.getByLabel("User name").fill("rquill");
  await page.getByLabel("Password").fill(password);
  await button(page, "Sign in").click();
}

test("a clerk corrects a number that only a coordinator can reveal, and the log says who did", async ({
  page,
}) => {
  await signIn(page, "clerk");
  const record = await someRecord(page);
  await page.goto(record);
  const ssn = page.getByRole("textbox", { name: "Social Security Number" });
  await expect(ssn).toHaveValue(/^\*{5}\d{4}$/);
  await expect(ssn).not.toHaveAttribute("aria-invalid");
  await expect(button(page, "Reveal")).toHaveCount(0);

  await ssn.fill("*****1111");
  await ssn.blur();
  await expect(page.getByText("is partly hidden. Type the whole of it.")).toBeVisible();
  await ssn.fill("98765");
  await ssn.blur();
  await expect(ssn).toHaveAttribute("aria-invalid", "true");
  await ssn.fill("987651111");
  await page.keyboard.press("Control+s");
  await button(page.getByRole("dialog"), "Save").click();
  await expect(ssn).toHaveValue("*****1111");
  await expect(page.getByText("while you were editing")).toHaveCount(0);
  expect(await (await page.request.get(`/api/v1${record}`)).text()).not.toContain("98765");

  await authenticate(page, "coordinator");
  await page.goto(record);
  await button(page, "Reveal").click();
  await expect(page.getByRole("table", { name: "Hidden values" })).toContainText("987651111");
  await expectAccessible(page);
  await button(page, "Hide").click();
  await expect(page.getByText("987651111")).toHaveCount(0);

  await signIn(page, "administrator");
  await page.getByRole("link", { name: "Audit log" }).click();
  await expect(
    page.getByRole("row", { name: /Demo Clerk Records Changed Social Security/ }),
  ).toBeVisible();
  await page.getByLabel("Topic").selectOption("Reveal");
  await expect(page.getByRole("row")).toHaveText([/When/, /Demo Coordinator.*Revealed/]);
  await expect(page.getByRole("row").getByRole("link")).toHaveAttribute("href", record);
  await expectAccessible(page);

  // Search is not pressed.
  const exported = () => downloadBy(page.getByRole("link", { name: "Export these entries" }));
  expect((await exported()).text).toContain("Revealed");
  await page.getByLabel("To", { exact: true }).fill("2000-01-01");
  expect((await exported()).text).not.toContain("Revealed");
});

test("pages keep to the content security policy, which stops a script that is not ours", async ({
  page,
  baseURL,
}) => {
  const [violations, elsewhere]: string[][] = [[], []];
  await page.exposeFunction("noteViolation", (what: string) => violations.push(what));
  await page.addInitScript(
    "addEventListener('securitypolicyviolation', (event) => noteViolation(`${event.violatedDirective} ${event.blockedURI}`))",
  );
  page.on(
    "request",
    (request) => request.url().startsWith(baseURL!) || elsewhere.push(request.url()),
  );
  await signIn(page, "coordinator");
  await expect(page.getByRole("list", { name: "Totals" })).toBeVisible();
  await page.goto(await someRecord(page));
  await page.getByRole("combobox", { name: "Gender" }).press("ArrowDown");
  await expect(page.getByRole("listbox")).toBeVisible();
  expect([violations, elsewhere]).toEqual([[], []]);

  await page.evaluate(
    `document.body.insertAdjacentHTML("beforeend", "<img src='data:,' onerror='throw 1'>")`,
  );
  await expect.poll(() => violations).toEqual(["script-src-attr inline"]);
});

test("an old survey is held, and then destroyed on confirmation", async ({ page }) => {
  await signIn(page, "administrator");
  await callApi(page, "POST", "/calendar/close", { year: "0304", survey: "2" });
  await page.goto("/admin/retention");
  const dialog = page.getByRole("dialog");
  await button(page, "Hold 03-0304-2").click();
  await dialog.getByLabel("Why must it be kept?").fill("State audit");
  await button(dialog, "Put on hold").click();
  await expect(page.getByRole("row", { name: /On hold State audit/ })).toBeVisible();
  await expect(button(page, "Destroy 03-0304-2")).toHaveCount(0);
  await expectAccessible(page);

  await button(page, "Destroy 20-0304-2").click();
  await dialog.getByLabel("To confirm").fill("20-0304-2");
  await button(dialog, "Destroy").click();
  await expect(page.getByRole("row", { name: /Tupelo.*Destroyed/ })).toBeVisible({
    timeout: 30_000,
  });
  await page.goto("/surveys/20-0304-2/queue");
  await expect(page.getByText("This survey has been destroyed")).toBeVisible();
  await callApi(page, "POST", "/calendar/open", { year: "0304", survey: "2" });
  // Reopening checks the survey again, and the next test's save would have to wait for that.
  const jobs = async () => (await page.request.get(`/api/v1${SURVEY}/jobs`)).json();
  await expect.poll(async () => (await jobs()).every(isFinished)).toBe(true);
});

test("a new user chooses a password and sets up an app, and loses nothing when the session ends", async ({
  page,
}) => {
  await signIn(page, "administrator");
  await callApi(page, "POST", "/users", {
    ...{ username: "rquill", name: HOSTILE_NAME, password: "a temporary password", role: "clerk" },
    grants: [{ district: "03", schools: null }],
  });
  await page.goto("/admin/users");
  await expect(page.getByRole("row", { name: HOSTILE_NAME })).toContainText("Temporary password");
  await button(page, "Change the rules").click();
  await page.getByLabel("Require an authenticator app").check();
  await button(page.getByRole("dialog"), "Save").click();
  await expect(page.getByRole("dialog", { name: "Sign in again" })).toBeVisible();

  await page.context().clearCookies();
  const wanted = "/reference/staff-payroll?year=0304#rule-10";
  await page.goto(wanted, { waitUntil: "networkidle" });
  await giveCredentials(page, "a temporary password");
  await page.getByLabel("New password").fill(PASSWORD);
  await button(page, "Continue").click();
  const key = await page.getByRole("code").innerText();
  await expectAccessible(page);
  await page.getByLabel("Code from the app").fill(codeFromApp(key, new Date()));
  await button(page, "Confirm").click();
  const recoveryCode = await page.getByLabel("Recovery codes").locator("li").first().innerText();
  await page.keyboard.press("Escape");
  await button(page, "I have kept them").click();
  await expect(page).toHaveURL(wanted);
  await expect(button(page, HOSTILE_NAME)).toBeVisible();

  await page.goto(await someRecord(page));
  const name = page.getByRole("textbox", { name: "First Name" });
  await name.fill("Zebedee");
  await page.context().clearCookies();
  await expect(page.getByRole("dialog", { name: "Sign in again" })).toBeVisible();
  await expectAccessible(page);
  await giveCredentials(page, PASSWORD);
  await page.getByLabel("Code from the app").fill(recoveryCode);
  await button(page, "Continue").click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(name).toHaveValue("Zebedee");
  await page.keyboard.press("Control+s");
  await button(page.getByRole("dialog"), "Save").click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Zebedee");
});
