import path from "node:path";
import type ts from "typescript";
import { stored } from "../project/cache/store.js";
import { findToolchain } from "../project/find-toolchain.js";
import type { Transpiled } from "../project/toolchain.js";
import type { Rewritten } from "../apply/apply-to-text.js";
import { composeMaps } from "../apply/source-maps.js";

// These numbers are the same in every supported version.
const MODULE_KINDS = { commonjs: 1, module: 99 };
const PRESERVE = 200;
const ES2022 = 9;
/** The target that each of `node16`, `node18`, `node20` and `nodenext` implies. */
const NODE_TARGETS: Partial<Record<number, number>> = { 100: ES2022, 101: ES2022, 102: 10, 199: 99 };
/** The map is made here, and a compiler that ts-patch has patched must not run the plugins again. */
const OWN_OUTPUT = { inlineSourceMap: false, mapRoot: undefined, sourceRoot: undefined, plugins: undefined };
const KEPT_OPTIONS = [
  ...["emitDecoratorMetadata", "esModuleInterop", "experimentalDecorators", "importHelpers", "verbatimModuleSyntax"],
  ...["jsx", "jsxFactory", "jsxFragmentFactory", "jsxImportSource"],
  // Decorator metadata for `T | null` depends on these.
  ...["strict", "strictNullChecks"],
];

export type Format = keyof typeof MODULE_KINDS;

/** Removes the types from one file with the project's own TypeScript. The map leads to the text on disk. */
export function transpile(
  fileName: string,
  source: string | Rewritten,
  format: Format,
  options: ts.CompilerOptions,
): Transpiled {
  const target: number = options.target ?? ES2022;
  return emit(fileName, source, format, {
    esModuleInterop: true,
    ...Object.fromEntries(Object.entries(options).filter(([key]) => KEPT_OPTIONS.includes(key))),
    useDefineForClassFields: options.useDefineForClassFields ?? target >= ES2022,
    target: ES2022,
  });
}

/** As `transpile`, for an ES module that is shipped and not run here: the target and every other option hold. */
export function transpileAsConfigured(fileName: string, source: Rewritten, options: ts.CompilerOptions): Transpiled {
  // The `module` is about to be replaced, and with it the target that it implies.
  const impliedTarget = NODE_TARGETS[options.module ?? 0];
  return emit(fileName, source, "module", { ...options, ...OWN_OUTPUT, target: options.target ?? impliedTarget });
}

/** The `x` of each `import x = require()`. */
export function requiredNamesIn(source: string): string[] {
  return [...source.matchAll(/\bimport\s+([^\s=]+)\s*=\s*require\s*\(/g)].map(([, name = ""]) => name);
}

function emit(fileName: string, source: string | Rewritten, format: Format, options: ts.CompilerOptions): Transpiled {
  const inputs = [typeof source === "string" ? source : [source.code, source.map()], options];
  return stored(fileName, `transpile ${format}`, inputs, () => emitAnew(fileName, source, format, options));
}

function emitAnew(
  fileName: string,
  source: string | Rewritten,
  format: Format,
  options: ts.CompilerOptions,
): Transpiled {
  // The extension .cts would overrule the format.
  const neutralName = format === "module" ? fileName.replace(/\.cts$/, ".ts") : fileName;
  const text = typeof source === "string" ? source : source.code;
  // Any other kind of ES module drops `import x = require()` without a word.
  const module = format === "module" && requiredNamesIn(text).length > 0 ? PRESERVE : MODULE_KINDS[format];
  const { code, map } = findToolchain(fileName).transpile(text, neutralName, {
    ...options,
    module,
    sourceMap: true,
    inlineSources: true,
  });
  // A source map is a JSON object.
  const composed = JSON.parse(typeof source === "string" ? map : composeMaps(map, source.map(), true)) as object;
  return {
    code: code.replace(/\/\/# sourceMappingURL=\S+\s*$/, ""),
    map: JSON.stringify({ ...composed, sources: [path.basename(fileName)] }),
  };
}
