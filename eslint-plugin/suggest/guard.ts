import { outsidePlaceOf } from "../raw-parse/origin.js";
import { calleeNameOf, is, isPlainReference, unwrap, type Node, type SourceCode } from "../syntax.js";

/** The parts of `text ? parse(text) : fallback`, however it asks whether there is any text. */
export function guardAround(
  sourceCode: SourceCode,
  parse: Node,
  argument: Node,
): { whole: Node; input: Node; fallback: Node } | undefined {
  const whole = parse.parent;
  if (!is(whole, "ConditionalExpression") || whole.test === parse || !readsTheSameTwice(sourceCode, argument)) {
    return undefined;
  }
  const isPresent = whole.consequent === parse;
  const fallback = isPresent ? whole.alternate : whole.consequent;
  const { test } = whole;
  if (isPresent && is(test, "LogicalExpression") && test.operator === "&&") {
    // The rest of the test has to stay, so the default is written twice.
    const testsInput = sourceCode.getText(test.right) === sourceCode.getText(argument);
    return testsInput && is(fallback, "Literal") ? { whole: parse, input: argument, fallback } : undefined;
  }
  const tested = testedBy(sourceCode, test, isPresent);
  if (!tested) return undefined;
  const spell = (node: Node): string => sourceCode.getText(unwrap(node)).replace(/\?\.(?=[[(])|\?(?=\.)/g, "");
  // The test is the one that may have needed `?.`.
  if (spell(tested) === spell(argument)) return { whole, input: tested, fallback };
  const asksFirst = tested === test && sourceCode.getText(tested).replace(".has(", ".get(") === spell(argument);
  return asksFirst && outsidePlaceOf(sourceCode, argument) ? { whole, input: argument, fallback } : undefined;
}

/** The value that is there, or with `isPresent` false is missing, when `test` holds. */
function testedBy(sourceCode: SourceCode, test: Node, isPresent: boolean): Node | undefined {
  if (is(test, "UnaryExpression") && test.operator === "!") return testedBy(sourceCode, test.argument, !isPresent);
  if (!is(test, "BinaryExpression")) return isPresent ? test : undefined;
  if (!/^[!=]==?$/.test(test.operator)) return undefined;
  const isEqual = test.operator.startsWith("=") === isPresent;
  const other = sourceCode.getText(test.right).replaceAll("'", '"');
  if (is(test.left, "UnaryExpression") && test.left.operator === "typeof") {
    const { argument } = test.left;
    if (other === '"undefined"') return !isEqual && !is(argument, "Identifier") ? argument : undefined;
    // The safe call also reads a number, which this test would have kept out.
    return other === '"string"' && isEqual && outsidePlaceOf(sourceCode, argument) ? argument : undefined;
  }
  return !isEqual && ["undefined", "null", '""'].includes(other) ? test.left : undefined;
}

function readsTheSameTwice(sourceCode: SourceCode, argument: Node): boolean {
  const node = unwrap(argument);
  if (!is(node, "CallExpression")) return isPlainReference(node);
  const isGetter = /^(?:get|getItem|header|query|param)$/.test(calleeNameOf(node)) && isPlainReference(node.callee);
  const hasPlainKey = node.arguments.every((key) => is(key, "Literal") || isPlainReference(key));
  return isGetter && hasPlainKey && outsidePlaceOf(sourceCode, node) !== undefined;
}
