import fs from "node:fs";
import path from "node:path";
import type { BuildOptions, Metafile, PartialMessage, PluginBuild } from "esbuild";
import { Refusal } from "../../describe/refusal.js";
import { isComponent } from "../../project/components/virtual-files.js";
import type { Workspace } from "../../project/workspace.js";
import { transformFor } from "./components.js";
import { failOnCallsWithoutFile } from "./esbuild-virtual.js";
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
  failOnCallsWithoutFile(build);
  // An assignment would throw on frozen options.
  Reflect.set(options, "metafile", true);
  const folder = options.absWorkingDir ?? process.cwd();
  const seen = new Set<string>();
  const keyOf = (namespace: string, file: string, suffix: string): string =>
    `${namespace}:${path.resolve(folder, file)}${suffix}`;

  function errorsFor(name: string, input: Metafile["inputs"][string], warnings: PartialMessage[]): PartialMessage[] {
    const { namespace = "file", file, suffix = "" } = INPUT_NAME.exec(name)?.groups ?? {};
    if (file === undefined || seen.has(keyOf(namespace, file, suffix))) return [];
    const absolute = path.resolve(folder, file);
    if (!fs.statSync(absolute, { throwIfNoEntry: false })?.isFile()) return [];
    const source = fs.readFileSync(absolute, "utf8");
    const isCode = options.bundle ? keepsAnImport(input, source) : input.format !== undefined;
    if (isCode && isComponent(absolute)) return errorsInComponent(workspace, absolute, source, warnings);
    if (!isCode || !holdsCall(workspace, absolute, source)) return [];
    const { message } = new Refusal(
      `another plugin loaded ${file} before this one saw it, so its calls are not compiled`,
      "Put the inline-parse plugin first in the list of plugins, or move the calls to a file that the other does not load",
    );
    return [{ text: message, location: { file, line: 1 } }];
  }

  build.onStart(() => {
    // Every plugin is set up by now, and the same options may be passed to another build.
    guarded.delete(options);
    seen.clear();
  });
  build.onLoad({ filter: TYPESCRIPT_PATH }, (file) => void seen.add(keyOf(file.namespace, file.path, file.suffix)));
  build.onEnd(({ metafile }) => {
    const warnings: PartialMessage[] = [];
    const errors = Object.entries(metafile?.inputs ?? {}).flatMap(([name, input]) => errorsFor(name, input, warnings));
    return { errors, warnings };
  });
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
