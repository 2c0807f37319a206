// What an edit may write in a file: `to` or the plain functions, and `import` or `require`.
import fs from "node:fs";
import path from "node:path";
import { componentOf } from "../hosts/components.js";
import { is, type Node, type SourceCode } from "../syntax.js";

/** How a file loads modules. A classic script has no way to. */
export type ModuleStyle = "import" | "import-equals" | "require" | "none";

export interface FileStyle {
  /** Whether the transformer compiles the file, so that it may call `to`. Other files get the plain functions. */
  isCompiled: boolean;
  style: ModuleStyle;
}

const COMMON_JS = /\brequire\(|\bmodule\.exports\b|\bexports\.\w+ =/;
/** Such a file may be loaded by a script tag. */
const AMD_OR_UMD = /^define\(|\bdefine\.amd\b|\btypeof (?:module|exports) [!=]/m;

export function fileStyleOf(sourceCode: SourceCode, filename: string): FileStyle {
  const component = componentOf(sourceCode);
  if (component) return { isCompiled: component.isTypeScript, style: component.canImport ? "import" : "none" };
  const isTypeScript = /\.[cm]?tsx?$/.test(filename);
  return {
    isCompiled: isTypeScript && !isToolConfig(filename),
    style: moduleStyleOf(sourceCode, filename, isTypeScript),
  };
}

const CONFIG_NAME = /[.-]conf(?:ig)?\./;
const TOOL_NAME =
  /^(?:astro|babel|cypress|drizzle|electron|esbuild|eslint|jest|karma|metro|next|nuxt|playwright|postcss|rolldown|rollup|rsbuild|rspack|svelte|tailwind|tsdown|tsup|vite|vitest|wdio|webpack)[.-]/;
const OTHER_CONFIG_NAME =
  /^(?:\.\w+rc|(?:gulp|knex)file|gatsby-node|vitest\.workspace|(?:webpack|rspack)\.(?:base|common|dev|prod)\w*)\./;
const CONFIG_FOLDER = /[\\/](?:\.storybook[\\/]main|\.(?:vite|vue)press[\\/]config|\.config[\\/][^\\/]+)\.\w+$/;

/**
 * A tool loads its own config before any plugin, so nothing compiles a call there. `src/database.config.ts` is the
 * program's own code: such a name counts only if it is that of a known tool, or stands beside a package.json.
 */
function isToolConfig(filename: string): boolean {
  const name = path.basename(filename);
  if (OTHER_CONFIG_NAME.test(name) || CONFIG_FOLDER.test(filename)) return true;
  if (!CONFIG_NAME.test(name)) return false;
  return TOOL_NAME.test(name) || fs.existsSync(path.join(path.dirname(filename), "package.json"));
}

function moduleStyleOf(sourceCode: SourceCode, filename: string, isTypeScript: boolean): ModuleStyle {
  const { body, sourceType } = sourceCode.ast;
  const isModuleSyntax = (statement: Node): boolean =>
    is(statement, "ExportDefaultDeclaration") ||
    (is(statement, "ImportDeclaration") && statement.importKind !== "type") ||
    (is(statement, "ExportNamedDeclaration", "ExportAllDeclaration") && statement.exportKind !== "type");
  if (body.some(isModuleSyntax) || /\.m[jt]s$/.test(filename)) return "import";
  // A script that was taken out of an Astro page may be one that is sent as written.
  if (/\.astro(?:$|[\\/]\d[^\\/]*$)/.test(filename)) return "none";
  if (isTypeScript) {
    const isCommonJs = body.some((statement) => is(statement, "TSImportEqualsDeclaration", "TSExportAssignment"));
    return isCommonJs || filename.endsWith(".cts") ? "import-equals" : "import";
  }
  if (filename.endsWith(".cjs")) return "require";
  if (AMD_OR_UMD.test(sourceCode.text)) return "none";
  if (COMMON_JS.test(sourceCode.text)) return "require";
  if (sourceType === "module") return "import";
  return sourceCode.scopeManager?.globalScope?.set.has("require") ? "require" : "none";
}
