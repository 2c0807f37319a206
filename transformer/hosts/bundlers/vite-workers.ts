import type { Plugin, PluginOption } from "vite";
import { withFirst } from "./plugin-lists.js";

/** `vite build` bundles each worker apart, at any depth, and with the plugins of `worker.plugins` alone. */
export function alsoInWorkers(plugin: Plugin): Plugin {
  return {
    ...plugin,
    config: {
      // By then the other plugins have added theirs.
      order: "post",
      handler(config) {
        // Vite still takes a list in place of the function.
        const given = config.worker?.plugins;
        const plugins = (): PluginOption[] => [withFirst(plugin, typeof given === "function" ? given() : given)];
        // A returned config would be merged in last, and this plugin has to be first.
        config.worker = { ...config.worker, plugins };
      },
    },
  };
}
