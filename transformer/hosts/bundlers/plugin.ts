import { createUnplugin, type UnpluginBuildContext, type UnpluginContext, type UnpluginOptions } from "unplugin";
import type { Environment } from "vite";
import { Workspace, type Transformed } from "../../project/workspace.js";
import { Refusal } from "../../describe/refusal.js";
import { formatErrors, locationOf } from "../../apply/diagnostics.js";
import { manifest, manifestPath } from "../manifest.js";
import { transpile } from "../transpile.js";
import { transformFor } from "./components.js";
import { DevServer, showCompiledText, vitestHooks } from "./dev-server.js";
import { failOnMissedCalls } from "./esbuild-guard.js";
import { COMPONENT_FILE, fileOf, NOT_AS_CODE, TYPESCRIPT_FILE, TYPESCRIPT_PATH } from "./module-ids.js";
import { checkOptions, type PluginOptions } from "./options.js";
import { rollupHooks } from "./rollup-hooks.js";
import { astroHooks, dependencyHooks, isAstro } from "./vite-hooks.js";
import { webpackPlugin } from "./webpack-rules.js";

type Host = Pick<UnpluginBuildContext, "addWatchFile" | "getNativeBuildContext"> &
  Pick<UnpluginContext, "error" | "warn"> & { environment?: Environment };

/** Compiles the calls of one file, and tells the bundler of its errors and of the files that it depends on. */
export type Rewrite = (host: Host, file: string, code: string) => Transformed | undefined;

const FILTER = { id: { include: [TYPESCRIPT_FILE, COMPONENT_FILE], exclude: NOT_AS_CODE } };

export const plugin = createUnplugin<PluginOptions | undefined, boolean>((options = {}, { framework }) => {
  checkOptions(options);
  const workspace = new Workspace(options.tsconfig);
  if (framework === "webpack" || framework === "rspack") return webpackPlugin(options);
  const devServer = new DevServer(workspace);

  const rewrite: Rewrite = (host, file, code) => {
    try {
      const bundler = {
        isVite: framework === "vite",
        isForBrowser: buildsForBrowser(host),
        warn: (message: string) => host.warn(message),
      };
      const result = transformFor(bundler, workspace, file, code);
      const isFollowed = devServer.follow(file, code, result);
      // The package's own version is in the list for the sake of persistent caches.
      if (result && !isFollowed) for (const name of [manifestPath, ...result.dependencies]) host.addWatchFile(name);
      const [first] = result?.errors ?? [];
      if (result && first)
        host.error({ message: formatErrors(result.errors).trim(), id: file, loc: locationOf(first) });
      return result;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      host.error({ message: error.message, id: file });
      return undefined;
    }
  };
  const rollup = rollupHooks(workspace, rewrite);

  const rewriter: UnpluginOptions = {
    name: manifest.name,
    enforce: "pre",
    buildStart: () => workspace.invalidate(),
    transform: {
      filter: FILTER,
      handler(code, id) {
        if (framework === "vite" && isAstro(id)) return undefined;
        const file = fileOf(id);
        const result = rollup.loadsFiles() && TYPESCRIPT_FILE.test(id) ? undefined : rewrite(this, file, code);
        // Vite's dev server does not remove the types from this kind of file.
        if (result && framework === "vite" && file.endsWith(".cts"))
          return transpile(file, result, "module", workspace.optionsFor(file));
        return result && { code: result.code, map: result.map() };
      },
    },
    esbuild: { onLoadFilter: TYPESCRIPT_PATH, setup: (build) => failOnMissedCalls(build, workspace) },
    rollup: rollup.hooks,
    vite: {
      configureServer: (server) => devServer.attach(server),
      handleHotUpdate: (update) => showCompiledText(workspace, update),
      ...vitestHooks(workspace, devServer),
      ...astroHooks(rewrite),
      ...dependencyHooks,
    },
  };
  return rewriter;
});

/** Rollup does not say. Where the config defines `process.env` itself, the browser has what the user wants. */
function buildsForBrowser(host: Host): boolean {
  const native = host.getNativeBuildContext?.();
  if (native?.framework === "esbuild") {
    const { bundle, define, platform = bundle ? "browser" : "neutral" } = native.build.initialOptions;
    return platform === "browser" && !define?.["process.env"];
  }
  const config = host.environment?.config;
  // Vitest runs its client code on Node, and a library may run anywhere.
  return config?.consumer === "client" && !config.build.lib && !config.define?.["process.env"] && !process.env.VITEST;
}
