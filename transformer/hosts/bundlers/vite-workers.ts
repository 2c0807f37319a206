import type { Plugin, PluginOption } from "vite";

/** `vite build` bundles each worker apart, at any depth, and with the plugins of `worker.plugins` alone. */
export function alsoInWorkers(plugin: Plugin): Plugin {
  async function addTo(given: PluginOption): Promise<PluginOption[]> {
    const others = await flatten(given);
    // A second copy would meet calls that are already compiled.
    return others.some(({ name }) => name === plugin.name) ? others : [plugin, ...others];
  }

  return {
    ...plugin,
    config: {
      // By then the other plugins have added theirs.
      order: "post",
      handler(config) {
        // Vite still takes a list in place of the function.
        const given = config.worker?.plugins;
        const plugins = (): PluginOption[] => [addTo(typeof given === "function" ? given() : given)];
        // A returned config would be merged in last, and this plugin has to be first.
        config.worker = { ...config.worker, plugins };
      },
    },
  };
}

async function flatten(option: PluginOption): Promise<{ name: string }[]> {
  const settled = await option;
  if (Array.isArray(settled)) return (await Promise.all(settled.map(flatten))).flat();
  return settled ? [settled] : [];
}
