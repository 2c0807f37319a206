import { kindsOfValue } from "../raw-parse/find.js";
import type { Form, RawParse } from "../raw-parse/forms.js";
import { outsidePlaceOf, withoutPrinting, writtenDefaultsOf } from "../raw-parse/origin.js";
import { is, printedBy, staticValueOf, unwrap, type Node, type SourceCode } from "../syntax.js";
import { isChecked } from "./checked.js";
import { guardAround } from "./guard.js";
import { readerOf, TARGETS } from "./targets.js";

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
  if (isNumeric && isDefaulting(parent) && parent.left === whole) {
    return { whole: parent, input: inputBefore(sourceCode, raw, argument, parent), fallback: parent.right };
  }
  const guard = guardAround(sourceCode, whole, argument);
  if (guard) return { ...guard, input: withoutCasts(guard.input) };
  const inner = innerDefaultOf(sourceCode, form, argument);
  return { whole, input: withoutCasts(inner?.input ?? argument), fallback: inner?.fallback };
}

/** A test for `NaN` goes on working. Without one, the default in `const { page = 1 } = req.query` serves again. */
export function withSuggestedDefault(sourceCode: SourceCode, raw: RawParse): Replaced {
  const replaced = withExistingDefault(sourceCode, raw);
  const { whole, input, fallback } = replaced;
  if (!raw.argument || !input || TARGETS[raw.form].kind !== "number" || isDefaulting(whole)) return replaced;
  if (isChecked(sourceCode, whole)) {
    return fallback === undefined
      ? replaced
      : { whole: callOf(raw), input: withoutCasts(raw.argument), fallback: undefined };
  }
  if (fallback !== undefined || !is(input, "Identifier") || !outsidePlaceOf(sourceCode, input)) return replaced;
  const [written, another] = writtenDefaultsOf(sourceCode, input);
  return another === undefined ? { whole, input, fallback: readerOf(raw.form)(written) } : replaced;
}

export function callOf({ node }: RawParse): Node {
  return is(node.parent, "ChainExpression") ? node.parent : node;
}

/** In `parse(s || "3") || 3` and `parse(s ?? "") || 3` the inner default adds nothing. */
function inputBefore(sourceCode: SourceCode, { form }: RawParse, argument: Node, outer: Defaulting): Node {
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
  const node = unwrap(withoutPrinting(sourceCode, argument));
  if (TARGETS[form].kind !== "number" || !isDefaulting(node)) return undefined;
  const { left: input, right } = node;
  const read = readerOf(form);
  const number = printedBy(right) ?? right;
  const known = staticValueOf(sourceCode, number);
  if (known ? typeof known.value === "number" : kindsOfValue(sourceCode, number).join() === "number") {
    // `parseInt` would have cut a fraction off.
    return form !== "parseInt" || read(known?.value) !== undefined ? { input, fallback: number } : undefined;
  }
  // Text that has a name keeps it.
  const isWrittenOut = is(number, "Literal") || (is(number, "TemplateLiteral") && number.expressions.length === 0);
  if (!isWrittenOut) return undefined;
  // `?? ""` was there to satisfy the built-in's signature, and only `Number` and `+` make 0 of it.
  if (known?.value === "") return { input, fallback: form === "Number" || form === "+" ? 0 : undefined };
  const fallback = read(known?.value);
  return fallback === undefined ? undefined : { input, fallback };
}

/** `as string` and `!` were there for the built-in's signature. The safe call takes anything. */
function withoutCasts(node: Node): Node {
  const isCast =
    is(node, "TSNonNullExpression") ||
    (is(node, "TSAsExpression", "TSTypeAssertion") && namesNothing(node.typeAnnotation));
  return isCast ? withoutCasts(node.expression) : node;
}

/** To drop a type that has a name could leave its import unused. */
function namesNothing(type: Node): boolean {
  return is(type, "TSUnionType") ? type.types.every(namesNothing) : type.type.endsWith("Keyword");
}

type Defaulting = Extract<Node, { type: "LogicalExpression" }>;

function isDefaulting(node: Node | undefined): node is Defaulting {
  return is(node, "LogicalExpression") && node.operator !== "&&";
}
