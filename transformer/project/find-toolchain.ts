import { createRequire } from "node:module";
import path from "node:path";
import type ts from "typescript";
import type { NativeModule } from "../compiler/native-api.js";
import { Refusal } from "../refusal.js";
import { classicToolchain } from "./classic-toolchain.js";
import { nativeToolchain } from "./native-toolchain.js";
import type { Toolchain } from "./toolchain.js";

const INSTALL = 'Run "npm install -D typescript@6" or "npm install -D typescript@7"';
const toolchains = new Map<string, Toolchain>();

/** The TypeScript that is installed for the project at `file`. */
export function findToolchain(file: string): Toolchain {
  const manifest = [file, path.resolve("package.json"), import.meta.url]
    .map(resolveManifest)
    .find((found) => found !== undefined);
  if (manifest === undefined) throw new Refusal(`TypeScript is not installed for ${file}`, INSTALL);
  const toolchain = toolchains.get(manifest) ?? load(manifest);
  toolchains.set(manifest, toolchain);
  return toolchain;
}

function resolveManifest(origin: string): string | undefined {
  try {
    return createRequire(origin).resolve("typescript/package.json");
  } catch {
    return undefined;
  }
}

// The casts rest on the version, which says what API the package has.
function load(manifest: string): Toolchain {
  const require = createRequire(manifest);
  const { name, version } = require(manifest) as { name: string; version: string };
  if (/^(?:[0-4]\.|5\.[0-3]\.|7\.0\.)/.test(version)) {
    throw new Refusal(`TypeScript ${version} is not supported; 5.4 to 6 and 7.1 or later are`, INSTALL);
  }
  if (/^[56]\./.test(version)) return classicToolchain(require(path.dirname(manifest)) as typeof ts);
  if ("bun" in process.versions || "deno" in process.versions) {
    throw new Refusal(
      `the API of TypeScript ${version} runs only on Node`,
      "Run this tool with Node, or install typescript@6",
    );
  }
  const parts = ["ast", "fs", "sync"].map((part) => require(`${name}/${part}`) as object);
  return nativeToolchain(Object.assign({}, ...parts) as NativeModule);
}
