import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { promisify } from "node:util";
import { findBrowser } from "./find-browser.js";

/** Chromium without its windows: less to install, and the tests run sooner in it. */
const PACKAGE = "chromium-headless-shell";
/** A machine that has just started may be busy with updates of its own. */
const PATIENCE = ["-o", "DPkg::Lock::Timeout=300", "-o", "Acquire::Retries=3"];
const OS_RELEASE = "/etc/os-release";
const ADVICE = `The browser tests need Chromium, Chrome or Edge, and none was found.
Install one (on Debian: sudo apt-get install ${PACKAGE}), or give its path in EDITCYCLE_BROWSER.
"npm run test:unit" needs no browser.`;

function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Other systems have apt too, but not this package. */
function isRootOnDebian() {
  return (
    process.getuid?.() === 0 &&
    existsSync(OS_RELEASE) &&
    /^ID=debian$/m.test(readFileSync(OS_RELEASE, "utf8"))
  );
}

function apt(...parameters) {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return promisify(execFile)("apt-get", ["-qq", ...PATIENCE, ...parameters], {
    env,
    maxBuffer: Infinity,
  });
}

/** Ends this process at once if there is no browser and it cannot install one. */
export async function provideBrowser() {
  if (findBrowser()) return;
  const { EDITCYCLE_BROWSER: chosen } = process.env;
  if (chosen) fail(`EDITCYCLE_BROWSER is ${chosen}, and there is no such file.`);
  if (!isRootOnDebian()) fail(ADVICE);

  console.log(`Installing Debian's ${PACKAGE}`);
  try {
    await apt("update");
    await apt("install", "--yes", "--no-install-recommends", PACKAGE);
  } catch (error) {
    fail(`${error.message.trim()}\n${ADVICE}`);
  }
}
