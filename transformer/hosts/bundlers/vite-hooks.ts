// The files that never reach the `transform` hook under Vite: Astro's, and those of pre-bundled packages.
import fs from "node:fs";
import type { Plugin } from "vite";
import { Refusal } from "../../describe/refusal.js";
import { importsCall } from "../../find/call-names.js";
import { isRightUncompiled } from "../../find/right-uncompiled.js";
import { manifest } from "../manifest.js";
import { COMPONENT_FILE, fileOf, NOT_AS_CODE } from "./module-ids.js";
import type { Rewrite } from "./plugin.js";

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

/** Captures the name of the innermost package. */
const PACKAGE_SOURCE = /.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)[\\/].*\.(?:[cm]?ts|tsx)$/;

/**
 * Vite's dev server bundles the installed packages beforehand, without any plugin, and keeps the result for as long as
 * the lock file stays the same. A call compiled there could go stale, so the package has to be left out.
 */
const guard: Plugin = {
  name: `${manifest.name}:dependencies`,
  transform: {
    filter: { id: PACKAGE_SOURCE, code: manifest.name },
    handler(code, id): void {
      if (!importsCall(code)) return;
      const name = PACKAGE_SOURCE.exec(id)?.[1]?.replace("\\", "/");
      const { message } = new Refusal(
        `the calls in ${id} are not compiled, since Vite pre-bundles that package`,
        `Add "${name}" to optimizeDeps.exclude`,
      );
      if (isRightUncompiled(code)) this.warn(message);
      else this.error(message);
    },
  },
};

/** Before version 8, Vite pre-bundles with esbuild and ignores this. */
export const dependencyHooks: Pick<Plugin, "configEnvironment"> = {
  configEnvironment: () => ({ optimizeDeps: { rolldownOptions: { plugins: [guard] } } }),
};
