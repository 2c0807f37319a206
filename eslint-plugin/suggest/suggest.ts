// Chooses the safe calls that can replace a raw parse, and writes each as an edit.
import type { TSESLint } from "@typescript-eslint/utils";
import { PREDICATE_METHODS } from "../raw-parse/callbacks.js";
import { REPLACEMENTS, type RawParse } from "../raw-parse/forms.js";
import { kindsOfValue } from "../raw-parse/kinds.js";
import { calleeNameOf, findVariable, is, unwrap, type Node, type SourceCode } from "../syntax.js";
import { callOf, withSuggestedDefault, type Replaced } from "./existing-default.js";
import type { FileStyle } from "./file-style.js";
import { Imports } from "./imports.js";
import { asArgument, asOperand, commentsToKeep, fitInPlaceOf } from "./placement.js";
import { canBeDropped, canBeReplaced } from "./replaceable.js";

interface SafeCall {
  call: string;
  /** The second argument. */
  fallback?: string;
  /** What follows `??`. */
  otherwise?: string;
}

interface Suggestion {
  /** The function that it calls. */
  call: string;
  throws: boolean;
  fix: TSESLint.ReportFixFunction;
}

export function suggest(sourceCode: SourceCode, file: FileStyle, raw: RawParse): Suggestion[] {
  if (!canBeReplaced(sourceCode, file, raw)) return [];
  const replaced = withSuggestedDefault(sourceCode, raw);
  const safeCalls = safeCallsFor(sourceCode, file, raw, replaced);
  return safeCalls.flatMap((safeCall) => editFor(sourceCode, file, raw, replaced, safeCall) ?? []);
}

/**
 * Each edit brings the import that it needs, so any one can be applied or disabled alone. Edits that add an import
 * overlap, so ESLint applies one in each of its ten passes. Fewer than ten names can be needed, so one run is enough.
 */
export function editFor(
  sourceCode: SourceCode,
  { isCompiled, style }: FileStyle,
  { form }: RawParse,
  replaced: Replaced,
  { call, fallback, otherwise }: SafeCall,
): Suggestion | undefined {
  const replacement = REPLACEMENTS[form];
  const throws = call === "toOrThrow";
  const imports = new Imports(sourceCode, style, replaced.whole);
  const callee = imports.nameOf(call);
  const type = isCompiled ? `<${replacement.type === "Int" ? imports.nameOf("Int", true) : replacement.type}>` : "";
  const [before, after] = commentsToKeep(sourceCode, replaced);
  const input = replaced.input ? asArgument(sourceCode, replaced.input) : "text";
  const parsed = `${callee}${type}(${before}${input}${fallback ? `, ${fallback}` : ""}${after})`;
  const time = form === "Date.parse" ? `${throws ? "" : "?"}.getTime()` : "";
  const value = `${parsed}${time}${otherwise ? ` ?? ${otherwise}` : ""}`;
  const code = replaced.input
    ? fitInPlaceOf(sourceCode, replaced.whole, value, otherwise !== undefined)
    : `(text) => ${value}`;
  if (code === undefined) return undefined;

  const insertion = imports.insertion();
  const fix: TSESLint.ReportFixFunction = (fixer) => [
    ...(insertion ? [fixer.insertTextAfterRange([insertion[0], insertion[0]], insertion[1])] : []),
    fixer.replaceText(replaced.whole, code),
  ];
  return { call: callee + type, throws, fix };
}

/** Rewrites `Boolean(text)` as `!!text`, which means the same. */
export function doubleNegationFix(sourceCode: SourceCode, raw: RawParse): TSESLint.ReportFixFunction | undefined {
  if (raw.form !== "Boolean" || !canBeDropped(sourceCode, raw)) return undefined;
  const whole = callOf(raw);
  const input = raw.argument;
  if (!input) return (fixer) => fixer.replaceText(whole, "(text) => !!text");
  const [before, after] = commentsToKeep(sourceCode, { whole, input, fallback: undefined });
  const text = `${before}${sourceCode.getText(input)}${after}`;
  const bindsTightly = is(input, "Identifier", "MemberExpression", "CallExpression", "ChainExpression");
  const negated = bindsTightly && !before && !after ? `!!${text}` : `!!(${text})`;
  const isObject = is(whole.parent, "MemberExpression") && whole.parent.object === whole;
  const code = fitInPlaceOf(sourceCode, whole, negated, isObject);
  return code === undefined ? undefined : (fixer) => fixer.replaceText(whole, code);
}

/** The calls that can stand for the raw parse. The first is the closest to what the code does now. */
export function safeCallsFor(sourceCode: SourceCode, file: FileStyle, raw: RawParse, replaced: Replaced): SafeCall[] {
  return (file.isCompiled ? compiledCallsFor : plainCallsFor)(sourceCode, raw, replaced);
}

function plainCallsFor(sourceCode: SourceCode, { form }: RawParse, { fallback }: Replaced): SafeCall[] {
  const { plain, onInvalid } = REPLACEMENTS[form];
  if (fallback === undefined) return onInvalid ? [{ call: plain, otherwise: onInvalid }] : [];
  return [{ call: plain, otherwise: otherwiseOf(sourceCode, fallback) }];
}

function compiledCallsFor(sourceCode: SourceCode, raw: RawParse, { fallback }: Replaced): SafeCall[] {
  if (fallback === undefined) return compiledCallsWithNoDefault(raw);
  if (typeof fallback === "number") return [{ call: "to", fallback: String(fallback) }];
  // A fallback is always evaluated and must be a `T`. Any other default goes after `??`.
  const hasParsedType = kindsOfValue(sourceCode, fallback).every((own) => own === REPLACEMENTS[raw.form].kind);
  if (hasParsedType && isSafeToEvaluateEarly(sourceCode, fallback))
    return [{ call: "to", fallback: asArgument(sourceCode, fallback) }];
  return [{ call: "tryTo", otherwise: otherwiseOf(sourceCode, fallback) }];
}

function compiledCallsWithNoDefault({ form, node, argument }: RawParse): SafeCall[] {
  const { onInvalid } = REPLACEMENTS[form];
  if (!onInvalid) return [{ call: "toOrThrow" }];
  const withFallback =
    form === "Date.parse" ? { call: "tryTo", otherwise: onInvalid } : { call: "to", fallback: onInvalid };
  // `filter(Number)` expects bad text, so it must not throw.
  const isTest = !argument && is(node.parent, "CallExpression") && PREDICATE_METHODS.test(calleeNameOf(node.parent));
  return form === "Boolean" || isTest ? [withFallback] : [withFallback, { call: "toOrThrow" }];
}

/** Whether evaluating it can neither throw nor run any code. A property can do both. */
export function isSafeToEvaluateEarly(sourceCode: SourceCode, expression: Node): boolean {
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
