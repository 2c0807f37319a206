// The rewrite that needs no review: it gives the old result for every text that the new call accepts.
import type { TSESLint } from "@typescript-eslint/utils";
import { kindsOfValue } from "../raw-parse/find.js";
import type { RawParse, Spelling } from "../raw-parse/forms.js";
import { outsidePlaceOf, withoutPrinting } from "../raw-parse/origin.js";
import { is, staticValueOf, unwrap, type Node, type SourceCode } from "../syntax.js";
import { isChecked } from "./checked.js";
import { draftPlain, draftTyped, isInert } from "./drafts.js";
import { callOf, withExistingDefault, type Replaced } from "./existing-default.js";
import type { FileStyle } from "./module-style.js";
import { canBeReplaced, write } from "./suggest.js";
import { TARGETS } from "./targets.js";

/** The safe call reads some valid texts otherwise, or gives no object. */
const DIFFERENT: readonly Spelling[] = ["Boolean", "new Date", "Date.parse", "new Number"];

export function autofix(
  sourceCode: SourceCode,
  file: FileStyle,
  raw: RawParse,
): TSESLint.ReportFixFunction | undefined {
  if (DIFFERENT.includes(raw.spelling) || !canBeReplaced(sourceCode, file, raw)) return undefined;
  const replaced = withExistingDefault(sourceCode, raw);
  const { whole, input } = replaced;
  if (!input || !outsidePlaceOf(sourceCode, input)) return undefined;

  const call = callOf(raw);
  if (raw.form === "parseInt" && isCompared(whole)) return undefined;
  if (!hasDefault(sourceCode, raw, replaced) && whole !== call) return undefined;
  if (isBeforeOr(call)) {
    // The `||` stays, and so "0" still gives the default.
    const draft = { call: file.isTypeScript ? "tryTo" : TARGETS[raw.form].plain };
    const kept = whole !== call || replaced.fallback === undefined ? input : raw.argument;
    return write(sourceCode, file, raw, { whole: call, input: kept, fallback: undefined }, draft)?.fix;
  }
  if (!hasDefault(sourceCode, raw, replaced) || isChecked(sourceCode, whole)) return undefined;
  // After a built-in, `?? compute()` has never run.
  if (is(whole, "LogicalExpression") && !isInert(sourceCode, whole.right)) return undefined;
  // The number 0 took the default, and would now be kept.
  if (kindsOfValue(sourceCode, input).includes("number")) return undefined;
  const [draft] = (file.isTypeScript ? draftTyped : draftPlain)(sourceCode, raw, replaced);
  return draft && write(sourceCode, file, raw, replaced, draft)?.fix;
}

/** Also true of the middle of `a || parse(s) || 3`, and of `(s && parse(s)) || 3`. */
function isBeforeOr(node: Node): boolean {
  const { parent } = node;
  if (!is(parent, "LogicalExpression") || parent.operator === "??") return false;
  return parent.left === node ? parent.operator === "||" : isBeforeOr(parent);
}

/** A limit such as `> MAX` stopped an integer too large to be safe. Its default would pass. */
function isCompared({ parent }: Node): boolean {
  return is(parent, "BinaryExpression") && /^[<>]=?$/.test(parent.operator);
}

/** `NaN` is no default, nor is the `""` in `Number(s ?? "")`. */
function hasDefault(sourceCode: SourceCode, { argument }: RawParse, { fallback }: Replaced): boolean {
  if (typeof fallback === "object") return !Number.isNaN(staticValueOf(sourceCode, fallback)?.value);
  const text = argument && unwrap(withoutPrinting(sourceCode, argument));
  return fallback !== undefined && is(text, "LogicalExpression") && staticValueOf(sourceCode, text.right)?.value !== "";
}
