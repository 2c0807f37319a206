import { createRequire } from "node:module";

/** The package's own `package.json`. This file lies two folders below it, in the source and in both builds. */
export const manifest = createRequire(import.meta.url)("../../package.json") as { name: string; version: string };
