// Bundles the command line and the worker into dist/. Each command is a chunk of its own, so that
// `check` does not load the server. Commands may be running from dist/ all the while.
import { build } from "esbuild";
import { Buffer } from "node:buffer";
import * as fs from "node:fs";
import path from "node:path";
import { ROOT, runNode } from "./run-tool.js";

const DIST = path.join(ROOT, "dist");
const ENTRY_POINTS = {
  cli: "lib/cli/main.ts",
  worker: "lib/jobs/worker-main.ts",
  "pre-read": "lib/catalog/pre-read-main.ts",
};
/** Most commands and every worker load these, and one file loads far sooner than their hundreds. */
const BUNDLED = [
  "@better-auth/utils",
  "@marcbachmann/cel-js",
  "better-auth",
  "commander",
  "csv-parse",
  "drizzle-orm",
  "yaml",
  "zod",
];
const { dependencies } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));
/** When each chunk of an earlier build went out of use. */
const RETIRED = path.join(DIST, "retired.json");
const GRACE_MS = 24 * 60 * 60 * 1000;

/** A reader sees the old file or the new one, never half of one. */
function replace(file, contents) {
  if (fs.existsSync(file) && fs.readFileSync(file).equals(contents)) return;
  const draft = `${file}.${process.pid}.tmp`;
  fs.writeFileSync(draft, contents);
  fs.renameSync(draft, file);
}

/** A running command loads chunks as it needs them, so an old one is kept for a day. */
function sweep(current) {
  const earlier = fs.existsSync(RETIRED) ? JSON.parse(fs.readFileSync(RETIRED, "utf8")) : {};
  const retired = {};
  for (const name of fs.readdirSync(DIST)) {
    if (!name.endsWith(".js") || current.includes(name)) continue;
    const since = earlier[name] ?? Date.now();
    if (Date.now() - since < GRACE_MS) retired[name] = since;
    else fs.rmSync(path.join(DIST, name), { force: true });
  }
  replace(RETIRED, Buffer.from(JSON.stringify(retired)));
}

/** Zod's sixty other languages are half of its code, and every command would parse them. */
const englishOnly = {
  name: "zod-in-english",
  setup({ onLoad }) {
    onLoad({ filter: /zod.v4.locales.index\.js$/ }, () => ({
      contents: 'export { default as en } from "./en.js";',
    }));
  },
};

const { outputFiles } = await build({
  absWorkingDir: ROOT,
  entryPoints: ENTRY_POINTS,
  outdir: DIST,
  write: false,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  // Some of those are CommonJS, and require Node's own modules.
  banner: {
    js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);',
  },
  plugins: [englishOnly],
  chunkNames: "[name]-[hash]",
  logLevel: "warning",
});

// Entry points go last, so that the chunks they name are already there.
const isEntryPoint = (file) => path.parse(file.path).name in ENTRY_POINTS;
fs.mkdirSync(DIST, { recursive: true });
for (const file of outputFiles.toSorted((a, b) => isEntryPoint(a) - isEntryPoint(b))) {
  replace(file.path, file.contents);
}
sweep(outputFiles.map((file) => path.basename(file.path)));
await runNode([path.join(DIST, "pre-read.js")]);
