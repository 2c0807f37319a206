import { checkOptions, type PluginOptions } from "../bundlers/options.js";
import { loaderWith, webpackRules } from "../bundlers/webpack-rules.js";

interface WebpackConfig {
  module: { rules: unknown[] };
}

/** The part of Next's config that is read here. Its own type would make Next a dependency. */
interface NextConfig {
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: { isServer: boolean }) => WebpackConfig) | null;
}

type Given = NextConfig | Promise<NextConfig> | ((...parameters: unknown[]) => NextConfig | Promise<NextConfig>);

const TYPESCRIPT_GLOB = "*.{ts,tsx,mts,cts}";

/**
 * Adds inline-parse to a Next.js config, for Turbopack and webpack. The config may be an object, a promise or a
 * function, and the result is of the same kind.
 *
 * @example export default withInlineParse({ reactStrictMode: true });
 */
export default function withInlineParse<Config extends object = object>(
  config?: Config,
  options: PluginOptions = {},
): Config {
  checkOptions(options);
  // Next validates the config, and only keys of its own are added.
  return extendAny(config ?? {}, options) as Config;
}

function extendAny(given: Given, options: PluginOptions): object {
  if (typeof given === "function") return (...parameters: unknown[]) => extendAny(given(...parameters), options);
  return "then" in given ? given.then((config) => extend(config, options)) : extend(given, options);
}

function extend(config: NextConfig, options: PluginOptions): NextConfig {
  const { [TYPESCRIPT_GLOB]: sameGlob, ...otherRules } = config.turbopack?.rules ?? {};
  // Turbopack runs the rules in their order, and this one needs the file as it is on disk.
  const rules = { [TYPESCRIPT_GLOB]: [...turbopackRules(options), ...[sameGlob ?? []].flat()], ...otherRules };
  return {
    ...config,
    turbopack: { ...config.turbopack, rules },
    webpack(given, context) {
      const result = config.webpack ? config.webpack(given, context) : given;
      result.module.rules.push(...webpackRules({ ...options, isForBrowser: !context.isServer }));
      return result;
    },
  };
}

function turbopackRules(options: PluginOptions): object[] {
  return ["development", "production"].flatMap((mode) =>
    [true, false].map((isForBrowser) => ({
      condition: { all: [{ not: "foreign" }, mode, isForBrowser ? "browser" : { not: "browser" }] },
      loaders: [loaderWith({ ...options, isTurbopack: true, isSingleBuild: mode === "production", isForBrowser })],
    })),
  );
}
