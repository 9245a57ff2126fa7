import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/find-browser.js";

// Workers load this file again, and inherit what the first load settled.
process.env.EDITCYCLE_E2E_RUN ??= String(process.pid);
// Every process that has this reads all the certificates as it starts, and no test uses TLS.
delete process.env.NODE_EXTRA_CA_CERTS;

export default defineConfig({
  testDir: "e2e",
  testMatch: "*.spec.ts",
  globalSetup: "./e2e/support/demo-template.ts",
  // Playwright empties this folder when it starts, so runs side by side must not share it.
  outputDir: `test-results/run-${process.env.EDITCYCLE_E2E_RUN}`,
  workers: 2,
  reporter: [["list"], ["junit", { outputFile: "test-results/playwright.xml" }]],
  forbidOnly: Boolean(process.env.CI),
  // These only end a test that is stuck, so they allow for a machine that is very busy.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1366, height: 768 },
    // With no graphics card, drawing what pulses and spins took a quarter of the browser's time.
    contextOptions: { reducedMotion: "reduce" },
    actionTimeout: 40_000,
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: findBrowser(),
      args: [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-gpu",
        "--disable-gpu-compositing",
        "--disable-quic",
        "--disable-software-rasterizer",
        "--disable-sync",
      ],
    },
  },
});
