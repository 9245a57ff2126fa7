import { defineConfig } from "vitest/config";

/** These replace a module that others use, or need a process in which SQLite has not yet started. */
const APART = [
  "db/open-database.test.ts",
  "test/api/permissions.test.ts",
  "test/cycle/full-disk.test.ts",
];

// Every process that has this reads all the certificates as it starts, and no test uses TLS.
delete process.env.NODE_EXTRA_CA_CERTS;

/** Its transform lists the files of a folder, which the cache would not notice changing. */
const uncachedTaskList = {
  name: "uncached-task-list",
  configureVitest({ experimental_defineCacheKeyGenerator: defineKey }) {
    defineKey(({ id }) => (id.endsWith("/perform-task.ts") ? false : undefined));
  },
};

export default defineConfig({
  plugins: [uncachedTaskList],
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    maxWorkers: "100%",
    // Most of what a test allocates is soon garbage, and a larger nursery copies less of it.
    execArgv: ["--max-semi-space-size=64"],
    reporters: ["default", ["junit", { outputFile: "test-results/vitest.xml" }]],
    experimental: { fsModuleCache: true },
    globalSetup: "test/support/run-folder.ts",
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The default is one second, which a busy machine overruns.
    expect: { poll: { timeout: 30_000 } },
    restoreMocks: true,
    unstubEnvs: true,
    projects: [
      {
        extends: true,
        test: {
          name: "shared",
          include: ["{components,db,lib,packs,test}/**/*.test.ts"],
          exclude: APART,
          // Loading and warming up the same modules for each file was a third of the run.
          isolate: false,
        },
      },
      { extends: true, test: { name: "isolated", include: APART } },
    ],
  },
});
