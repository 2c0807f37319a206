// The loader behind the plugins for webpack, Rspack and Next.js. It shares nothing with them but its options, so it
// also runs in the workers of Turbopack and thread-loader.
import fs from "node:fs";
import remapping, { type SourceMapInput } from "@jridgewell/remapping";
import type { LoaderContext } from "webpack";
import { formatErrors } from "../../apply/diagnostics.js";
import { Refusal } from "../../describe/refusal.js";
import { configsAbove } from "../../project/find-config.js";
import { Workspace, type Transformed } from "../../project/workspace.js";
import { manifestPath } from "../manifest.js";
import { transformFor } from "./components.js";
import { isTypeScript } from "./module-ids.js";
import { answerReplaysFromDisk } from "./ts-loader.js";
import type { LoaderOptions } from "./webpack-rules.js";

type Context = LoaderContext<LoaderOptions>;
type SourceMap = Parameters<Context["callback"]>[2];

const workspaces = new Map<string | undefined, Workspace>();
const dependencies = new Map<string, string[]>();
const compilations = new WeakSet<object>();

export default function load(this: Context, source: string, map?: SourceMap): void {
  const options = this.getOptions();
  if (!isTypeScript(this.resourcePath + (this.resourceQuery || ""))) return this.callback(null, source, map);
  const result = options.isReminder ? undefined : rewrite(this, source, options);
  // ts-loader clears the dependencies that the loaders before it have added, so the reminder adds them again.
  for (const name of dependencies.get(this.resourcePath) ?? []) this.addDependency(name);
  // Rspack has no `loadModule`.
  if (options.isReminder && typeof this.loadModule === "function") answerReplaysFromDisk(this);
  if (!result) return this.callback(null, source, map);
  this.callback(null, result.code, this.sourceMap === false ? undefined : mapOf(result, map));
}

function rewrite(context: Context, source: string, options: LoaderOptions): Transformed | undefined {
  const file = context.resourcePath;
  try {
    const bundler = { isVite: false, warn: (message: string) => context.emitWarning(new Error(message)) };
    const result = transformFor(bundler, workspaceFor(context, options), file, source);
    // The package's own version is in the list for the sake of persistent caches.
    dependencies.set(file, result ? [manifestPath, ...result.dependencies] : []);
    if (result?.errors.length) report(context, formatErrors(result.errors).trim());
    return result;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // Turbopack keeps even a failure, until a file that it depends on changes.
    const config = options.tsconfig ?? [...configsAbove(file)].find((name) => fs.existsSync(name));
    dependencies.set(file, config ? [config] : []);
    context.cacheable(false);
    report(context, error.message);
    return undefined;
  }
}

/** A worker is not told when a rebuild starts, so there each file compares the program with the disk. */
function workspaceFor({ _compilation: compilation }: Context, { tsconfig, isSingleBuild }: LoaderOptions): Workspace {
  const workspace = workspaces.get(tsconfig) ?? new Workspace(tsconfig);
  workspaces.set(tsconfig, workspace);
  if (isSingleBuild || (compilation && compilations.has(compilation))) return workspace;
  if (compilation && "hooks" in compilation) compilations.add(compilation);
  for (const each of workspaces.values()) each.invalidate();
  return workspace;
}

function report(context: Context, message: string): void {
  // The stack would show only this package.
  context.emitError(Object.assign(new Error(message), { stack: "" }));
}

function mapOf(result: Transformed, earlier: SourceMap): SourceMap {
  // Each cast is between two declarations of the same standard format.
  const maps = [result.map(), ...(earlier ? [earlier] : [])] as SourceMapInput[];
  return { ...remapping(maps, () => null) } as SourceMap;
}
