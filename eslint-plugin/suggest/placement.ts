// Fits replacement text into the code around it.
import { is, isParenthesized, lineEndOf, type Node, type SourceCode } from "../syntax.js";
import type { Replaced } from "./existing-default.js";

export function asArgument(sourceCode: SourceCode, node: Node): string {
  return is(node, "SequenceExpression") ? `(${sourceCode.getText(node)})` : sourceCode.getText(node);
}

/** For the right side of `??`. */
export function asOperand(sourceCode: SourceCode, node: Node): string {
  const bindsLooser =
    is(node, "ArrowFunctionExpression", "AssignmentExpression", "ConditionalExpression", "YieldExpression") ||
    (is(node, "LogicalExpression") && node.operator !== "??");
  return bindsLooser ? `(${sourceCode.getText(node)})` : asArgument(sourceCode, node);
}

/** The comments that the edit would delete, as text to put at the start and at the end of the new argument list. */
export function commentsToKeep(sourceCode: SourceCode, { whole, input, fallback }: Replaced): [string, string] {
  const kept = [input, fallback].flatMap((part) =>
    typeof part === "object" ? sourceCode.getCommentsInside(part) : [],
  );
  let [before, after] = ["", ""];
  for (const comment of sourceCode.getCommentsInside(whole)) {
    if (kept.includes(comment)) continue;
    const text = sourceCode.text.slice(...comment.range);
    const lineEnd = text.startsWith("//") ? lineEndOf(sourceCode) : "";
    if (input && comment.range[0] < input.range[0]) before += text + (lineEnd || " ");
    else after += ` ${text}${lineEnd}`;
  }
  return [before, after];
}

/**
 * `code` with the parentheses or the space that it needs in place of `node`. Gives `undefined` where a leading
 * parenthesis could join the statement to the one before it.
 */
export function fitInPlaceOf(
  sourceCode: SourceCode,
  node: Node,
  code: string,
  hasLowPrecedence: boolean,
): string | undefined {
  if (hasLowPrecedence && !takesAnyExpression(sourceCode, node)) return startsStatement(node) ? undefined : `(${code})`;
  // As in `return+text`.
  return /[\w$]/.test(sourceCode.text.charAt(node.range[0] - 1)) ? ` ${code}` : code;
}

function takesAnyExpression(sourceCode: SourceCode, node: Node): boolean {
  const { parent } = node;
  if (isParenthesized(node, sourceCode)) return true;
  if (is(parent, "CallExpression", "NewExpression")) return parent.callee !== node;
  if (is(parent, "MemberExpression")) return parent.property === node;
  if (is(parent, "ConditionalExpression")) return parent.test !== node;
  if (is(parent, "LogicalExpression")) return parent.operator === "??";
  if (is(parent, "BinaryExpression", "UnaryExpression", "AwaitExpression", "TaggedTemplateExpression")) return false;
  return !parent?.type.startsWith("TS");
}

function startsStatement(node: Node): boolean {
  const { parent } = node;
  return parent?.range[0] === node.range[0] && (is(parent, "ExpressionStatement") || startsStatement(parent));
}
