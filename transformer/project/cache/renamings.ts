// A file that names no call can hold one only if some module renames it or declares a wrapper. This looks for one with no compiler.
import fs from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { renamingsIn } from "../../find/call-names.js";
import { MENTIONS_REIFIED } from "../../find/wrapper-names.js";
import { foldersAbove, statOf } from "./stamps.js";
import { textOf } from "./survey.js";

const SPECIFIER = /(?:\b(?:from|import|require)[\s(]*|<reference\s+path=\s*)["']([^"'\n]+)["']/g;
const ENDINGS = ["", ".ts", ".tsx", ".d.ts", "/index.ts", "/index.tsx", "/index.d.ts"];

/** Errs toward "may": an import that it cannot follow counts. `cleared` holds the files that need no second look. */
export function mayRenameCall(roots: readonly string[], cleared: Set<string>): boolean {
  const reached = new Set(roots.filter((name) => !cleared.has(name)));
  for (const name of reached) {
    const next = name.endsWith("/package.json") ? dependenciesOf(name) : importsOf(name);
    if (!next.every((target) => target !== undefined)) return true;
    for (const target of next) if (!cleared.has(target)) reached.add(target);
  }
  for (const name of reached) cleared.add(name);
  return false;
}

function importsOf(name: string): (string | undefined)[] {
  if (!/\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/.test(name)) return [];
  const text = textOf(name);
  if (renamingsIn([text]).length > 0 || MENTIONS_REIFIED.test(text)) return [undefined];
  return [...text.matchAll(SPECIFIER)].flatMap(([, specifier = ""]) => {
    if (specifier === "inline-parse" || isBuiltin(specifier)) return [];
    if (!specifier.startsWith(".")) return manifestOf(/^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? "", name);
    const target = path.resolve(name, "..", specifier);
    const stems = [target.replace(/\.([cm]?)jsx?$/, ".$1ts"), target.replace(/\.jsx?$/, ""), target];
    return stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending)).find((file) => statOf(file)?.isFile());
  });
}

/** A package can pass on a call only if it depends on this one, perhaps through others. */
function dependenciesOf(manifest: string): (string | undefined)[] {
  const text = textOf(manifest);
  // A linked folder of a monorepo may import what it does not declare.
  if (text.includes('"inline-parse"') || !manifest.includes("/node_modules/")) return [undefined];
  const lists = text.match(/"(?:d|peerD|optionalD)ependencies"\s*:\s*\{[^}]*/g) ?? [];
  const names = lists.flatMap((list) => [...list.matchAll(/"([^"]+)"\s*:\s*"/g)].map(([, name = ""]) => name));
  return names.flatMap((name) => manifestOf(name, manifest) ?? []);
}

function manifestOf(name: string, from: string): string | undefined {
  const manifests = [...foldersAbove(from)].map((folder) => path.join(folder, "node_modules", name, "package.json"));
  const found = manifests.find(fs.existsSync);
  return found && fs.realpathSync(found).replaceAll("\\", "/");
}
