import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/matrix"],
    maxWorkers: "100%",
    globalSetup: "test/support/global-setup.ts",
    // A half-hour zone and a decimal comma show up any result that depends on the machine.
    env: { TZ: "America/St_Johns", LC_ALL: "de_DE.UTF-8" },
    // Most tests run a compiler.
    testTimeout: 120_000,
    hookTimeout: 240_000,
  },
});
