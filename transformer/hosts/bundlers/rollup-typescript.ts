import path from "node:path";
import type { Plugin, PluginContext } from "rollup";
import type ts from "typescript";
import { findToolchain } from "../../project/find-toolchain.js";

interface ResolutionHost {
  getCompilationSettings?(): ts.CompilerOptions;
}

/**
 * The options with which `@rollup/plugin-typescript` compiles: those of its tsconfig, under those that it was given.
 * It has no API for them. But to resolve an import, it hands TypeScript a copy of `sys` that also holds them. So it is
 * asked for one import, while `sys.fileExists` notes on what it is called. Gives `undefined` where that shows nothing,
 * as when the plugin was given a TypeScript of its own.
 */
export function optionsOfPlugin(plugin: Plugin, context: PluginContext, file: string): ts.CompilerOptions | undefined {
  const { system } = findToolchain(file);
  if (!system || typeof plugin.resolveId !== "function") return undefined;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is put back on the same object.
  const { fileExists } = system;
  let options: ts.CompilerOptions | undefined;
  system.fileExists = function (this: ResolutionHost | undefined, name): boolean {
    options ??= this?.getCompilationSettings?.();
    return fileExists.call(system, name);
  };
  try {
    // For an importer in node_modules, TypeScript looks for a package.json whatever the options are.
    const importer = path.join(path.dirname(file), "node_modules/importer.ts");
    void plugin.resolveId.call(context, "./absent.js", importer, { attributes: {}, isEntry: false });
  } finally {
    system.fileExists = fileExists;
  }
  return options;
}
