// Chooses the safe calls that can stand for a raw parse.
import { TESTS } from "../raw-parse/callbacks.js";
import { kindsOfValue } from "../raw-parse/find.js";
import type { RawParse } from "../raw-parse/forms.js";
import { calleeNameOf, findVariable, is, unwrap, type Node, type SourceCode } from "../syntax.js";
import type { Replaced } from "./existing-default.js";
import { asArgument, asOperand } from "./placement.js";
import { TARGETS } from "./targets.js";

export interface Draft {
  call: string;
  /** The second argument. */
  fallback?: string;
  /** What follows `??`. */
  otherwise?: string;
}

export function draftPlain(sourceCode: SourceCode, { form }: RawParse, { fallback }: Replaced): Draft[] {
  const { plain, failure } = TARGETS[form];
  if (fallback === undefined) return failure ? [{ call: plain, otherwise: failure }] : [];
  return [{ call: plain, otherwise: otherwiseOf(sourceCode, fallback) }];
}

export function draftTyped(sourceCode: SourceCode, raw: RawParse, { fallback }: Replaced): Draft[] {
  if (fallback === undefined) return draftWithNoDefault(raw);
  if (typeof fallback === "number") return [{ call: "to", fallback: String(fallback) }];
  // A fallback is always evaluated and must be a `T`. Any other default goes after `??`.
  const fits = kindsOfValue(sourceCode, fallback).every((own) => own === TARGETS[raw.form].kind);
  if (fits && isInert(sourceCode, fallback)) return [{ call: "to", fallback: asArgument(sourceCode, fallback) }];
  return [{ call: "tryTo", otherwise: otherwiseOf(sourceCode, fallback) }];
}

function draftWithNoDefault({ form, node, argument }: RawParse): Draft[] {
  const { failure } = TARGETS[form];
  if (!failure) return [{ call: "toOrThrow" }];
  const quiet = form === "Date.parse" ? { call: "tryTo", otherwise: failure } : { call: "to", fallback: failure };
  // `filter(Number)` is there to meet bad text.
  const isTest = !argument && is(node.parent, "CallExpression") && TESTS.test(calleeNameOf(node.parent));
  return form === "Boolean" || isTest ? [quiet] : [quiet, { call: "toOrThrow" }];
}

/** Whether evaluating it can neither throw nor run any code. A property can do both. */
export function isInert(sourceCode: SourceCode, expression: Node): boolean {
  const node = unwrap(expression);
  if (!is(node, "Identifier")) return isArithmetic(node) || is(node, "Literal");
  const scope = sourceCode.getScope(node);
  const variable = findVariable(scope, node);
  const [definition] = variable?.defs ?? [];
  if (!variable || !definition) return node.name === "NaN" || node.name === "Infinity";
  if (definition.name.range[1] > node.range[0]) return false;
  // A function may be called before a variable outside it is initialised.
  return `${definition.type}` === "Parameter" || variable.scope.variableScope === scope.variableScope;
}

function isArithmetic(node: Node): boolean {
  if (is(node, "UnaryExpression")) return isArithmetic(node.argument);
  if (is(node, "BinaryExpression")) return isArithmetic(node.left) && isArithmetic(node.right);
  return is(node, "Literal") && typeof node.value === "number";
}

function otherwiseOf(sourceCode: SourceCode, fallback: Node | number): string | undefined {
  const text = typeof fallback === "number" ? String(fallback) : asOperand(sourceCode, fallback);
  return text === "undefined" ? undefined : text;
}
