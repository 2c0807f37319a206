import { is, type Node, type SourceCode } from "../syntax.js";
import { lineEndOf } from "./placement.js";

/** How a file loads modules. A classic script has no way to. */
export type ModuleStyle = "import" | "import-equals" | "require" | "none";

/** Comments that speak for the whole file, and work only at its top. */
const PRAGMA =
  /^#!|^\/\/\/\s*<|^\/\*(?:!|\s*(?:eslint|global)(?!-disable-\w))|@(?:ts-check|ts-nocheck|jsx|flow|license|file|\w+-environment)|copyright/i;

export interface FileStyle {
  isTypeScript: boolean;
  style: ModuleStyle;
}

export function fileStyleOf(sourceCode: SourceCode, filename: string): FileStyle {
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
  if (isTypeScript) {
    const isCommonJs = body.some((statement) => is(statement, "TSImportEqualsDeclaration", "TSExportAssignment"));
    return isCommonJs || filename.endsWith(".cts") ? "import-equals" : "import";
  }
  if (/\.cjs$/.test(filename) || /\brequire\(|\bmodule\.exports\b|\bexports\.\w+ =/.test(sourceCode.text))
    return "require";
  return sourceType === "module"
    ? "import"
    : sourceCode.scopeManager?.globalScope?.set.has("require")
      ? "require"
      : "none";
}

/** Where a new first statement goes, and its text in the file's own quotes. `code` names the module as `SOURCE`. */
export function newFirstStatement(sourceCode: SourceCode, code: string): [number, string] {
  const { body, tokens } = sourceCode.ast;
  const first =
    body.find((statement) => !is(statement, "ExpressionStatement") || !statement.directive) ?? sourceCode.ast;
  // The comments right above the first statement belong to it.
  let [start, line] = [first.range[0], first.loc.start.line];
  for (const comment of sourceCode.getCommentsBefore(first).toReversed()) {
    const sharesLine = sourceCode.getTokenBefore(comment)?.loc.end.line === comment.loc.start.line;
    if (comment.loc.end.line < line - 1 || sharesLine || PRAGMA.test(sourceCode.text.slice(...comment.range))) break;
    [start, line] = [comment.range[0], comment.loc.start.line];
  }
  const quote = tokens.find(({ type }) => `${type}` === "String")?.value.charAt(0) ?? '"';
  return [start, `${code.replace("SOURCE", `${quote}inline-parse${quote}`)};${lineEndOf(sourceCode)}`];
}
