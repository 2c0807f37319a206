import { componentOf, statementsOf, type Script } from "../hosts/components.js";
import { is, type Node, type SourceCode } from "../syntax.js";
import { lineEndOf } from "./placement.js";

/** Comments that speak for the whole file, and work only at its top. */
const PRAGMA =
  /^#!|^\/\/\/\s*<|^\/\*(?:!|\s*(?:eslint|global)(?!-disable-\w))|@(?:ts-check|ts-nocheck|jsx|flow|license|file|\w+-environment)|copyright/i;
const MAY_PARSE = /\b(?:parseInt|parseFloat|Number|BigInt|Boolean|Date)\b|[=(,:]\s*\+/;

/**
 * Where a new first statement goes so that `place` sees it, and its text with the file's own quotes and semicolons.
 * `code` names the module as `SOURCE`.
 */
export function newFirstStatement(sourceCode: SourceCode, code: string, place: Node): [number, string] {
  const lineEnd = lineEndOf(sourceCode);
  const quote = sourceCode.ast.tokens.find(({ type }) => `${type}` === "String")?.value.charAt(0) ?? '"';
  const bare = code.replace("SOURCE", `${quote}inline-parse${quote}`);
  const statement = usesSemicolons(sourceCode) ? `${bare};` : bare;

  const component = componentOf(sourceCode);
  const script = component && scriptFor(sourceCode, component.scripts, place);
  if (component && !script) {
    const { at, open, close } = component.newScript;
    return [at, [open, statement, close, "", ""].join(lineEnd)];
  }
  const first = statementsOf(sourceCode)
    .filter((node) => !script || holds(script, node))
    .find((node) => !is(node, "ExpressionStatement") || !node.directive);
  if (script && !first) {
    const endsLine = /^\s*\n/.test(sourceCode.text.slice(...script.range));
    return [script.range[0], `${lineEnd}${statement}${endsLine ? "" : lineEnd}`];
  }
  const start = startWithComments(sourceCode, first ?? sourceCode.ast);
  const lineStart = sourceCode.text.slice(0, start).lastIndexOf("\n") + 1;
  const indent = /^[\t ]*$/.exec(sourceCode.text.slice(lineStart, start))?.[0] ?? "";
  // Such a line would carry on from a `require(…)` before it.
  const isJoined = code.endsWith(")") && /[([`+\-/<]/.test(sourceCode.text.charAt(first?.range[0] ?? start));
  return [start, `${isJoined ? `${bare};` : statement}${lineEnd}${indent}`];
}

/** Every part of a component sees the shared script. If that may need the import too, two fixes must not add two. */
function scriptFor(sourceCode: SourceCode, scripts: Script[], place: Node): Script | undefined {
  const shared = scripts.find(({ isShared }) => isShared);
  if (shared && (holds(shared, place) || MAY_PARSE.test(sourceCode.text.slice(...shared.range)))) return shared;
  return scripts.find(({ isShared }) => !isShared) ?? shared;
}

function holds({ range }: Script, node: Node): boolean {
  return range[0] <= node.range[0] && node.range[0] < range[1];
}

/** The comments right above a statement belong to it. */
function startWithComments(sourceCode: SourceCode, first: Node): number {
  let [start, line] = [first.range[0], first.loc.start.line];
  for (const comment of sourceCode.getCommentsBefore(first).toReversed()) {
    const sharesLine = sourceCode.getTokenBefore(comment)?.loc.end.line === comment.loc.start.line;
    if (comment.loc.end.line < line - 1 || sharesLine || PRAGMA.test(sourceCode.text.slice(...comment.range))) break;
    [start, line] = [comment.range[0], comment.loc.start.line];
  }
  return start;
}

/** A semicolon that ends a line or a block tells. One that starts a line, or stands in a `for`, does not. */
function usesSemicolons(sourceCode: SourceCode): boolean {
  const statements = statementsOf(sourceCode);
  const anImport = statements.find((statement) => is(statement, "ImportDeclaration"));
  if (anImport) return /\S;$/.test(sourceCode.getText(anImport));
  const { tokens } = sourceCode.ast;
  const endsStatement = tokens.some(({ value, loc }, index) => {
    const next = tokens[index + 1];
    return value === ";" && (!next || next.loc.start.line > loc.end.line || /^[}<]/.test(next.value));
  });
  return endsStatement || statements.length === 0;
}
