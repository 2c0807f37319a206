// Nuxt hands `server/` to Nitro, which bundles it with Rollup and without any plugin of Vite's.
import path from "node:path";
import type { Plugin, PluginOption } from "vite";
import { findInstalled, requireInstalled } from "../../project/components/installed.js";
import { withFirst } from "./plugin-lists.js";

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

export function alsoInNuxtServer(plugin: Plugin, forRollup: () => { name: string }): Plugin {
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
