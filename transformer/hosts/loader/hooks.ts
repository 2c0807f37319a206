// For `module.register`, which runs these in a thread of their own.
import type { LoadHook, ResolveHook } from "node:module";
import { preloadToolchain } from "../../project/find-toolchain.js";
import { typescriptFileAt } from "./compile.js";
import { afterResolving, loadImport, redirect } from "./imports.js";

export { relayThrough as initialize } from "./watch.js";

export const resolve: ResolveHook = async (specifier, context, next) =>
  afterResolving(await next(redirect(specifier, context), context), context);

export const load: LoadHook = async (url, context, next) => {
  const file = typescriptFileAt(url);
  if (!file) return next(url, context);
  // Node 20 can require the compiler in this thread once it is needed.
  if (!process.versions.node.startsWith("20.")) await preloadToolchain(file);
  return loadImport(file, url);
};
