import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { preloadToolchain } from "../../project/find-toolchain.js";
import { compileFile, formatOf, sourceOf, TYPESCRIPT_FILE } from "./compile.js";

const entryPoints = new Set<string>();

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL } = context;
  if (parentURL?.startsWith("file:") && /^\.\.?(?:\/|$)/.test(specifier)) {
    const url = new URL(specifier, parentURL);
    const source = sourceOf(fileURLToPath(url), fileURLToPath(parentURL));
    if (source) return next(pathToFileURL(source).href + url.search, context);
  }
  const resolved = await next(specifier, context);
  if (parentURL === undefined) entryPoints.add(resolved.url);
  return resolved;
};

export const load: LoadHook = async (url, context, next) => {
  const file = url.startsWith("file:") ? fileURLToPath(url) : "";
  if (!TYPESCRIPT_FILE.test(file)) return next(url, context);
  await preloadToolchain(file);
  if (formatOf(file) === "module") return { format: "module", source: compileFile(file, "module"), shortCircuit: true };
  // With no source, Node hands the file to `require`, where `require.main` works.
  if (entryPoints.has(url)) return { format: "commonjs", shortCircuit: true };
  return { format: "module", source: facadeOf(file), shortCircuit: true };
};

/** Node would look for the names that a CommonJS file exports in its text on disk, where there are none yet. */
function facadeOf(file: string): string {
  const found = compileFile(file, "commonjs").matchAll(/\bexports\.([\w$]+) =|defineProperty\(exports, "([\w$]+)"/g);
  const names = [...new Set([...found].map(([, assigned, defined]) => assigned ?? defined))].filter(
    (name) => name !== "default",
  );
  return [
    'import { createRequire } from "node:module";',
    `const loaded = createRequire(import.meta.url)(${JSON.stringify(file)});`,
    "export default loaded;",
    ...names.map((name, index) => `const value${index} = loaded.${name}; export { value${index} as ${name} };`),
  ].join("\n");
}
