import fs from "node:fs";
import path from "node:path";
import { ROOT, SCRATCH, succeed } from "./files.js";

/** Unpacks the real tarball where every scratch project finds it, so that tests see only what users get. */
export function setup() {
  const installed = path.join(SCRATCH, "node_modules/inline-parse");
  fs.rmSync(SCRATCH, { recursive: true, force: true });
  fs.mkdirSync(installed, { recursive: true });
  const packed = succeed("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", SCRATCH], ROOT);
  fs.renameSync(path.join(SCRATCH, packed.trim().split("\n").at(-1)), path.join(SCRATCH, "inline-parse.tgz"));
  succeed("tar", ["-xzf", "inline-parse.tgz", "--strip-components=1", "-C", installed], SCRATCH);
}

export function teardown() {
  fs.rmSync(SCRATCH, { recursive: true, force: true });
}
