import type { Plugin } from "esbuild";
import type { PluginOptions } from "./options.js";
import { plugin } from "./plugin.js";

/** The plugin for esbuild. List it before any other that changes TypeScript files. */
export default function inlineParse(options?: PluginOptions): Plugin {
  return plugin.esbuild(options);
}
