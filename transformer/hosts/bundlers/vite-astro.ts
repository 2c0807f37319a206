import fs from "node:fs";
import type { Plugin } from "vite";
import { COMPONENT_FILE, fileOf, NOT_AS_CODE } from "./module-ids.js";
import type { Rewrite } from "./rewrite.js";

export function isAstro(id: string): boolean {
  return fileOf(id).endsWith(".astro");
}

/**
 * An `.astro` file is compiled as it is loaded. Astro's own transform stands ahead of every plugin of the user's, and
 * where a client script is asked for before its page, Astro loads the page and runs no transform at all.
 */
export function astroHooks(rewrite: Rewrite): Pick<Plugin, "load"> {
  return {
    load: {
      filter: { id: /\.astro(?:\?|$)/ },
      handler(id) {
        const file = fileOf(id);
        if (!isAstro(id) || !COMPONENT_FILE.test(id) || NOT_AS_CODE.test(id) || !fs.existsSync(file)) return undefined;
        const result = rewrite(this, file, fs.readFileSync(file, "utf8"));
        return result && { code: result.code, map: result.map().toString() };
      },
    },
  };
}
