import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type ts from "typescript";
import type { NativeModule } from "../compiler/native-api.js";
import { Refusal } from "../describe/refusal.js";
import { stampOf } from "./cache/stamps.js";
import { classicToolchain } from "./classic-toolchain.js";
import { nativeToolchain } from "./native-toolchain.js";
import type { Toolchain } from "./toolchain.js";

/** Every host runs on version 6. On 7, ts-patch, vue-tsc and the Nest CLI do not. */
const INSTALL = 'Run "npm install -D typescript@6"';
const UPGRADE = 'Run "npm install -D typescript@latest"';
const NATIVE_PARTS = ["ast", "fs", "sync"];
const UNSUPPORTED = /^(?:[0-4]\.|5\.[0-3]\.|7\.0\.)/;
const CLASSIC = /^[56]\./;
const toolchains = new Map<string, Toolchain>();

/** The TypeScript that is installed for the project at `file`. */
export function findToolchain(file: string): Toolchain {
  const manifest = findManifest(file);
  if (manifest === undefined) throw new Refusal(`TypeScript is not installed for ${file}`, INSTALL);
  const toolchain = toolchains.get(manifest) ?? load(manifest);
  toolchains.set(manifest, toolchain);
  return toolchain;
}

/** In the thread of Node 22's import hooks, `require` gives an ES module only if it has been imported before. */
export async function preloadToolchain(file: string): Promise<void> {
  const manifest = findManifest(file);
  if (manifest === undefined || toolchains.has(manifest)) return;
  const { name, version } = identityOf(manifest);
  if (UNSUPPORTED.test(version) || CLASSIC.test(version)) return;
  const require = createRequire(manifest);
  for (const part of NATIVE_PARTS) await import(pathToFileURL(require.resolve(`${name}/${part}`)).href);
}

/** Tells one installed TypeScript from another, without loading it. */
export function toolchainIdOf(file: string): string | undefined {
  const manifest = findManifest(file);
  return manifest && `${manifest} ${stampOf(manifest)}`;
}

function findManifest(file: string): string | undefined {
  return [file, path.resolve("package.json"), import.meta.url]
    .map(resolveManifest)
    .find((found) => found !== undefined);
}

function identityOf(manifest: string): { name: string; version: string } {
  // Every published package has both.
  return createRequire(manifest)(manifest) as { name: string; version: string };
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
  const { name, version } = identityOf(manifest);
  if (UNSUPPORTED.test(version)) {
    throw new Refusal(
      `TypeScript ${version} is not supported; 5.4 to 6 and 7.1 or later are`,
      version.startsWith("7.") ? UPGRADE : INSTALL,
    );
  }
  if (CLASSIC.test(version)) return classicToolchain(require(path.dirname(manifest)) as typeof ts);
  if ("bun" in process.versions || "deno" in process.versions) {
    throw new Refusal(
      `the API of TypeScript ${version} runs only on Node`,
      "Run this tool with Node, or install typescript@6",
    );
  }
  const parts = NATIVE_PARTS.map((part) => require(`${name}/${part}`) as object);
  return nativeToolchain(Object.assign({}, ...parts) as NativeModule, version);
}
