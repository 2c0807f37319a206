import fs from "node:fs";
import path from "node:path";
import type { BuildOptions, Metafile, OnStartResult, PartialMessage, PluginBuild } from "esbuild";
import { Refusal } from "../../describe/refusal.js";
import { importsCall } from "../../find/call-names.js";
import { isRightUncompiled } from "../../find/right-uncompiled.js";
import { isComponent } from "../../project/components/virtual-files.js";
import type { Workspace } from "../../project/workspace.js";
import { manifest } from "../manifest.js";
import { transformFor } from "./components.js";
import { TYPESCRIPT_PATH } from "./module-ids.js";

/** A name in esbuild's list of inputs: a namespace unless it is `file`, a path, and perhaps a suffix. */
const INPUT_NAME = /^(?:(?<namespace>[^:/]{2,}):)?(?<file>.*\.(?:[cm]?ts|tsx|vue|svelte|astro))(?<suffix>[?#].*)?$/s;

/** Where the plugin is listed twice, the second copy would take the first for another plugin. */
const guarded = new WeakSet<BuildOptions>();

/**
 * esbuild gives a file to the first `onLoad` that answers, and has no hook after it. So the inputs of each build are
 * compared with the files that came this far, and one with a call that did not is an error.
 */
export function failOnMissedCalls(build: PluginBuild, workspace: Workspace): void {
  const options = build.initialOptions;
  if (guarded.has(options)) return;
  guarded.add(options);
  // An assignment would throw on frozen options.
  Reflect.set(options, "metafile", true);
  const folder = options.absWorkingDir ?? process.cwd();
  const seen = new Set<string>();
  const keyOf = (namespace: string, file: string, suffix: string): string =>
    `${namespace}:${path.resolve(folder, file)}${suffix}`;

  const isStdin = (name: string): boolean =>
    options.stdin !== undefined && path.basename(name) === path.basename(options.stdin.sourcefile ?? "<stdin>");
  const isVirtual = (name: string): boolean => {
    const withoutNamespace = name.replace(/^[^:/]{2,}:/, "");
    const onDisk = [withoutNamespace, withoutNamespace.replace(/[?#][^/]*$/, "")];
    return !isStdin(name) && !onDisk.some((file) => fs.existsSync(path.resolve(folder, file)));
  };

  function errorsFor(name: string, input: Metafile["inputs"][string], warnings: PartialMessage[]): PartialMessage[] {
    if (importsThisPackage(input) && isVirtual(name)) warnings.push({ text: virtualRefusal(name).message });
    const { namespace = "file", file, suffix = "" } = INPUT_NAME.exec(name)?.groups ?? {};
    if (file === undefined || seen.has(keyOf(namespace, file, suffix))) return [];
    const absolute = path.resolve(folder, file);
    if (!fs.existsSync(absolute) || !fs.statSync(absolute).isFile()) return [];
    const source = fs.readFileSync(absolute, "utf8");
    const isCode = options.bundle ? keepsAnImport(input, source) : input.format !== undefined;
    if (isCode && isComponent(absolute)) return errorsInComponent(workspace, absolute, source, warnings);
    if (!isCode || !holdsCall(workspace, absolute, source)) return [];
    const { message } = missedRefusal(file, options);
    return [{ text: message, location: { file, line: 1 } }];
  }

  build.onStart(() => {
    // Every plugin is set up by now, and the same options may be passed to another build.
    guarded.delete(options);
    seen.clear();
    return options.stdin && checkStdin(options.stdin);
  });
  build.onLoad({ filter: TYPESCRIPT_PATH }, (file) => void seen.add(keyOf(file.namespace, file.path, file.suffix)));
  build.onEnd(({ metafile }) => {
    const warnings: PartialMessage[] = [];
    const errors = Object.entries(metafile?.inputs ?? {}).flatMap(([name, input]) => errorsFor(name, input, warnings));
    return { errors, warnings };
  });
}

function missedRefusal(file: string, { plugins = [] }: BuildOptions): Refusal {
  if (plugins.some(({ name }) => name === "angular-compiler")) {
    return new Refusal(
      `Angular compiles ${file} itself and lets no plugin go first, so its calls are not compiled`,
      'Use parseInteger and the other plain functions there, or move the calls to a library built with "inline-parse build"',
    );
  }
  return new Refusal(
    `another plugin loaded ${file} before this one saw it, so its calls are not compiled`,
    "Put the inline-parse plugin first in the list of plugins, or move the calls to a file that the other does not load",
  );
}

/** Such code is in no program, so its types are unknown. */
function virtualRefusal(name: string): Refusal {
  return new Refusal(
    `${name} is not a file of the project, so any call in it is not compiled`,
    "Move the calls to a TypeScript file, and import that",
  );
}

function checkStdin({ contents, loader, sourcefile = "<stdin>" }: NonNullable<BuildOptions["stdin"]>): OnStartResult {
  const source = typeof contents === "string" ? contents : new TextDecoder().decode(contents);
  if ((loader !== "ts" && loader !== "tsx") || !importsCall(source)) return {};
  const messages = [{ text: virtualRefusal(sourcefile).message, location: { file: sourcefile, line: 1 } }];
  return isRightUncompiled(source) ? { warnings: messages } : { errors: messages };
}

/** esbuild shows no plugin the text that another has made, so this is all that is known of a virtual module. */
function importsThisPackage({ imports }: Metafile["inputs"][string]): boolean {
  return imports.some((entry) => (entry.original ?? entry.path) === manifest.name);
}

function errorsInComponent(
  workspace: Workspace,
  file: string,
  source: string,
  warnings: PartialMessage[],
): PartialMessage[] {
  try {
    transformFor({ isVite: false, warn: (text) => warnings.push({ text }) }, workspace, file, source);
    return [];
  } catch (error) {
    if (error instanceof Refusal) return [{ text: error.message, location: { file, line: 1 } }];
    throw error;
  }
}

/** A call needs its import. A file that was loaded as text, or swapped for a stub, has none of its own left. */
function keepsAnImport({ imports }: Metafile["inputs"][string], source: string): boolean {
  const specifiers = imports.map((entry) => entry.original ?? entry.path);
  return specifiers.some((specifier) => ['"', "'", "`"].some((quote) => source.includes(quote + specifier + quote)));
}

function holdsCall(workspace: Workspace, file: string, source: string): boolean {
  try {
    return workspace.transform(file, source) !== undefined;
  } catch (error) {
    // Once the plugin is first, it reports this too.
    if (error instanceof Refusal) return true;
    throw error;
  }
}
