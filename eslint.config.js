import js from "@eslint/js";
import next from "@next/eslint-plugin-next";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

const TESTS = ["**/*.test.ts", "e2e/**", "test/**"];
const NODE_ONLY = ["node:*", "better-sqlite3", "drizzle-orm", "drizzle-orm/*"];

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
    "cycle",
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
};

function layer([folder, allowed]) {
  const mayUseDatabase = ["db", "lib/store"].includes(folder) || allowed.includes("store");
  const own = folder.replace("lib/", "");
  const patterns = [
    {
      regex: `^@/(?!lib/(${[own, ...allowed].join("|")})/${mayUseDatabase ? "|db/" : ""})`,
      message: `${folder} may import only: ${allowed.join(", ") || "itself"}.`,
    },
  ];
  if (folder === "lib/engine") {
    patterns.push({
      group: [...NODE_ONLY, "react"],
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
  return ["*", "*/*"].map((files, depth) => {
    const ways = [`@/components/(?!(${allowed.join("|")})/)`, "@/app/", `(\\.\\./){${depth + 1}}`];
    const patterns = [{ regex: `^(${ways.join("|")})`, message }];
    return {
      files: [`components/${folders}/${files}`],
      rules: { "no-restricted-imports": ["error", { patterns }] },
    };
  });
}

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
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-confusing-void-expression": "off",
      "@typescript-eslint/no-misused-spread": ["error", { allow: ["string"] }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      eqeqeq: "error",
    },
  },
  {
    files: ["{app,components}/**/*.{ts,tsx}"],
    extends: [reactHooks.configs.flat.recommended, next.configs["core-web-vitals"]],
  },
  Object.entries(LAYERS).map(layer),
  // Features never import each other. What two of them need moves down into `shared`.
  screens("*", ["shared", "data", "ui"]),
  screens("{data,ui}", ["data", "ui"]),
);
