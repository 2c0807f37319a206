import fs from "node:fs";
import type { Plugin } from "rollup";
import type { Workspace } from "../../project/workspace.js";
import { transpileAsConfigured } from "../transpile.js";
import { TYPESCRIPT_FILE } from "./module-ids.js";
import type { Rewrite } from "./rewrite.js";
import { optionsOfPlugin } from "./rollup-typescript.js";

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
