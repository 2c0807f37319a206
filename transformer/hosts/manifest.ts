import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/** The package's own `package.json`. This file lies two folders below it, in the source and in both builds. */
export const manifestPath = require.resolve("../../package.json");
export const manifest = require(manifestPath) as { name: string; version: string };
