// Installs Editcycle in two empty folders, from the packed tarball and from a git URL of the last commit,
// and tries `check`, `demo` and `serve` in each. It takes minutes, so it is not among the other tests.
/* global fetch */
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { ROOT } from "./run-tool.js";

const START_TIMEOUT_MS = 10 * 60 * 1000;
const LEDGER = "Fund,Account,Object,Amount\n100,3310,,$1250.50\n100,5000,100,$1000.25\n";

/** Neither this npm's settings nor a developer's own may reach the new folder's commands. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(EDITCYCLE_|npm_(package|lifecycle|config_local_prefix))/.test(name),
  ),
);

function start(cwd, [command, ...parameters]) {
  const child = spawn(command, parameters, { cwd, env, stdio: ["ignore", "pipe", "inherit"] });
  const run = { child, printed: "", status: once(child, "close").then(([status]) => status) };
  child.stdout.setEncoding("utf8").on("data", (text) => (run.printed += text));
  return run;
}

async function output(cwd, ...command) {
  const run = start(cwd, command);
  assert.equal(await run.status, 0, `${command.join(" ")} failed:\n${run.printed}`);
  return run.printed;
}

async function get(url, headers) {
  const response = await fetch(url, { headers });
  assert.equal(response.status, 200, url);
  return response;
}

/** Runs the file that npx would, but directly, since npx does not pass a signal on. */
async function withServer(folder, parameters, work) {
  const bin = path.join(folder, "node_modules", ".bin", "editcycle");
  const run = start(folder, [bin, ...parameters, "--port", "0"]);
  try {
    for (const deadline = Date.now() + START_TIMEOUT_MS; ; await sleep(200)) {
      assert(run.child.exitCode === null && Date.now() < deadline, `No start:\n${run.printed}`);
      const url = /running at (\S+)\s/.exec(run.printed)?.[1];
      if (url && (await fetch(`${url}/api/health`)).ok) return await work(url, run.printed);
    }
  } finally {
    run.child.kill();
    assert.equal(await run.status, 0, "The server did not stop cleanly.");
  }
}

async function tryPage(url, page) {
  const html = await (await get(url + page)).text();
  const assets = html.match(/\/_next\/static\/[^"\\]+\.(css|js)/g) ?? [];
  assert(assets.length > 0, `${page} names no script or style.`);
  for (const asset of new Set(assets)) await get(url + asset);
  for (const name of fs.readdirSync(path.join(ROOT, "public"))) await get(`${url}/${name}`);
}

function filesIn(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .map((name) => `${name} ${fs.lstatSync(path.join(folder, name)).mtimeMs}`)
    .sort();
}

async function tryInstalled(folder) {
  const npx = (...parameters) => output(folder, "npx", "--no", "--", "editcycle", ...parameters);
  const installed = path.join(folder, "node_modules", "editcycle");
  const before = filesIn(installed);

  const { version } = JSON.parse(fs.readFileSync(path.join(installed, "package.json"), "utf8"));
  assert.equal((await npx("--version")).trim(), version);
  assert.match(await npx("--help"), /check[^]*serve[^]*demo/);

  fs.writeFileSync(path.join(folder, "DPS03.EU.F62036.Y2627.csv"), LEDGER);
  assert.match(await npx("check", "DPS03.EU.F62036.Y2627.csv", "--json"), /\$250\.25 more/);

  await withServer(folder, ["serve", "--data", "data"], async (url, printed) => {
    assert.match(printed, /first administrator/);
    await tryPage(url, "/setup");
  });

  await withServer(folder, ["demo"], async (url) => {
    await tryPage(url, "/sign-in");
    const key = await npx(
      ..."admin token --district 03 --role coordinator --data .demo".split(" "),
    );
    const api = (call) => get(`${url}/api/v1${call}`, { authorization: `Bearer ${key.trim()}` });
    const [{ key: survey }] = (await (await api("/surveys")).json()).filter(
      ({ formatsArrived }) => formatsArrived > 0,
    );
    const reports = await (await api(`/surveys/${survey}/reports`)).json();
    const { name } = reports.flatMap(({ dataSets }) => dataSets).find(isEditListing);
    // The packages that write these two are reached through stubs.
    for (const [form, signature] of Object.entries({ pdf: "%PDF", xlsx: "PK" })) {
      const text = await (await api(`/data-sets/${name}?form=${form}`)).text();
      assert(text.startsWith(signature), `${name} is not a ${form} file.`);
    }
  });

  assert.deepEqual(filesIn(installed), before, "Something was written inside the package.");
}

function isEditListing({ name, role }) {
  return role === "edit-listing" && /\.F\d{5}\./.test(name);
}

async function prove(name, specifier) {
  const folder = path.join(scratch, name);
  const began = Date.now();
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify({ allowScripts }));
  await output(folder, "npm", "install", "--no-audit", "--no-fund", specifier);
  await tryInstalled(folder);
  console.log(`The ${name} install works (${Math.round((Date.now() - began) / 1000)} s).`);
}

const allowScripts = { "better-sqlite3": true };
const scratch = fs.mkdtempSync(path.join(tmpdir(), "editcycle-install-"));
console.log(`Working in ${scratch}, which is removed if all is well.`);
const packed = await output(ROOT, "npm", "pack", "--pack-destination", scratch);
await prove("tarball", path.join(scratch, packed.trim().split("\n").at(-1)));
const commit = (await output(ROOT, "git", "rev-parse", "HEAD")).trim();
await prove("git", `git+${pathToFileURL(ROOT).href}#${commit}`);
fs.rmSync(scratch, { recursive: true });
