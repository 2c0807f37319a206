import fs from "node:fs";
import path from "node:path";
import type { Plugin, PluginContext } from "rollup";
import type ts from "typescript";
import { findToolchain } from "../../project/find-toolchain.js";
import type { Workspace } from "../../project/workspace.js";
import { transpileAsConfigured } from "../transpile.js";
import { TYPESCRIPT_FILE } from "./module-ids.js";
import type { Rewrite } from "./plugin.js";

interface RollupHooks {
  hooks: Partial<Plugin>;
  loadsFiles(): boolean;
}

/**
 * `@rollup/plugin-typescript` compiles from the disk in its `load` hook, before any plugin can transform. Beside it, a
 * file with a call is loaded and compiled here, with that plugin's options.
 */
export function rollupHooks(workspace: Workspace, rewrite: Rewrite): RollupHooks {
  let compiler: Plugin | undefined;
  const hooks: Partial<Plugin> = {
    buildStart({ plugins }) {
      compiler = plugins.find(({ name }) => name === "typescript");
      workspace.invalidate();
    },
    load: {
      order: "pre",
      handler(id) {
        if (!compiler || !TYPESCRIPT_FILE.test(id) || !fs.existsSync(id)) return null;
        const result = rewrite(this, id, fs.readFileSync(id, "utf8"));
        if (!result) return null;
        return transpileAsConfigured(id, result, optionsOfPlugin(compiler, this, id) ?? workspace.optionsFor(id));
      },
    },
    // Outside watch mode, a cache that is passed from build to build compares only the file's own text.
    shouldTransformCachedModule: ({ id, code }) =>
      TYPESCRIPT_FILE.test(id) && (code.includes("inline-parse") || hasGainedCall(workspace, id)) ? true : null,
  };
  return { hooks, loadsFiles: () => compiler !== undefined };
}

/** An edit elsewhere, as to a wrapper's signature, can make a call of what was none. */
function hasGainedCall(workspace: Workspace, id: string): boolean {
  try {
    return fs.existsSync(id) && workspace.transform(id, fs.readFileSync(id, "utf8")) !== undefined;
  } catch {
    // The transform reports it.
    return true;
  }
}

interface ResolutionHost {
  getCompilationSettings?(): ts.CompilerOptions;
}

/**
 * The options with which `@rollup/plugin-typescript` compiles: those of its tsconfig, under those that it was given.
 * They decide what code means (`useDefineForClassFields`, decorators), so every file must have the same ones.
 * It has no API for them. But to resolve an import, it hands TypeScript a copy of `sys` that also holds them. So it is
 * asked for one import, while `sys.fileExists` notes on what it is called. Gives `undefined` where that shows nothing,
 * as when the plugin was given a TypeScript of its own.
 */
function optionsOfPlugin(plugin: Plugin, context: PluginContext, file: string): ts.CompilerOptions | undefined {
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
