import path from "node:path";
import { expect, test } from "vitest";
import { SCRATCH, succeed, write } from "../support/files.js";
import { installModes } from "../support/upgrades.js";
import { createFixture, expected, reportOf } from "../hosts/fixture.js";

const DRIVER = path.join(import.meta.dirname, "../hosts/driver.js");

test.each([
  ["webpack", "npm"],
  ["webpack", "pnpm"],
  ["rspack", "pnpm"],
])("%s with its cache on disk follows a type through an upgrade by %s", (host, manager) => {
  const project = write(createFixture(SCRATCH), { "src/mode.ts": 'export type { Mode } from "modes";' });
  const build = () => (succeed(process.execPath, [DRIVER, host], project), reportOf(project));
  installModes(project, manager, "1.0.0", '"fast" | "slow"');
  expect(build()).toEqual(expected("refused"));
  installModes(project, manager, "1.1.0", '"fast" | "slow" | "eco"');
  expect(build()).toEqual(expected("eco"));
});
