import fs from "node:fs";
import type { Plugin } from "rollup";
import type { Workspace } from "../../project/workspace.js";
import { transpile } from "../transpile.js";
import type { Rewrite } from "./rewrite.js";

interface RollupHooks {
  hooks: Partial<Plugin>;
  loadsFiles(): boolean;
}

/**
 * `@rollup/plugin-typescript` compiles from the disk in its `load` hook, before any plugin can transform. Beside it, a
 * file with a call is loaded and compiled here.
 */
export function rollupHooks(workspace: Workspace, rewrite: Rewrite, typeScriptFile: RegExp): RollupHooks {
  let loadsFiles = false;
  const hooks: Partial<Plugin> = {
    buildStart({ plugins }) {
      loadsFiles = plugins.some(({ name }) => name === "typescript");
      workspace.invalidate();
    },
    load: {
      order: "pre",
      handler(id) {
        if (!loadsFiles || !typeScriptFile.test(id) || !fs.existsSync(id)) return null;
        const result = rewrite(this, id, fs.readFileSync(id, "utf8"));
        return result && transpile(id, result, "module", workspace.optionsFor(id));
      },
    },
    // Outside watch mode, a cache that is passed from build to build compares only the file's own text.
    shouldTransformCachedModule: ({ id, code }) =>
      typeScriptFile.test(id) && code.includes("inline-parse") ? true : null,
  };
  return { hooks, loadsFiles: () => loadsFiles };
}
