import type { PluginOption } from "vite";

interface Named {
  name: string;
}

/** The plugins that are `given`, flat, with `plugin` ahead of them unless the user has listed it. */
export async function withFirst(plugin: Named, given: PluginOption): Promise<Named[]> {
  const others = await flatten(given);
  // A second copy would meet calls that are already compiled.
  return others.some(({ name }) => name === plugin.name) ? others : [plugin, ...others];
}

async function flatten(option: PluginOption): Promise<Named[]> {
  const settled = await option;
  if (Array.isArray(settled)) return (await Promise.all(settled.map(flatten))).flat();
  return settled ? [settled] : [];
}
