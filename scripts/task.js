// What the scripts in package.json run. It starts on a fresh clone, so whatever needs an installed
// package is imported only after the install.
import { readdirSync } from "node:fs";
import { constants, getPriority, setPriority } from "node:os";
import path from "node:path";
import { clearInterval, setInterval } from "node:timers";
import { buildPages, buildPagesIfStale } from "./build-pages.js";
import { compileSqliteIfNeeded, installIfNeeded } from "./install.js";
import { provideBrowser } from "./provide-browser.js";
import { ROOT, runTool } from "./run-tool.js";
import { stubExternals } from "./stub-externals.js";

const PARENT_CHECK_MS = 500;
const NEED_A_BROWSER = ["test", "test:setup", "test:e2e"];
const NEED_NO_DATABASE = ["lint", "typecheck"];

const bundle = () => import("./bundle.js");

async function build() {
  await bundle();
  await buildPages();
}

async function buildIfStale() {
  await bundle();
  await buildPagesIfStale();
  await provided;
}

/** In this process, so that a signal meant for the server reaches it. */
async function editcycle(parameters) {
  process.argv.splice(2, Infinity, ...parameters);
  await import("../bin/editcycle.js");
}

/** Next's declarations are generated, and both the compiler and the linter read them. */
const generateTypes = () => runTool("next", ["next", "typegen"]);
const BESIDE_OTHERS = { goesOn: true };
const vitest = (given) =>
  runTool("vitest", ["vitest", "run", ...given], { NODE_ENV: "test" }, BESIDE_OTHERS);
const playwright = (given) =>
  runTool("@playwright/test", ["playwright", "test", ...given], {}, BESIDE_OTHERS);

/** The tests of the invented surveys take as long as all the others that lie beside their code. */
function quickFolders() {
  const lib = readdirSync(path.join(ROOT, "lib")).filter((name) => name !== "sample");
  const folders = ["components", "db", "packs", ...lib.map((name) => `lib/${name}`)];
  return folders.map((folder) => path.join(ROOT, folder, path.sep));
}

const TASKS = {
  build,
  /** npm runs this before it packs, and it is the only script that an install from git runs. */
  async prepare() {
    await buildIfStale();
    stubExternals();
  },
  async demo(given) {
    await buildIfStale();
    await editcycle(["demo", ...given]);
  },
  async start(given) {
    await buildIfStale();
    process.env.EDITCYCLE_DATA ||= path.join(ROOT, "data");
    await editcycle(["serve", ...given]);
  },
  async dev(given) {
    await Promise.all([bundle(), provided]);
    await editcycle(["demo", "--dev", ...given]);
  },
  async test(filters) {
    await buildIfStale();
    // A server's workers give way to other processes, and would starve beside two suites.
    setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
    // A filter may name the tests of only one of the two.
    const filtered = (flag) => (filters.length > 0 ? [flag, ...filters] : []);
    // Together, each takes the processor while the other waits.
    await Promise.all([
      vitest(filtered("--passWithNoTests")),
      playwright(filtered("--pass-with-no-tests")),
    ]);
  },
  "test:setup": buildIfStale,
  /** These need no pages, server or browser. */
  async "test:quick"(given) {
    await Promise.all([bundle(), provided]);
    await vitest([...quickFolders(), ...given]);
  },
  async "test:unit"(given) {
    await buildIfStale();
    await vitest(given);
  },
  async "test:e2e"(given) {
    await buildIfStale();
    await playwright(given);
  },
  async "test:install"() {
    await provided;
    await import("./prove-install.js");
  },
  async bench(given) {
    await buildIfStale();
    process.argv.splice(2, Infinity, ...given);
    await import("./bench.js");
  },
  async lint(given) {
    await generateTypes();
    // Whatever needs types or follows imports is oxlint's, which takes a fraction of the time.
    await runTool("oxlint", ["oxlint"]);
    await runTool("eslint", ["eslint", "--max-warnings=0", ...given]);
  },
  async typecheck(given) {
    await generateTypes();
    // The native compiler. ESLint's parser still needs the one in JavaScript.
    await runTool("typescript-native", ["tsc", ...given]);
  },
};

/** npm passes SIGTERM to the shell between it and this process, and some shells just die of it. */
function stopWithParent() {
  const parent = process.ppid;
  const timer = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(timer);
    process.kill(process.pid, "SIGTERM");
  }, PARENT_CHECK_MS).unref();
}

/** npm runs `prepare` then too, but in a checkout each task builds only what it needs. */
function isInstallingInCheckout() {
  const { INIT_CWD: startedIn = "", npm_command: command } = process.env;
  return !["pack", "publish"].includes(command) && path.join(startedIn, path.sep).startsWith(ROOT);
}

const [name, ...given] = process.argv.slice(2);
if (name === "prepare" && isInstallingInCheckout()) process.exit(0);
stopWithParent();
const browser = NEED_A_BROWSER.includes(name) && provideBrowser();
await installIfNeeded();
/** What is needed to run, but not to build. */
const provided = (async () => {
  // Installing the browser can upgrade the libraries that the compiler is made of.
  await browser;
  if (!NEED_NO_DATABASE.includes(name)) await compileSqliteIfNeeded();
})();
await TASKS[name](given);
