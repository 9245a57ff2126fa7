// Retakes the manual's pictures from fresh demos, which must be built first.
// Words after the command choose pictures by name: node scripts/take-pictures.js dashboard queue
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { chromium, expect } from "@playwright/test";
import { findBrowser } from "./find-browser.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const SURVEY = "/surveys/03-2627-2";
const SETTLING_MS = 1500;
const PATIENCE_MS = 90_000;

const button = (within, name) => within.getByRole("button", { name }).first();
const link = (within, name) => within.getByRole("link", { name }).first();
const panel = (page, name) =>
  page.locator("section", { has: page.getByRole("heading", { name }) }).last();

async function chooseSample(page, sample) {
  const response = await page.request.get(`/samples/${sample}`);
  const file = {
    name: `${sample}.zip`,
    mimeType: "application/zip",
    buffer: await response.body(),
  };
  await page.getByLabel("Files to upload").setInputFiles(file);
  await button(page, "Submit").click({ trial: true });
}

/**
 * By demo and file name. `prepare` may give the one element to show. Those that change the demo come
 * last.
 */
const PICTURES = {
  district: {
    dashboard: { at: SURVEY, height: 680 },
    schools: { at: SURVEY, prepare: (page) => panel(page, "Error rates by school") },
    "funding-at-risk": { at: SURVEY, prepare: (page) => panel(page, "Funding at risk") },
    state: { at: `${SURVEY}/state`, width: 1440, height: 700 },
    reconcile: { at: `${SURVEY}/state`, prepare: (page) => panel(page, "Reconcile") },
    queue: { role: "clerk", at: `${SURVEY}/queue` },
    record: {
      role: "clerk",
      at: `${SURVEY}/queue`,
      height: 900,
      async prepare(page) {
        await link(page.getByRole("list", { name: "Findings" }), /./).click();
        await page.getByRole("list", { name: "History" }).waitFor();
      },
    },
    clashes: { at: `${SURVEY}/queue?view=clashes` },
    "bulk-fix": {
      at: `${SURVEY}/queue?view=rules`,
      async prepare(page) {
        await button(page, /Bulk fix/).click();
        return page.getByRole("dialog");
      },
    },
    "reference-files": { role: "administrator", at: "/admin/reference-files" },
    settings: { role: "administrator", at: "/admin/settings", height: 440 },
    upload: { at: "/upload", height: 640, prepare: (page) => chooseSample(page, "tonight") },
    brake: {
      at: "/upload",
      height: 640,
      async prepare(page) {
        await chooseSample(page, "lost-school");
        await button(page, "Submit").click();
        await button(page, "Load anyway").waitFor();
      },
    },
    final: {
      role: "administrator",
      at: "/admin/calendar",
      async prepare(page) {
        await button(page, /Close now/).click();
        await button(page.getByRole("dialog"), "Close the cycle").click();
        await page.getByRole("dialog").waitFor({ state: "hidden" });
        await page.goto(`${SURVEY}/final`);
        await panel(page, /Made at/).waitFor();
      },
    },
  },
  collection: { surveys: { role: "administrator", at: "/surveys" } },
};

async function addressOf(server) {
  for await (const line of createInterface(server.stdout)) {
    const address = /running at (\S+)/.exec(line)?.[1];
    if (address) return address;
  }
  throw new Error("The demo did not start. Run `npm run build` first.");
}

/** One placeholder gives way to the next, so there must be none on two looks running. */
async function untilLoaded(page) {
  const placeholders = page.getByRole("progressbar");
  do {
    await expect(placeholders).toHaveCount(0, { timeout: PATIENCE_MS });
    await page.waitForTimeout(SETTLING_MS);
  } while ((await placeholders.count()) > 0);
}

async function take(browser, baseURL, name, picture) {
  const { role = "coordinator", at, width = 1280, height = 560, prepare } = picture;
  const page = await browser.newPage({
    baseURL,
    viewport: { width, height },
    reducedMotion: "reduce",
  });
  page.setDefaultTimeout(PATIENCE_MS);
  await page.goto("/sign-in");
  await button(page, `Enter as ${role}`).click();
  await page.waitForURL(({ pathname }) => pathname.startsWith("/surveys"));
  await page.goto(at);
  await untilLoaded(page);
  const subject = (await prepare?.(page)) ?? page;
  await page.mouse.move(0, 0);
  await untilLoaded(page);
  await page.evaluate("scrollTo(0, 0)");
  await subject.screenshot({ path: path.join(ROOT, "docs", "images", `${name}.png`) });
  await page.close();
  console.log(name);
}

async function takeFromDemo(browser, mode, pictures) {
  const data = mkdtempSync(path.join(tmpdir(), "editcycle-pictures-"));
  const size = mode === "collection" ? ["--students", "1000"] : [];
  const server = spawn(
    process.execPath,
    ["bin/editcycle.js", "demo", "--mode", mode, "--data", data, "--port", "0", ...size],
    { cwd: ROOT, stdio: ["ignore", "pipe", "ignore"] },
  );
  const exited = once(server, "exit");
  try {
    const address = await addressOf(server);
    const isReady = async () => (await globalThis.fetch(`${address}/api/health`)).ok;
    await expect.poll(isReady, { timeout: PATIENCE_MS }).toBe(true);
    for (const [name, picture] of pictures) await take(browser, address, name, picture);
  } finally {
    server.kill();
    await exited;
    rmSync(data, { recursive: true });
  }
}

const chosen = process.argv.slice(2);
const known = Object.values(PICTURES).flatMap((pictures) => Object.keys(pictures));
const unknown = chosen.find((name) => !known.includes(name));
if (unknown) throw new Error(`There is no picture "${unknown}". Choose from ${known.join(", ")}.`);

const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  for (const [mode, all] of Object.entries(PICTURES)) {
    const pictures = Object.entries(all).filter(
      ([name]) => chosen.length === 0 || chosen.includes(name),
    );
    if (pictures.length > 0) await takeFromDemo(browser, mode, pictures);
  }
} finally {
  await browser.close();
}
