// Code from stdin or from a plugin's virtual module is in no program, so its calls cannot be compiled.
import fs from "node:fs";
import type { BuildOptions, Metafile, OnEndResult, OnLoadResult, Plugin, PluginBuild } from "esbuild";
import { Refusal } from "../../describe/refusal.js";
import { importsCall } from "../../find/call-names.js";
import { isRightUncompiled } from "../../find/right-uncompiled.js";
import { manifest } from "../manifest.js";

const REMEDY = "Move the calls to a TypeScript file, and import that";

/** For each guarded build, the virtual modules that have been read, by their name in the metafile. */
const readModules = new WeakMap<BuildOptions, Set<string>>();
const wrapped = new WeakSet<Plugin>();

export function failOnCallsWithoutFile(build: PluginBuild): void {
  const options = build.initialOptions;
  const read = new Set<string>();
  readModules.set(options, read);
  for (const plugin of options.plugins ?? []) readLoadsOf(plugin);
  build.onStart(() => options.stdin && messagesFor(options.stdin.sourcefile ?? "<stdin>", options.stdin));
  build.onEnd(({ metafile }) => ({
    warnings: Object.entries(metafile?.inputs ?? {})
      .filter(([name, input]) => isVirtualImporter(name, input) && !read.has(name))
      .map(([name]) => ({ text: unreadRefusal(name).message })),
  }));
}

/** esbuild shows no plugin what another has loaded, so the `onLoad` of those that are not yet set up is wrapped. */
function readLoadsOf(plugin: Plugin): void {
  if (wrapped.has(plugin)) return;
  wrapped.add(plugin);
  const setup = plugin.setup.bind(plugin);
  // An assignment would throw on a frozen plugin.
  Reflect.set(plugin, "setup", (build: PluginBuild) => {
    const read = readModules.get(build.initialOptions);
    return setup(read ? { ...build, onLoad: checkedOnLoad(build, read) } : build);
  });
}

function checkedOnLoad(build: PluginBuild, read: Set<string>): PluginBuild["onLoad"] {
  return (filter, load) =>
    build.onLoad(filter, async (module) => {
      const result = await load(module);
      if (result?.contents === undefined) return result;
      const name = `${module.namespace}:${module.path}${module.suffix}`;
      read.add(name);
      if (module.namespace === "file" && fs.existsSync(module.path)) return result;
      const { errors = [], warnings = [] } = messagesFor(name, result);
      return {
        ...result,
        errors: [...(result.errors ?? []), ...errors],
        warnings: [...(result.warnings ?? []), ...warnings],
      };
    });
}

function messagesFor(file: string, { contents = "", loader }: Pick<OnLoadResult, "contents" | "loader">): OnEndResult {
  if (loader !== "ts" && loader !== "tsx") return {};
  const source = typeof contents === "string" ? contents : new TextDecoder().decode(contents);
  if (!importsCall(source)) return {};
  const { message } = new Refusal(`${file} is not a file of the project, so its calls are not compiled`, REMEDY);
  const messages = [{ text: message, location: { file, line: 1 } }];
  return isRightUncompiled(source) ? { warnings: messages } : { errors: messages };
}

function isVirtualImporter(name: string, { imports }: Metafile["inputs"][string]): boolean {
  return /^[^:/]{2,}:/.test(name) && imports.some((entry) => (entry.original ?? entry.path) === manifest.name);
}

function unreadRefusal(name: string): Refusal {
  return new Refusal(
    `an earlier plugin made ${name}, which imports this package, and any call in it is not compiled`,
    "Put the inline-parse plugin first in the list of plugins, so that it can check the module",
  );
}
