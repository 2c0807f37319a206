import type { Plugin } from "vite";
import type { PluginOptions } from "./options.js";
import { plugin } from "./plugin.js";
import forRollup from "./rollup.js";
import { alsoInNuxtServer } from "./vite-nuxt.js";
import { alsoInWorkers } from "./vite-workers.js";

/** The plugin for Vite and Vitest. List it before any other that changes TypeScript files. */
export default function inlineParse(options?: PluginOptions): Plugin {
  // Only webpack and Rspack get more than one.
  return alsoInNuxtServer(alsoInWorkers(plugin.vite(options) as Plugin), () => forRollup(options));
}
