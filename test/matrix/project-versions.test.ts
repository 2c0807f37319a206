// The tests of the cache, on the oldest TypeScript and on the native one. Each resolves imports through other calls.
import path from "node:path";
import { beforeAll, describe, vi } from "vitest";
import { install } from "./install.js";

describe.each(["5.4", "7.1"])("TypeScript %s", async (version) => {
  beforeAll(() => {
    const { root } = install("22", [`typescript@${version}`]);
    vi.stubEnv("TYPESCRIPT", path.join(root, "node_modules/typescript"));
  });
  // The query makes a module of its own for each version, which declares the tests again.
  await import(/* @vite-ignore */ `../project/cost.test.ts?v${version.replace(".", "")}`);
  await import(/* @vite-ignore */ `../project/staleness.test.ts?v${version.replace(".", "")}`);
});
