import { parseInteger, parseNumber } from "../../runtime/index.js";
import type { RawParse } from "../raw-parse/forms.js";
import { is, isPlainReference, type Node, type SourceCode } from "../syntax.js";

/** The code that a suggestion replaces, and the parts of it that are kept. */
export interface Replaced {
  whole: Node;
  /** Absent for a callback. */
  input: Node | undefined;
  /** The default that the code already had: a node, or a number that was written as text. */
  fallback: Node | number | undefined;
}

/** Knows `parse(s) || 3`, `parse(s) ?? 3`, `s ? parse(s) : 3` and `parse(s || "3")`. */
export function withExistingDefault(sourceCode: SourceCode, { form, node, argument }: RawParse): Replaced {
  const whole = is(node.parent, "ChainExpression") ? node.parent : node;
  const { parent } = whole;
  const plain = { whole, input: argument, fallback: undefined };
  if (!argument) return plain;

  // `Boolean(s) || other` is a real choice between two answers, and a Date is never falsy.
  const isNumeric = form !== "Boolean" && form !== "new Date";
  if (isNumeric && isDefaulting(parent) && parent.left === whole) {
    return { whole: parent, input: argument, fallback: parent.right };
  }
  if (is(parent, "ConditionalExpression") && parent.consequent === whole && isPlainReference(argument)) {
    const testsInput = sourceCode.getText(parent.test) === sourceCode.getText(argument);
    if (testsInput) return { whole: parent, input: argument, fallback: parent.alternate };
  }
  if (
    isNumeric &&
    form !== "BigInt" &&
    form !== "Date.parse" &&
    isDefaulting(argument) &&
    is(argument.right, "Literal")
  ) {
    const fallback = (form === "parseInt" ? parseInteger : parseNumber)(argument.right.value);
    if (fallback !== undefined) return { whole, input: argument.left, fallback };
    // `?? ""` was there to satisfy the built-in's signature, and only `Number` and `+` make 0 of it.
    const givesZero = form === "Number" || form === "+";
    if (argument.right.value === "") return { whole, input: argument.left, fallback: givesZero ? 0 : undefined };
  }
  return plain;
}

function isDefaulting(node: Node | undefined): node is Extract<Node, { type: "LogicalExpression" }> {
  return is(node, "LogicalExpression") && node.operator !== "&&";
}
