import { defineConfig } from "vitest/config";

/** These replace a module, which no other file may then have loaded or go on to use. */
const MOCKING = ["test/api/permissions.test.ts", "test/cycle/full-disk.test.ts"];

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    maxWorkers: "100%",
    experimental: { fsModuleCache: true },
    globalSetup: "test/support/run-folder.ts",
    testTimeout: 60_000,
    hookTimeout: 60_000,
    restoreMocks: true,
    unstubEnvs: true,
    projects: [
      {
        extends: true,
        test: {
          name: "shared",
          include: ["{components,db,lib,packs,test}/**/*.test.ts"],
          exclude: MOCKING,
          // Loading and warming up the same modules for each file was a third of the run.
          isolate: false,
        },
      },
      { extends: true, test: { name: "isolated", include: MOCKING } },
    ],
  },
});
