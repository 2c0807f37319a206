import fs from "node:fs";
import path from "node:path";
import { bin, SCRATCH, succeed, write } from "../support/files.js";
import { nodeOf } from "./nodes.js";

export const TARBALL = path.join(SCRATCH, "inline-parse.tgz");
export const NPM_INSTALL = ["install", "--no-audit", "--no-fund", "--prefer-offline", "--ignore-scripts"];

/** A folder whose own TypeScript, ts-patch and Node hide those of the repository. The bundlers are still found above it. */
export function install(nodeVersion, packages) {
  const root = write(fs.mkdtempSync(path.join(SCRATCH, "matrix-")), { "package.json": { private: true } });
  succeed("npm", [...NPM_INSTALL, TARBALL, ...packages], root);
  const node = nodeOf(nodeVersion);
  // So that an npm script in this folder runs on the same Node.
  fs.symlinkSync(node, bin("node", root));
  return { root, node, tspc: bin("tspc", root) };
}
