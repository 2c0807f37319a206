import { defineConfig } from "vitest/config";
import base from "../../vitest.config.js";

export default defineConfig({
  test: {
    ...base.test,
    isolate: true,
    globalSetup: [base.test.globalSetup, "test/matrix/nodes.ts"],
    include: ["test/matrix/*.test.ts"],
    exclude: [],
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
