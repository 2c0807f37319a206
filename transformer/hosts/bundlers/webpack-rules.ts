import path from "node:path";
import type { UnpluginOptions } from "unplugin";
import { manifest, manifestPath } from "../manifest.js";
import type { PluginOptions } from "./options.js";

/** Plain data, since Turbopack and thread-loader send it to another process. */
export interface LoaderOptions extends PluginOptions {
  isTurbopack?: boolean;
  /** By default the target tells. In Next.js, edge code has the same target as the client's. */
  isForBrowser?: boolean;
  /** Files are not expected to change while the process lives. */
  isSingleBuild?: boolean;
  /** For a second run on a file, after all other loaders, which compiles nothing. */
  restoresDependencies?: boolean;
}

export interface LoaderUse {
  loader: string;
  options: LoaderOptions;
}

/** Always the CommonJS build: webpack's cache reads the imports of an ES module, and warns of a computed one. */
export function loaderWith({ tsconfig, ...rest }: LoaderOptions): LoaderUse {
  return {
    loader: path.join(path.dirname(manifestPath), "dist/cjs/webpack-loader.js"),
    options: { ...rest, ...(tsconfig && { tsconfig: path.resolve(tsconfig) }) },
  };
}

/** For the end of `module.rules`, from where the first runs before any other loader. */
export function webpackRules(options: LoaderOptions): object[] {
  const files = { test: /\.(?:[cm]?ts|tsx|vue|svelte|astro)$/ };
  const last = loaderWith({ ...options, restoresDependencies: true });
  return [
    { ...files, enforce: "pre", use: [{ ...loaderWith(options), ident: manifest.name }] },
    { ...files, enforce: "post", use: [{ ...last, ident: `${manifest.name}:dependencies` }] },
  ];
}

/** unplugin's own loader is handed functions, which are lost on the way to a worker. */
export function webpackPlugin(options: PluginOptions): UnpluginOptions {
  const addRules = (compiler: { options: { module: { rules: unknown[] } } }): void =>
    void compiler.options.module.rules.push(...webpackRules(options));
  return { name: manifest.name, webpack: addRules, rspack: addRules };
}
