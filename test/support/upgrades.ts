import fs from "node:fs";
import path from "node:path";
import { write } from "./files.js";

/**
 * Installs a version of the package `modes`, whose entry file is the same in each, as npm or pnpm lays it out. pnpm
 * leaves the old version's folder in place. No lockfile is written, so that it cannot hide a fault.
 */
export function installModes(project, manager, version, type) {
  const link = path.join(project, "node_modules/modes");
  const folder =
    manager === "npm" ? link : path.join(project, `node_modules/.pnpm/modes@${version}/node_modules/modes`);
  fs.rmSync(link, { recursive: true, force: true });
  write(folder, {
    "package.json": { name: "modes", version, types: "index.d.ts" },
    "index.d.ts": 'export * from "./mode.js";',
    "mode.d.ts": `export type Mode = ${type};`,
  });
  if (folder !== link) fs.symlinkSync(path.relative(path.dirname(link), folder), link);
}
