// The loader behind the plugins for webpack, Rspack and Next.js. It shares nothing with them but its options, so it
// also runs in the workers of Turbopack and thread-loader.
import fs from "node:fs";
import remapping, { type SourceMapInput } from "@jridgewell/remapping";
import type { LoaderContext } from "webpack";
import { formatErrors } from "../../apply/diagnostics.js";
import { Refusal } from "../../describe/refusal.js";
import { configsAbove } from "../../project/find-config.js";
import { toHostPath } from "../../project/paths.js";
import { Workspace, type Transformed } from "../../project/workspace.js";
import { manifestPath } from "../manifest.js";
import { transformFor } from "./components.js";
import { isTypeScript } from "./module-ids.js";
import { answerReplaysFromDisk } from "./ts-loader.js";
import { untilFresh, withinRoot } from "./turbopack.js";
import type { LoaderOptions } from "./webpack-rules.js";

type Context = LoaderContext<LoaderOptions>;
type SourceMap = Parameters<Context["callback"]>[2];

interface Outcome {
  result: Transformed | undefined;
  error: string | undefined;
  dependencies: string[];
}

const workspaces = new Map<string | undefined, Workspace>();
const dependencies = new Map<string, string[]>();
const compilations = new WeakSet<object>();

export default function load(this: Context, source: string, map?: SourceMap): void {
  const options = this.getOptions();
  if (!isTypeScript(this.resourcePath + (this.resourceQuery || ""))) return this.callback(null, source, map);
  if (options.restoresDependencies) {
    // ts-loader clears the dependencies that the loaders before it have added, so this last run adds them again.
    for (const name of dependencies.get(this.resourcePath) ?? []) this.addDependency(name);
    // Rspack has no `loadModule`.
    if (typeof this.loadModule === "function") answerReplaysFromDisk(this);
    return this.callback(null, source, map);
  }
  const compile = (mustRecheck: boolean): Outcome => rewrite(this, workspaceFor(this, mustRecheck), source);
  const outcome = options.isTurbopack ? untilFresh(compile, options.isSingleBuild) : compile(false);
  const { result, error } = outcome;
  const watched = options.isTurbopack
    ? withinRoot(this.resourcePath, outcome.dependencies, manifestPath)
    : outcome.dependencies;
  dependencies.set(this.resourcePath, watched);
  for (const name of watched) this.addDependency(name);
  // The stack would show only this package.
  if (error) this.emitError(Object.assign(new Error(error), { stack: "" }));
  if (!result) return this.callback(null, source, map);
  this.callback(null, result.code, this.sourceMap === false ? undefined : mapOf(result, map));
}

function rewrite(context: Context, workspace: Workspace, source: string): Outcome {
  const file = context.resourcePath;
  try {
    const { isForBrowser = context.target === "web" } = context.getOptions();
    const warn = (message: string): void => context.emitWarning(Object.assign(new Error(message), { stack: "" }));
    const bundler = { isVite: false, isForBrowser, warn };
    const result = transformFor(bundler, workspace, file, source);
    const error = result?.errors.length ? formatErrors(result.errors).trim() : undefined;
    // The package's own version is in the list for the sake of persistent caches.
    return { result, error, dependencies: result ? [manifestPath, ...result.dependencies] : [] };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // Turbopack keeps even a failure, until a file that it depends on changes.
    const config = context.getOptions().tsconfig ?? [...configsAbove(file)].find((name) => fs.existsSync(name));
    context.cacheable(false);
    return { result: undefined, error: error.message, dependencies: config ? [toHostPath(config, file)] : [] };
  }
}

/** A worker is not told when a rebuild starts, so there each file compares the program with the disk. */
function workspaceFor(context: Context, mustRecheck: boolean): Workspace {
  const { _compilation: compilation } = context;
  const { tsconfig, isSingleBuild } = context.getOptions();
  const workspace = workspaces.get(tsconfig) ?? new Workspace(tsconfig);
  workspaces.set(tsconfig, workspace);
  if (!mustRecheck && (isSingleBuild || (compilation && compilations.has(compilation)))) return workspace;
  if (compilation && "hooks" in compilation) compilations.add(compilation);
  for (const each of workspaces.values()) each.invalidate();
  return workspace;
}

function mapOf(result: Transformed, earlier: SourceMap): SourceMap {
  // Each cast is between two declarations of the same standard format.
  const maps = [result.map(), ...(earlier ? [earlier] : [])] as SourceMapInput[];
  return { ...remapping(maps, () => null) } as SourceMap;
}
