// What the import hooks decide, in whichever thread they run.
import type { LoadFnOutput, ResolveFnOutput, ResolveHookContext } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compileFile, formatOf, typescriptFileAt } from "./compile.js";
import { IS_DENO } from "./deno.js";
import { facadeOf } from "./facade.js";
import { RELATIVE, resolveFrom, sourceOf } from "./resolve.js";

const entryPoints = new Set<string>();

/** The specifier for Node to resolve in place of the one that is written. */
export function redirect(specifier: string, { parentURL, conditions }: ResolveHookContext): string {
  const parent = typescriptFileAt(parentURL);
  if (!parent) return specifier;
  const url = RELATIVE.test(specifier) ? new URL(specifier, parentURL) : undefined;
  const source = url ? sourceOf(fileURLToPath(url)) : resolveFrom(parent, specifier, conditions);
  return source ? pathToFileURL(source).href + (url?.search ?? "") : specifier;
}

export function afterResolving(resolved: ResolveFnOutput, { parentURL }: ResolveHookContext): ResolveFnOutput {
  if (parentURL === undefined) entryPoints.add(resolved.url);
  // Under a bundler's `module`, tsc asks for no attribute.
  const isJson = resolved.format === "json" && typescriptFileAt(parentURL) !== undefined;
  return isJson ? { ...resolved, importAttributes: { type: "json" } } : resolved;
}

export function loadImport(file: string, url: string): LoadFnOutput {
  if (formatOf(file) === "module") return asModule(compileFile(file, "module"));
  if (!entryPoints.has(url)) return asModule(facadeOf(file));
  // With no source, Node hands the file to `require`, where `require.main` works. Deno must be told to.
  if (!IS_DENO) return { format: "commonjs", shortCircuit: true };
  return asModule(`import Module from "node:module"; Module._load(${JSON.stringify(file)}, null, true);`);
}

/** Deno asks the hooks before it asks `require.extensions`. */
export function loadRequired(file: string): LoadFnOutput {
  const format = formatOf(file);
  return { format, source: compileFile(file, format), shortCircuit: true };
}

function asModule(source: string): LoadFnOutput {
  return { format: "module", source, shortCircuit: true };
}
