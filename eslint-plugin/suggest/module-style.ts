import { componentOf } from "../hosts/components.js";
import { is, type Node, type SourceCode } from "../syntax.js";

/** How a file loads modules. A classic script has no way to. */
export type ModuleStyle = "import" | "import-equals" | "require" | "none";

export interface FileStyle {
  isTypeScript: boolean;
  style: ModuleStyle;
}

const COMMON_JS = /\brequire\(|\bmodule\.exports\b|\bexports\.\w+ =/;
/** Such a file may be loaded by a script tag. */
const AMD_OR_UMD = /^define\(|\bdefine\.amd\b|\btypeof (?:module|exports) [!=]/m;

export function fileStyleOf(sourceCode: SourceCode, filename: string): FileStyle {
  const component = componentOf(sourceCode);
  if (component) return { isTypeScript: component.isTypeScript, style: component.canImport ? "import" : "none" };
  const isTypeScript = /\.[cm]?tsx?$/.test(filename);
  return { isTypeScript, style: moduleStyleOf(sourceCode, filename, isTypeScript) };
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
