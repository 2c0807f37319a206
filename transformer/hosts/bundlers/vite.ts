import path from "node:path";
import type { Plugin, PluginOption } from "vite";
import { findInstalled, requireInstalled } from "../../project/components/installed.js";
import type { PluginOptions } from "./options.js";
import { plugin as unplugin } from "./plugin.js";
import forRollup from "./rollup.js";

/** The plugin for Vite and Vitest. List it before any other that changes TypeScript files. */
export default function inlineParse(options?: PluginOptions): Plugin {
  // Only webpack and Rspack get more than one.
  return alsoInNuxtServer(alsoInWorkers(unplugin.vite(options) as Plugin), () => forRollup(options));
}

/** `vite build` bundles each worker apart, at any depth, and with the plugins of `worker.plugins` alone. */
function alsoInWorkers(plugin: Plugin): Plugin {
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

interface Nitro {
  hooks: {
    hook(name: "rollup:before", handler: (nitro: Nitro, config: { plugins: PluginOption }) => Promise<void>): void;
    hook(name: "prerender:init", handler: (prerenderer: Nitro) => void): void;
  };
}

interface NuxtKit {
  useNitro(): Nitro;
}

/** Nuxt resolves one config of Vite's for the client and one for the server. */
const covered = new WeakSet<Nitro>();

/** Nuxt hands `server/` to Nitro, which bundles it with Rollup and without any plugin of Vite's. */
function alsoInNuxtServer(plugin: Plugin, forRollup: () => { name: string }): Plugin {
  function cover(nitro: Nitro): void {
    if (covered.has(nitro)) return;
    covered.add(nitro);
    nitro.hooks.hook("rollup:before", async (_nitro, config) => {
      config.plugins = await withFirst(forRollup(), config.plugins);
    });
    // Prerendering bundles the server once more, with a Nitro of its own.
    nitro.hooks.hook("prerender:init", cover);
  }

  return {
    ...plugin,
    configResolved({ root, plugins }): void {
      const nitro = plugins.some(({ name }) => name.startsWith("nuxt:")) ? runningNitro(root) : undefined;
      if (nitro) cover(nitro);
    },
  };
}

function runningNitro(root: string): Nitro | undefined {
  const app = path.join(root, "package.json");
  try {
    // The kit is a dependency of Nuxt, not of the project.
    return (requireInstalled("@nuxt/kit", findInstalled("nuxt/package.json", app) ?? app) as NuxtKit).useNitro();
  } catch {
    // Vitest and Storybook borrow Nuxt's plugins, and build no server.
    return undefined;
  }
}

interface Named {
  name: string;
}

/** The plugins that are `given`, flat, with `plugin` ahead of them unless the user has listed it. */
async function withFirst(plugin: Named, given: PluginOption): Promise<Named[]> {
  const others = await flatten(given);
  // A second copy would meet calls that are already compiled.
  return others.some(({ name }) => name === plugin.name) ? others : [plugin, ...others];
}

async function flatten(option: PluginOption): Promise<Named[]> {
  const settled = await option;
  if (Array.isArray(settled)) return (await Promise.all(settled.map(flatten))).flat();
  return settled ? [settled] : [];
}
