import { readdirSync } from "node:fs";
import js from "@eslint/js";
import next from "@next/eslint-plugin-next";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";
import { relativeImportsStayHome } from "./scripts/lint-relative-imports.js";

const TESTS = ["**/*.test.ts", "e2e/**", "test/**"];

const STORE = ["db", "lib/store"];

/** Imports run one way. Each layer may use only the folders of `lib` that it lists. */
const LAYERS = {
  "lib/support": ["engine"],
  "lib/engine": [],
  "lib/catalog": ["engine", "support"],
  "lib/intake": ["engine", "catalog", "support"],
  "lib/reports": ["engine", "intake", "support"],
  "lib/sample": ["engine", "intake", "catalog", "support"],
  "lib/load": ["domain", "engine", "reports", "support"],
  "lib/check": ["engine", "intake", "load", "catalog", "reports", "support"],
  "lib/domain": ["engine", "intake", "support"],
  db: ["domain", "engine", "reports", "support"],
  "lib/store": ["domain", "engine", "load", "catalog", "reports", "support"],
  "lib/funding": ["domain", "engine", "catalog", "reports", "store", "support"],
  "lib/access": ["domain", "engine", "store", "support"],
  "lib/rule-editing": ["domain", "engine", "intake", "catalog", "store", "support"],
  "lib/workbench": [
    // It only reads, and this is the one room of the cycle that writes nothing.
    "cycle/judging",
    "domain",
    "engine",
    "funding",
    "intake",
    "load",
    "catalog",
    "reports",
    "store",
    "support",
  ],
  "lib/report-kinds": [
    "cycle",
    "domain",
    "engine",
    "funding",
    "intake",
    "catalog",
    "reports",
    "store",
    "support",
    "workbench",
  ],
  "lib/cycle": [
    "domain",
    "engine",
    "funding",
    "intake",
    "load",
    "catalog",
    "report-kinds",
    "reports",
    "store",
    "support",
  ],
  "lib/jobs": [
    "cycle",
    "domain",
    "engine",
    "intake",
    "report-kinds",
    "rule-editing",
    "store",
    "support",
  ],
  "lib/api": [
    "access",
    "catalog",
    "cycle",
    "domain",
    "engine",
    "funding",
    "intake",
    "jobs",
    "report-kinds",
    "reports",
    "rule-editing",
    "store",
    "support",
    "workbench",
  ],
  "lib/server": ["access", "api", "domain", "jobs", "store", "support"],
  "lib/demo": [
    "access",
    "catalog",
    "cycle",
    "domain",
    "engine",
    "intake",
    "jobs",
    "reports",
    "sample",
    "store",
    "support",
    "workbench",
  ],
  "lib/cli": [
    "access",
    "api",
    "catalog",
    "check",
    "cycle",
    "demo",
    "domain",
    "engine",
    "intake",
    "jobs",
    "load",
    "reports",
    "server",
    "store",
    "support",
  ],
};

function layer([folder, allowed]) {
  const mayUseDatabase = STORE.includes(folder);
  const own = folder.replace("lib/", "");
  const patterns = [
    {
      regex: `^@/(?!package.json|lib/(${[own, ...allowed].join("|")})/${mayUseDatabase ? "|db/" : ""})`,
      message: `${folder} may import only: ${allowed.join(", ") || "itself"}.`,
    },
  ];
  if (folder === "lib/engine") {
    patterns.push({
      group: ["node:*", "react"],
      message: "The engine also runs in the browser.",
    });
  }
  return {
    files: [`${folder}/**`],
    ignores: TESTS,
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

/** A folder of `components` may use its own files and the folders that are listed, and no other. */
function screens(folders, allowed) {
  const message = `Outside its own folder, this may import only from: ${allowed.join(", ")}.`;
  const regex = `^@/(app/|components/(?!(${allowed.join("|")})/))`;
  return {
    files: [`components/${folders}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
  };
}

const IN_THE_STORE = "SQL lives in lib/store. Call a function there, or add one.";

const sqlOnlyInStore = [
  {
    files: ["{app,components,lib}/**/*.{ts,tsx}"],
    ignores: [...TESTS, "lib/store/**"],
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        { patterns: [{ regex: "^(drizzle-orm|better-sqlite3|@/db)(/|$)", message: IN_THE_STORE }] },
      ],
    },
  },
  {
    files: ["{app,lib}/**/*.{ts,tsx}"],
    ignores: [...TESTS, "lib/store/**"],
    rules: {
      "no-restricted-properties": [
        "error",
        ...["db", "control", "statement"].map((property) => ({ property, message: IN_THE_STORE })),
      ],
      "no-restricted-syntax": [
        "error",
        {
          selector: "CallExpression[callee.property.name='rows'][arguments.length=2]",
          message: IN_THE_STORE,
        },
      ],
    },
  },
];

const foldersOfLib = readdirSync(new URL("lib", import.meta.url), { withFileTypes: true }).filter(
  (entry) => entry.isDirectory(),
);
const unplaced = foldersOfLib.find(({ name }) => !(`lib/${name}` in LAYERS));
if (unplaced) throw new Error(`Add lib/${unplaced.name} to LAYERS in eslint.config.js.`);

export default defineConfig(
  globalIgnores([
    ".next",
    "**/dist",
    "data",
    ".demo*",
    "test-results",
    "playwright-report",
    "next-env.d.ts",
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["**/*.js"],
    languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } },
  },
  {
    files: ["{app,bench,components,db,lib}/**/*.{ts,tsx}"],
    ignores: TESTS,
    // The rules that need types, and React's, are in .oxlintrc.json, where they run far sooner.
    extends: [typescript.configs.strict],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      eqeqeq: "error",
    },
  },
  { files: ["{app,components}/**/*.{ts,tsx}"], extends: [next.configs["core-web-vitals"]] },
  {
    files: ["{app,components,db,lib}/**/*.{ts,tsx}"],
    ignores: TESTS,
    plugins: { editcycle: { rules: { "relative-imports-stay-home": relativeImportsStayHome } } },
    rules: { "editcycle/relative-imports-stay-home": "error" },
  },
  Object.entries(LAYERS).map(layer),
  // Features never import each other. What two of them need moves down into `shared`.
  screens("*", ["shared", "data", "ui"]),
  screens("{data,ui}", ["data", "ui"]),

  sqlOnlyInStore,
);
