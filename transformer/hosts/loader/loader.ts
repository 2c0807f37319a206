// `node --import inline-parse/loader app.ts`
import Module, { type LoadFnOutput, type LoadHookContext } from "node:module";
import type { ResolveFnOutput, ResolveHookContext } from "node:module";
import threads from "node:worker_threads";
import { typescriptFileAt } from "./compile.js";
import { behindDisguise, disguise, IS_DENO, refuseUnhookedEntry } from "./deno.js";
import { facadeOf, INLINE_MODULE } from "./facade.js";
import { afterResolving, loadImport, loadRequired, redirect } from "./imports.js";
import { hookRequire } from "./require.js";
import { openRelay } from "./watch.js";

type Hook<Context, Output> = (
  name: string,
  context: Context,
  next: (name: string, context: Context) => Output,
) => Output;

interface Hooks {
  resolve: Hook<ResolveHookContext, ResolveFnOutput>;
  load: Hook<LoadHookContext, LoadFnOutput>;
}

/** Before these releases, `registerHooks` breaks the import of CommonJS, also of files that it leaves alone. */
const FIRST_SOUND_RELEASE: Partial<Record<string, string>> = { 22: "22.22.3", 24: "24.11.1" };
const SOUND_FROM = "25.1.0";

const HOOKS: Hooks = {
  resolve(specifier, context, next) {
    if (isRequire(context)) return next(specifier, context);
    const resolved = afterResolving(next(redirect(specifier, context), context), context);
    return IS_DENO && context.parentURL ? { ...resolved, url: disguise(resolved.url) } : resolved;
  },
  load(url, context, next) {
    // Deno loads only the data URLs that it saw before the program started.
    if (IS_DENO && url.startsWith(INLINE_MODULE))
      return { format: "module", source: decodeURIComponent(url.slice(INLINE_MODULE.length)), shortCircuit: true };
    const disguised = behindDisguise(url);
    if (disguised) return { format: "module", source: facadeOf(disguised), shortCircuit: true };
    const file = typescriptFileAt(url);
    if (file) return isRequire(context) ? loadRequired(file) : loadImport(file, url);
    const loaded = next(url, context);
    // Once a hook is registered, Deno would run a required JSON file as JavaScript.
    return isRequire(context) && !loaded.format && url.endsWith(".json") ? { ...loaded, format: "json" } : loaded;
  },
};

function isRequire({ conditions }: { conditions: Iterable<string> }): boolean {
  return [...conditions].includes("require");
}

function hasSoundHooks(): boolean {
  const { node } = process.versions;
  const first = FIRST_SOUND_RELEASE[node.slice(0, node.indexOf("."))] ?? SOUND_FROM;
  return IS_DENO || node.localeCompare(first, "en", { numeric: true }) >= 0;
}

function hookImports(): void {
  // The types are those of Node 20, which has no `registerHooks`.
  const { registerHooks } = Module as { registerHooks?: (hooks: Hooks) => void };
  if (registerHooks && hasSoundHooks()) return registerHooks(HOOKS);
  const port = openRelay();
  Module.register("../esm/loader-hooks.js", import.meta.url, { data: port, transferList: port ? [port] : [] });
}

if (IS_DENO) refuseUnhookedEntry(process.argv[1] ?? "");
process.setSourceMapsEnabled(true);
hookRequire();
// `--require` runs this file in the thread of the import hooks too, which alone has no port to a parent.
if (threads.isMainThread || threads.parentPort) hookImports();
