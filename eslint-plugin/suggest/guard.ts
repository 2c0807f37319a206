import { outsidePlaceOf, withoutPrinting } from "../raw-parse/origin.js";
import { calleeNameOf, is, isPlainKey, isPlainReference, unwrap, type Node, type SourceCode } from "../syntax.js";

/** The parts of `text ? parse(text) : fallback`, however it asks whether there is any text, or a number in it. */
export function guardAround(
  sourceCode: SourceCode,
  parse: Node,
  argument: Node,
): { whole: Node; input: Node; fallback: Node } | undefined {
  const whole = parse.parent;
  const text = withoutPrinting(sourceCode, argument);
  if (!is(whole, "ConditionalExpression") || whole.test === parse || !readsTheSameTwice(sourceCode, text)) {
    return undefined;
  }
  const isPresent = whole.consequent === parse;
  const fallback = isPresent ? whole.alternate : whole.consequent;
  const { test } = whole;
  const inputs = partsOf(test, isPresent ? "&&" : "||").map((part) =>
    isNumberTest(sourceCode, part, parse, isPresent) ? text : inputTestedBy(sourceCode, part, text, isPresent),
  );
  // The first test is the one that may have needed `?.`.
  const [input] = inputs;
  if (input && !inputs.includes(undefined)) return { whole, input, fallback };

  // The rest of the test has to stay, so the default is written twice.
  const testsInput = isPresent && inputs.at(-1) !== undefined;
  return testsInput && is(fallback, "Literal") ? { whole: parse, input: argument, fallback } : undefined;
}

function partsOf(test: Node, operator: "&&" | "||"): Node[] {
  const isJoined = is(test, "LogicalExpression") && test.operator === operator;
  return isJoined ? [test.left, test.right].flatMap((side) => partsOf(side, operator)) : [test];
}

/** Whether `test` is `!isNaN(parse)` or `isFinite(parse)`, or with `isValid` false the opposite. */
function isNumberTest(sourceCode: SourceCode, test: Node, parse: Node, isValid: boolean): boolean {
  if (is(test, "UnaryExpression") && test.operator === "!")
    return isNumberTest(sourceCode, test.argument, parse, !isValid);
  if (!is(test, "CallExpression") || calleeNameOf(test) !== (isValid ? "isFinite" : "isNaN")) return false;
  const [checked] = test.arguments;
  return checked !== undefined && sourceCode.getText(checked) === sourceCode.getText(parse);
}

/** `text` as the test writes it, if the test asks only whether it is there. */
function inputTestedBy(sourceCode: SourceCode, test: Node, text: Node, isPresent: boolean): Node | undefined {
  const tested = testedBy(sourceCode, test, isPresent);
  if (!tested) return undefined;
  const spell = (node: Node): string => sourceCode.getText(unwrap(node)).replace(/\?\.(?=[[(])|\?(?=\.)/g, "");
  if (spell(tested) === spell(text)) return tested;
  const asksFirst = tested === test && sourceCode.getText(tested).replace(".has(", ".get(") === spell(text);
  return asksFirst && outsidePlaceOf(sourceCode, text) ? text : undefined;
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
  return isGetter && node.arguments.every(isPlainKey) && outsidePlaceOf(sourceCode, node) !== undefined;
}
