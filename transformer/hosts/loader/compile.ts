// What the loader does to one file, in the thread of the import hooks and in that of `require`.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type ts from "typescript";
import { Workspace } from "../../project/workspace.js";
import { formatErrors, formatWarnings } from "../../apply/diagnostics.js";
import { inlineMapOf } from "../../apply/source-maps.js";
import { bareError, withoutStack } from "../rewrite-or-throw.js";
import { requiredNamesIn, transpile, type Format } from "../transpile.js";
import { spellMetadataTypes } from "./metadata.js";
import { packageAt } from "./packages.js";
import { watchFiles } from "./watch.js";

export const TYPESCRIPT_FILE = /\.(?:[cm]?ts|tsx)$/;
// From ES2015 to ESNext, and Preserve.
const ES_MODULE_KINDS: readonly (number | undefined)[] = [5, 6, 7, 99, 200];
const JSX = { preserve: 1, classic: 2, reactNative: 3, automatic: 4 };
/** Also matches in a comment, which costs only time. It passes over the name of a scoped package. */
const DECORATOR = /(?<!["'])@[\p{ID_Start}_$(]/u;

const workspace = new Workspace();

export function typescriptFileAt(url: string | undefined): string | undefined {
  const file = url?.startsWith("file:") ? fileURLToPath(url) : "";
  return TYPESCRIPT_FILE.test(file) ? file : undefined;
}

export function compileFile(file: string, format: Format): string {
  return withoutStack(() => {
    const source = fs.readFileSync(file, "utf8").replace(/^\ufeff/, "");
    const result = workspace.transform(file, source);
    if (result) watchFiles(result.dependencies);
    for (const line of formatWarnings(result?.warnings)) console.warn(line);
    if (result?.errors.length) throw bareError(formatErrors(result.errors).trim());
    const options = withRunnableJsx(workspace.optionsFor(file));
    const typed = withMetadataTypes(file, result?.code ?? source, options);
    const { code, map } = transpile(file, result ? { ...result, code: typed } : typed, format, options);
    return (format === "module" ? withRequire(code, source) : code) + inlineMapOf(map);
  });
}

export function optionsFor(file: string): ts.CompilerOptions {
  return withoutStack(() => workspace.optionsFor(file));
}

/** By the extension, else by the package's `type`, else by what `tsc` would emit. */
export function formatOf(file: string): Format {
  if (/\.[cm]ts$/.test(file)) return file.endsWith(".mts") ? "module" : "commonjs";
  const type = packageAt(path.dirname(file))?.type;
  if (type === "module" || type === "commonjs") return type;
  return ES_MODULE_KINDS.includes(optionsFor(file).module) ? "module" : "commonjs";
}

/** No later tool is there to compile JSX that the tsconfig preserves. */
function withRunnableJsx(options: ts.CompilerOptions): ts.CompilerOptions {
  const jsx: number | undefined = options.jsx;
  if (jsx !== JSX.preserve && jsx !== JSX.reactNative) return options;
  return { ...options, jsx: options.jsxFactory === undefined ? JSX.automatic : JSX.classic };
}

function withMetadataTypes(file: string, code: string, options: ts.CompilerOptions): string {
  if (!options.emitDecoratorMetadata || !DECORATOR.test(code) || !code.includes("class")) return code;
  const spelled = spellMetadataTypes(workspace, file, code);
  watchFiles(spelled.dependencies);
  return spelled.value;
}

/** An ES module has no `require` for `import x = require()`. The new name is as long, so the source map holds. */
function withRequire(code: string, source: string): string {
  const names = requiredNamesIn(source);
  if (names.length === 0) return code;
  const renamed = code.replace(/^(const (\S+) = )require\(/gm, (whole, start: string, name: string) =>
    names.includes(name) ? `${start}$$load$(` : whole,
  );
  return `${renamed}
import { createRequire as $$createRequire } from "node:module";
function $$load$(specifier) { return $$createRequire(import.meta.url)(specifier); }
`;
}
