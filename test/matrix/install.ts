import fs from "node:fs";
import path from "node:path";
import { bin, SCRATCH, succeed, write } from "../support/files.js";

export const TARBALL = path.join(SCRATCH, "inline-parse.tgz");
export const NPM_INSTALL = ["install", "--no-audit", "--no-fund", "--prefer-offline", "--ignore-scripts"];

/** A folder whose own TypeScript, ts-patch and Node hide those of the repository. The bundlers are still found above it. */
export function install(nodeVersion, packages) {
  const root = write(fs.mkdtempSync(path.join(SCRATCH, "matrix-")), { "package.json": { private: true } });
  const nodePackage = `node-${process.platform === "darwin" && process.arch === "arm64" ? "bin-" : ""}${process.platform}-${process.arch}`;
  succeed("npm", [...NPM_INSTALL, TARBALL, `${nodePackage}@${nodeVersion}`, ...packages], root);
  const node = path.join(root, "node_modules", nodePackage, "bin/node");
  if (!succeed(node, ["--version"], root).startsWith(`v${nodeVersion}.`))
    throw new Error(`${node} is not Node ${nodeVersion}`);
  return { root, node, tspc: bin("tspc", root) };
}
