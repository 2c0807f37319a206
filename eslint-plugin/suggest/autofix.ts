// The rewrite that needs no review: it gives the old result for every text that the new call accepts.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { REPLACEMENTS, type RawParse, type Spelling } from "../raw-parse/forms.js";
import { kindsOfValue } from "../raw-parse/kinds.js";
import { outsideSourceOf, withoutToString } from "../raw-parse/origin.js";
import { is, staticValueOf, unwrap, withWrappers, type Node, type SourceCode } from "../syntax.js";
import { isChecked, isComparison, isNegated } from "./checks.js";
import { callOf, withExistingDefault, type Replaced } from "./existing-default.js";
import type { FileStyle } from "./file-style.js";
import { canBeReplaced } from "./replaceable.js";
import { editFor, isSafeToEvaluateEarly, safeCallsFor } from "./suggest.js";

/** For these the safe call reads some valid text differently, or gives a primitive in place of an object. */
const NEVER_FIXED: readonly Spelling[] = ["Boolean", "new Date", "Date.parse", "new Number"];

export function autofix(
  sourceCode: SourceCode,
  file: FileStyle,
  raw: RawParse,
): TSESLint.ReportFixFunction | undefined {
  if (NEVER_FIXED.includes(raw.spelling) || !canBeReplaced(sourceCode, file, raw)) return undefined;
  const replaced = withExistingDefault(sourceCode, raw);
  const { whole, input } = replaced;
  if (!input || !outsideSourceOf(sourceCode, input)) return undefined;

  const call = callOf(raw);
  // A limit such as `> MAX` stopped an integer too large to be safe. Its default would pass.
  if (raw.form === "parseInt" && isComparison(withWrappers(whole).parent)) return undefined;
  if (!hasDefault(sourceCode, raw, replaced) && whole !== call) return undefined;
  const chain = orChainAfter(call);
  if (chain) {
    if (mayBeNullish(sourceCode, chain.right) || isChecked(sourceCode, chain)) return undefined;
    // The `||` stays, and so "0" still gives the default.
    const safeCall = { call: file.isCompiled ? "tryTo" : REPLACEMENTS[raw.form].plain };
    const kept = whole !== call || replaced.fallback === undefined ? input : raw.argument;
    return editFor(sourceCode, file, raw, { whole: call, input: kept, fallback: undefined }, safeCall)?.fix;
  }
  if (!hasDefault(sourceCode, raw, replaced) || isChecked(sourceCode, whole)) return undefined;
  const { fallback } = replaced;
  if (typeof fallback === "object" && mayBeNullish(sourceCode, fallback)) return undefined;
  // `!page` caught bad text. Of all defaults, it would still catch only 0.
  const defaultValue = typeof fallback === "object" ? staticValueOf(sourceCode, fallback)?.value : fallback;
  if (defaultValue !== 0 && isNegated(sourceCode, whole)) return undefined;
  // A built-in never gives `undefined`, so the default in `Number(s) ?? compute()` would run for the first time.
  if (is(whole, "LogicalExpression") && !isSafeToEvaluateEarly(sourceCode, whole.right)) return undefined;
  // An input that is the number 0 is falsy and took the default. The safe call would keep it.
  if (kindsOfValue(sourceCode, input).includes("number")) return undefined;
  const [safeCall] = safeCallsFor(sourceCode, file, raw, replaced);
  return safeCall && editFor(sourceCode, file, raw, replaced, safeCall)?.fix;
}

/** The whole of `parse(s) || a || 3`, `a || parse(s) || 3` or `(s && parse(s)) || 3`, if a `||` follows the node. */
function orChainAfter(node: Node): TSESTree.LogicalExpression | undefined {
  const { parent } = node;
  if (!is(parent, "LogicalExpression") || parent.operator === "??") return undefined;
  if (parent.left !== node) return orChainAfter(parent);
  return parent.operator === "||" ? (orChainAfter(parent) ?? parent) : undefined;
}

/** `undefined` and `null` often mean "no filter", so `?owner=abc` must not come to give one of them. */
function mayBeNullish(sourceCode: SourceCode, fallback: Node): boolean {
  // With a cast, as in `undefined as never`, the type hides what the value is.
  return kindsOfValue(sourceCode, unwrap(fallback)).includes("nullish");
}

/** `NaN` is no default, nor is the `""` in `Number(s ?? "")`. */
function hasDefault(sourceCode: SourceCode, { argument }: RawParse, { fallback }: Replaced): boolean {
  if (typeof fallback === "object") return !Number.isNaN(staticValueOf(sourceCode, fallback)?.value);
  const text = argument && unwrap(withoutToString(sourceCode, argument));
  return fallback !== undefined && is(text, "LogicalExpression") && staticValueOf(sourceCode, text.right)?.value !== "";
}
