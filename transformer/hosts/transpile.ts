import path from "node:path";
import type ts from "typescript";
import { findToolchain } from "../project/find-toolchain.js";
import type { Transpiled } from "../project/toolchain.js";
import type { Rewritten } from "../apply/apply-to-text.js";
import { composeMaps } from "../apply/source-maps.js";

// These numbers are the same in every supported version.
const MODULE_KINDS = { commonjs: 1, module: 99 };
const ES2022 = 9;
const KEPT_OPTIONS = [
  ...["emitDecoratorMetadata", "esModuleInterop", "experimentalDecorators", "importHelpers", "verbatimModuleSyntax"],
  ...["jsx", "jsxFactory", "jsxFragmentFactory", "jsxImportSource"],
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
  // The extension .cts would overrule the format.
  const neutralName = format === "module" ? fileName.replace(/\.cts$/, ".ts") : fileName;
  const { code, map } = findToolchain(fileName).transpile(
    typeof source === "string" ? source : source.code,
    neutralName,
    {
      esModuleInterop: true,
      ...Object.fromEntries(Object.entries(options).filter(([key]) => KEPT_OPTIONS.includes(key))),
      useDefineForClassFields: options.useDefineForClassFields ?? target >= ES2022,
      module: MODULE_KINDS[format],
      target: ES2022,
      sourceMap: true,
      inlineSources: true,
    },
  );
  // A source map is a JSON object.
  const composed = JSON.parse(typeof source === "string" ? map : composeMaps(map, source.map(), true)) as object;
  return {
    code: code.replace(/\/\/# sourceMappingURL=\S+\s*$/, ""),
    map: JSON.stringify({ ...composed, sources: [path.basename(fileName)] }),
  };
}
