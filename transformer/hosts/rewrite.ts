import path from "node:path";
import { checkOptions, type PluginOptions } from "./bundlers/options.js";
import { manifestPath } from "./manifest.js";
import { rewriteOrThrow, sharedWorkspace, withoutStack } from "./rewrite-or-throw.js";

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface RewriteResult {
  /** Still TypeScript. */
  code: string;
  map: SourceMap;
  /** The absolute paths of the files on which `code` depends, besides its own. Watch them, and key a cache by them. */
  dependencies: string[];
}

/**
 * Compiles the calls in one file, for a tool that has no plugin here. `source` is the text of `file` on disk, which a
 * tsconfig must include. Gives `undefined` for a file with no call, and throws the build errors as one `Error`.
 * Each call sees the files as they are on disk by then.
 *
 * @example const code = rewrite(source, "src/main.ts")?.code ?? source;
 */
export function rewrite(source: string, file: string, options: PluginOptions = {}): RewriteResult | undefined {
  checkOptions(options);
  const workspace = withoutStack(() => sharedWorkspace(options.tsconfig && path.resolve(options.tsconfig)));
  workspace.invalidate();
  const result = rewriteOrThrow(workspace, path.resolve(file), source);
  if (!result) return undefined;
  // With the package's own version among them, an upgrade also renews the tool's cache.
  const dependencies = [manifestPath, ...result.dependencies];
  return { code: result.code, map: JSON.parse(result.map().toString()) as SourceMap, dependencies };
}

export default rewrite;
