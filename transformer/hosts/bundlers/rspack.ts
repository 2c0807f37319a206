import type { RspackPluginInstance } from "@rspack/core";
import type { PluginOptions } from "./options.js";
import { plugin } from "./plugin.js";

/** The plugin for Rspack. List it before any other that changes TypeScript files. */
export default function inlineParse(options?: PluginOptions): RspackPluginInstance {
  return plugin.rspack(options);
}
