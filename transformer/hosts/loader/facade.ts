import { createRequire, isBuiltin } from "node:module";
import { pathToFileURL } from "node:url";
import { compileFile, formatOf, TYPESCRIPT_FILE } from "./compile.js";
import { REQUIRE_CONDITIONS, resolveFrom } from "./resolve.js";

export const INLINE_MODULE = "data:text/javascript;inline-parse,";
const NAMED_EXPORT = /\bexports\.([\p{ID_Continue}$]+) =|defineProperty\(exports, "([^"\\]+)"/gu;
const STAR_EXPORT = /^(?:\w+\.)?__exportStar\(require\(["'](.+)["']\), exports\)/gm;

/**
 * An ES module with the exports of a CommonJS file. Node would look for their names in its text on disk, where there are
 * none yet.
 */
export function facadeOf(file: string): string {
  const { names, others } = exportsOf(file);
  const quoted = JSON.stringify(file);
  const loading = `import { createRequire } from "node:module"; const loaded = createRequire(${quoted})(${quoted});`;
  return [
    // The file runs before those that it passes on, as it does under `require`.
    others.length > 0 ? `import "${INLINE_MODULE}${encodeURIComponent(loading)}";` : "",
    ...others.map((url) => `export * from ${JSON.stringify(url)};`),
    loading,
    "export default loaded;",
    ...names.map((name, index) => `const value${index} = loaded["${name}"]; export { value${index} as "${name}" };`),
  ].join("\n");
}

/** Follows `export *` through CommonJS TypeScript. Node itself finds the names of the `others`. */
function exportsOf(root: string): { names: string[]; others: string[] } {
  const files = new Set([root]);
  const names = new Set<string>();
  const others: string[] = [];
  for (const file of files) {
    const code = compileFile(file, "commonjs");
    for (const [, assigned, defined = ""] of code.matchAll(NAMED_EXPORT)) names.add(assigned ?? defined);
    for (const [, specifier = ""] of code.matchAll(STAR_EXPORT)) {
      const target = resolveFrom(file, specifier, REQUIRE_CONDITIONS) ?? createRequire(file).resolve(specifier);
      if (TYPESCRIPT_FILE.test(target) && formatOf(target) === "commonjs") files.add(target);
      else others.push(isBuiltin(target) ? target : pathToFileURL(target).href);
    }
  }
  names.delete("default");
  return { names: [...names], others };
}
