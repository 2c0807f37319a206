import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

/** Vitest starts with the largest files. Those that start real builds are short and take longest, so they go first. */
class BuildsFirst extends BaseSequencer {
  async sort(files) {
    const rankOf = ({ moduleId }) => (/\/test\/(?:hosts|e2e)\//.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((left, right) => rankOf(left) - rankOf(right));
  }
}

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/matrix"],
    maxWorkers: "100%",
    // A worker keeps its compiler loaded and warm, and its libraries parsed, from one file to the next.
    isolate: false,
    // A compiler makes much short-lived garbage, which a larger young generation collects less often.
    execArgv: ["--max-semi-space-size=64"],
    sequence: { sequencer: BuildsFirst },
    globalSetup: "test/support/global-setup.ts",
    setupFiles: "test/support/setup.ts",
    // A half-hour zone and a decimal comma show up any result that depends on the machine.
    env: { TZ: "America/St_Johns", LC_ALL: "de_DE.UTF-8" },
    // Most tests run a compiler.
    testTimeout: 120_000,
    hookTimeout: 240_000,
  },
});
