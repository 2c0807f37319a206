import type { WebpackPluginInstance } from "webpack";
import type { PluginOptions } from "./options.js";
import { plugin } from "./plugin.js";

/** The plugin for webpack. List it before any other that changes TypeScript files. */
export default function inlineParse(options?: PluginOptions): WebpackPluginInstance {
  return plugin.webpack(options);
}
