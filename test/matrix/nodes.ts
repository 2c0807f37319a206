import fs from "node:fs";
import path from "node:path";
import { run, SCRATCH, succeed, write } from "../support/files.js";

/** 20.19 is the oldest that `engines` admits. */
const VERSIONS = ["20.19", "20", "22", "24", "26"];

export const nodeOf = (version) => path.join(SCRATCH, `node-${version}`, "bin/node");

function fromCondaForge(version, folder) {
  const source = ["--override-channels", "--channel", "conda-forge"];
  succeed("micromamba", ["create", "--yes", "--quiet", "--prefix", folder, ...source, `nodejs=${version}`], SCRATCH);
}

/** These packages are not the Node project's own, so they serve only where micromamba is missing. */
function fromNpm(version, folder) {
  const { platform, arch } = process;
  const name = `node-${platform === "darwin" && arch === "arm64" ? "bin-" : ""}${platform}-${arch}`;
  write(folder, { "package.json": { private: true } });
  succeed("npm", ["install", "--no-audit", "--ignore-scripts", `${name}@${version}`], folder);
  fs.symlinkSync(path.join("node_modules", name, "bin"), path.join(folder, "bin"));
}

/** Installs each version of Node once, before any worker starts. */
export function setup() {
  const hasMicromamba = run("micromamba", ["--version"], SCRATCH).status === 0;
  if (!hasMicromamba) console.warn("micromamba is not on PATH, so Node comes from a third party's npm packages.");
  for (const version of VERSIONS) {
    const node = nodeOf(version);
    (hasMicromamba ? fromCondaForge : fromNpm)(version, path.join(node, "../.."));
    if (!succeed(node, ["--version"], SCRATCH).startsWith(`v${version}.`))
      throw new Error(`${node} is not Node ${version}`);
  }
}
