// What is read from node_modules without a compiler.
import fs from "node:fs";
import path from "node:path";
import { isInstalled, packageFolderOf } from "../compiler/modules.js";
import { statOf, textOf } from "./cache/stamps.js";
import { foldersAbove, toCompilerPath } from "./paths.js";

const LOCKFILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock"];
const DEPENDENCY_LISTS = ["dependencies", "peerDependencies", "optionalDependencies"];

/** Each folder that holds one of the files, at any depth. */
export function foldersHolding(names: readonly string[]): Set<string> {
  const folders = new Set(names.map((name) => path.dirname(name)));
  for (const folder of folders) folders.add(path.dirname(folder));
  return folders;
}

/** A `node_modules` and its scopes, such as `node_modules/@types`. */
export function installFoldersIn(folder: string): string[] {
  const modules = path.join(folder, "node_modules");
  const scopes = entriesOf(modules).filter(({ name }) => name.startsWith("@"));
  return [modules, ...scopes.map(({ name }) => path.join(modules, name))];
}

export function isManifestOrLockfile(name: string): boolean {
  return ["package.json", ...LOCKFILES].includes(path.basename(name));
}

export function lockfilesIn(folder: string): string[] {
  return LOCKFILES.map((name) => path.join(folder, name)).filter((name) => statOf(name));
}

/**
 * The files that change when a package behind one of `names` is upgraded. Its entry file need not, and under pnpm none
 * of its files does: a link moves to another folder, and the old one stays. So each manifest is also named by its links.
 */
export function upgradeMarkersOf(names: readonly string[]): string[] {
  const packages = new Set(names.filter(isInstalled).map(packageFolderOf));
  const folders = [...foldersHolding(names)].filter((folder) => statOf(path.join(folder, "node_modules")));
  const links = folders
    .flatMap(installFoldersIn)
    .flatMap((folder) =>
      entriesOf(folder).flatMap((entry) => (entry.isSymbolicLink() ? path.join(folder, entry.name) : [])),
    )
    .filter((link) => statOf(link) && packages.has(realPathOf(link)));
  const manifests = [...packages, ...links].map((folder) => path.join(folder, "package.json"));
  // A bundler may refuse a file above the project, so only lockfiles beside these packages count.
  const roots = new Set(Array.from(packages, (folder) => folder.slice(0, folder.indexOf("/node_modules/") + 1)));
  return [...manifests.filter((name) => statOf(name)), ...[...roots].flatMap(lockfilesIn)].map(toCompilerPath);
}

/**
 * Whether the package of an installed file is this one, or depends on it at any depth. No other can hold or give a call.
 * `cleared` has the manifests for which the answer was no, and gains those that were read for another no.
 */
export function mayDependOnThisPackage(fileName: string, cleared: Set<string>): boolean {
  const manifests = new Set([`${packageFolderOf(fileName)}/package.json`]);
  for (const manifest of manifests) {
    if (cleared.has(manifest)) continue;
    const text = textOf(manifest);
    // A linked folder of a monorepo may import what it does not declare.
    const names = isInstalled(manifest) && !text.includes('"inline-parse"') ? dependenciesIn(text) : undefined;
    if (!names) return true;
    for (const name of names) {
      const places = Array.from(foldersAbove(manifest), (folder) =>
        path.join(folder, "node_modules", name, "package.json"),
      );
      const found = places.find(fs.existsSync);
      if (found) manifests.add(realPathOf(found));
    }
  }
  for (const manifest of manifests) cleared.add(manifest);
  return false;
}

function dependenciesIn(manifest: string): string[] | undefined {
  try {
    // Anything but an object of objects throws, or names no package.
    const lists = JSON.parse(manifest) as Record<string, object | undefined>;
    return DEPENDENCY_LISTS.flatMap((list) => Object.keys(lists[list] ?? {}));
  } catch {
    return undefined;
  }
}

function realPathOf(name: string): string {
  return toCompilerPath(fs.realpathSync(name));
}

function entriesOf(folder: string): fs.Dirent[] {
  return statOf(folder)?.isDirectory() ? fs.readdirSync(folder, { withFileTypes: true }) : [];
}
