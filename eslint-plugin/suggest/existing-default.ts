// Finds the default that the code around a raw parse already has, so that the safe call can take it over.
import { plainParserOf, REPLACEMENTS, type Form, type RawParse } from "../raw-parse/forms.js";
import { kindsOfValue } from "../raw-parse/kinds.js";
import { literalDefaultsOf, outsideSourceOf, withoutToString } from "../raw-parse/origin.js";
import {
  calleeNameOf,
  is,
  isSimpleKey,
  isSimpleReference,
  staticValueOf,
  stringifiedValueOf,
  unwrap,
  type Node,
  type SourceCode,
} from "../syntax.js";
import { isChecked } from "./checks.js";

/** The code that a suggestion replaces, and the parts of it that are kept. */
export interface Replaced {
  whole: Node;
  /** Absent for a callback. */
  input: Node | undefined;
  /** The default that the code already had: a node, or a number that was written as text. */
  fallback: Node | number | undefined;
}

/** Knows `parse(s) || 3`, `parse(s) ?? 3`, `s ? parse(s) : 3` and `parse(s || "3")`. */
export function withExistingDefault(sourceCode: SourceCode, raw: RawParse): Replaced {
  const { form, argument } = raw;
  const whole = callOf(raw);
  const { parent } = whole;
  if (!argument) return { whole, input: undefined, fallback: undefined };

  // `Boolean(s) || other` is a real choice between two answers, and a Date is never falsy.
  const isNumeric = form !== "Boolean" && form !== "new Date";
  if (isNumeric && isDefaultOperation(parent) && parent.left === whole) {
    return { whole: parent, input: inputBefore(sourceCode, raw, argument, parent), fallback: parent.right };
  }
  const guard = conditionalDefaultOf(sourceCode, whole, argument);
  if (guard) return { ...guard, input: withoutCasts(guard.input) };
  const inner = innerDefaultOf(sourceCode, form, argument);
  return { whole, input: withoutCasts(inner?.input ?? argument), fallback: inner?.fallback };
}

/**
 * As `withExistingDefault`, with two changes for a suggestion. Where the result is tested for `NaN`, no default is
 * taken, so that the test still works. Otherwise the default in `const { page = 1 } = req.query` is the fallback too.
 */
export function withSuggestedDefault(sourceCode: SourceCode, raw: RawParse): Replaced {
  const replaced = withExistingDefault(sourceCode, raw);
  const { whole, input, fallback } = replaced;
  if (!raw.argument || !input || REPLACEMENTS[raw.form].kind !== "number" || isDefaultOperation(whole)) return replaced;
  if (isChecked(sourceCode, whole)) {
    return fallback === undefined
      ? replaced
      : { whole: callOf(raw), input: withoutCasts(raw.argument), fallback: undefined };
  }
  if (fallback !== undefined || !is(input, "Identifier") || !outsideSourceOf(sourceCode, input)) return replaced;
  const [written, another] = literalDefaultsOf(sourceCode, input);
  return another === undefined ? { whole, input, fallback: plainParserOf(raw.form)(written) } : replaced;
}

export function callOf({ node }: RawParse): Node {
  return is(node.parent, "ChainExpression") ? node.parent : node;
}

/** In `parse(s || "3") || 3` and `parse(s ?? "") || 3` the inner default adds nothing. */
function inputBefore(sourceCode: SourceCode, { form }: RawParse, argument: Node, outer: DefaultOperation): Node {
  const inner = innerDefaultOf(sourceCode, form, argument);
  if (!inner) return withoutCasts(argument);
  const value = typeof inner.fallback === "object" ? staticValueOf(sourceCode, inner.fallback)?.value : inner.fallback;
  const isBlank = inner.fallback === undefined || (value === 0 && outer.operator === "||");
  const isRepeated = value !== undefined && value === staticValueOf(sourceCode, outer.right)?.value;
  return withoutCasts(isBlank || isRepeated ? inner.input : argument);
}

function innerDefaultOf(
  sourceCode: SourceCode,
  form: Form,
  argument: Node,
): { input: Node; fallback: Replaced["fallback"] } | undefined {
  const node = unwrap(withoutToString(sourceCode, argument));
  if (REPLACEMENTS[form].kind !== "number" || !isDefaultOperation(node)) return undefined;
  const { left: input, right } = node;
  const read = plainParserOf(form);
  const number = stringifiedValueOf(right) ?? right;
  const known = staticValueOf(sourceCode, number);
  if (known ? typeof known.value === "number" : kindsOfValue(sourceCode, number).join() === "number") {
    // `parseInt` would have cut a fraction off.
    return form !== "parseInt" || read(known?.value) !== undefined ? { input, fallback: number } : undefined;
  }
  // A named constant, as in `s ?? DEFAULT_PORT`, is not replaced by its value.
  const isTextLiteral = is(number, "Literal") || (is(number, "TemplateLiteral") && number.expressions.length === 0);
  if (!isTextLiteral) return undefined;
  // `?? ""` was there to satisfy the built-in's signature, and only `Number` and `+` make 0 of it.
  if (known?.value === "") return { input, fallback: form === "Number" || form === "+" ? 0 : undefined };
  const fallback = read(known?.value);
  return fallback === undefined ? undefined : { input, fallback };
}

/** `as string` and `!` were there for the built-in's signature. The safe call takes anything. */
function withoutCasts(node: Node): Node {
  const isCast =
    is(node, "TSNonNullExpression") ||
    (is(node, "TSAsExpression", "TSTypeAssertion") && hasOnlyKeywords(node.typeAnnotation));
  return isCast ? withoutCasts(node.expression) : node;
}

/** True of `string | undefined`. A cast to a named type stays, since dropping it could leave an import unused. */
function hasOnlyKeywords(type: Node): boolean {
  return is(type, "TSUnionType") ? type.types.every(hasOnlyKeywords) : type.type.endsWith("Keyword");
}

type DefaultOperation = Extract<Node, { type: "LogicalExpression" }>;

function isDefaultOperation(node: Node | undefined): node is DefaultOperation {
  return is(node, "LogicalExpression") && node.operator !== "&&";
}

/** Matches `text ? parse(text) : fallback`, also with a test such as `text != null` or `!isNaN(parse(text))`. */
function conditionalDefaultOf(
  sourceCode: SourceCode,
  parse: Node,
  argument: Node,
): { whole: Node; input: Node; fallback: Node } | undefined {
  const whole = parse.parent;
  const text = withoutToString(sourceCode, argument);
  if (!is(whole, "ConditionalExpression") || whole.test === parse || !isRepeatable(sourceCode, text)) {
    return undefined;
  }
  const isPresent = whole.consequent === parse;
  const fallback = isPresent ? whole.alternate : whole.consequent;
  const { test } = whole;
  const inputs = operandsOf(test, isPresent ? "&&" : "||").map((operand) =>
    isNumberTest(sourceCode, operand, parse, isPresent) ? text : inputTestedBy(sourceCode, operand, text, isPresent),
  );
  // In `a?.b ? parse(a.b) : 1`, only the spelling in the first test is safe to evaluate with no guard.
  const [input] = inputs;
  if (input && !inputs.includes(undefined)) return { whole, input, fallback };

  // The rest of the test has to stay, so the default is written twice.
  const testsInput = isPresent && inputs.at(-1) !== undefined;
  return testsInput && is(fallback, "Literal") ? { whole: parse, input: argument, fallback } : undefined;
}

function operandsOf(test: Node, operator: "&&" | "||"): Node[] {
  const isJoined = is(test, "LogicalExpression") && test.operator === operator;
  return isJoined ? [test.left, test.right].flatMap((side) => operandsOf(side, operator)) : [test];
}

/** Whether `test` is `!isNaN(parse)` or `isFinite(parse)`, or with `isValid` false the opposite. */
function isNumberTest(sourceCode: SourceCode, test: Node, parse: Node, isValid: boolean): boolean {
  if (is(test, "UnaryExpression") && test.operator === "!")
    return isNumberTest(sourceCode, test.argument, parse, !isValid);
  if (!is(test, "CallExpression") || calleeNameOf(test) !== (isValid ? "isFinite" : "isNaN")) return false;
  const [checked] = test.arguments;
  return checked !== undefined && sourceCode.getText(checked) === sourceCode.getText(parse);
}

/** If `test` only asks whether `text` is present, the expression by which it does so. */
function inputTestedBy(sourceCode: SourceCode, test: Node, text: Node, isPresent: boolean): Node | undefined {
  const tested = testedBy(sourceCode, test, isPresent);
  if (!tested) return undefined;
  const spell = (node: Node): string => sourceCode.getText(unwrap(node)).replace(/\?\.(?=[[(])|\?(?=\.)/g, "");
  if (spell(tested) === spell(text)) return tested;
  const isHasBeforeGet = tested === test && sourceCode.getText(tested).replace(".has(", ".get(") === spell(text);
  return isHasBeforeGet && outsideSourceOf(sourceCode, text) ? text : undefined;
}

/** The `value` in a test such as `value != null`, or with `isPresent` false in one such as `!value`. */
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
    return other === '"string"' && isEqual && outsideSourceOf(sourceCode, argument) ? argument : undefined;
  }
  return !isEqual && ["undefined", "null", '""'].includes(other) ? test.left : undefined;
}

function isRepeatable(sourceCode: SourceCode, argument: Node): boolean {
  const node = unwrap(argument);
  if (!is(node, "CallExpression")) return isSimpleReference(node);
  const isGetter = /^(?:get|getItem|header|query|param)$/.test(calleeNameOf(node)) && isSimpleReference(node.callee);
  return isGetter && node.arguments.every(isSimpleKey) && outsideSourceOf(sourceCode, node) !== undefined;
}
