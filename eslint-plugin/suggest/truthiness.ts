import type { TSESLint } from "@typescript-eslint/utils";
import type { RawParse } from "../raw-parse/forms.js";
import { is, type SourceCode } from "../syntax.js";
import { callOf } from "./existing-default.js";
import { inPlaceOf, strayComments } from "./placement.js";
import { canBeDropped } from "./replaceable.js";

/** Rewrites `Boolean(text)` as `!!text`, which means the same. */
export function keepTruthiness(sourceCode: SourceCode, raw: RawParse): TSESLint.ReportFixFunction | undefined {
  if (raw.form !== "Boolean" || !canBeDropped(sourceCode, raw)) return undefined;
  const whole = callOf(raw);
  const input = raw.argument;
  if (!input) return (fixer) => fixer.replaceText(whole, "(text) => !!text");
  const [before, after] = strayComments(sourceCode, { whole, input, fallback: undefined });
  const text = `${before}${sourceCode.getText(input)}${after}`;
  const bindsTightly = is(input, "Identifier", "MemberExpression", "CallExpression", "ChainExpression");
  const negated = bindsTightly && !before && !after ? `!!${text}` : `!!(${text})`;
  const isObject = is(whole.parent, "MemberExpression") && whole.parent.object === whole;
  const code = inPlaceOf(sourceCode, whole, negated, isObject);
  return code === undefined ? undefined : (fixer) => fixer.replaceText(whole, code);
}
