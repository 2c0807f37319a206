import type { TSESLint } from "@typescript-eslint/utils";
import { kindsOfValue } from "../raw-parse/find.js";
import type { Form, RawParse } from "../raw-parse/forms.js";
import { isSurelyBuiltIn } from "../raw-parse/references.js";
import { calleeNameOf, is, isPlainReference, staticValueOf, unwrap, type Node, type SourceCode } from "../syntax.js";
import type { Kind } from "../typing.js";
import { withExistingDefault, type Replaced } from "./existing-default.js";
import { Imports } from "./imports.js";
import type { FileStyle } from "./module-style.js";
import { asArgument, asOperand, inPlaceOf, strayComments } from "./placement.js";

interface Target {
  type: string;
  /** The function for JavaScript files, which have no type arguments. */
  plain: string;
  /** The kind of a default that `to` can take as its fallback. */
  kind?: Kind;
  /** What the built-in gives for junk, so that the checks after it keep working. `BigInt` throws. */
  failure?: string;
  /** What the safe call reads as the built-in does, besides text. */
  alsoReads: Kind[];
}

const NUMBER: Target = { type: "number", plain: "parseNumber", kind: "number", failure: "NaN", alsoReads: ["number"] };
const TARGETS: Record<Form, Target> = {
  parseInt: { ...NUMBER, type: "Int", plain: "parseInteger" },
  parseFloat: NUMBER,
  Number: NUMBER,
  "+": NUMBER,
  BigInt: { type: "bigint", plain: "parseBigInt", kind: "bigint", alsoReads: ["number", "bigint"] },
  Boolean: { type: "boolean", plain: "parseBoolean", kind: "boolean", failure: "false", alsoReads: ["boolean"] },
  "new Date": { type: "Date", plain: "parseDate", failure: "new Date(NaN)", alsoReads: ["other"] },
  "Date.parse": { type: "Date", plain: "parseDate", failure: "NaN", alsoReads: [] },
};

export interface Suggestion {
  /** The function that it calls. */
  call: string;
  fix: TSESLint.ReportFixFunction;
}

interface Draft {
  call: string;
  /** The second argument. */
  fallback?: string;
  /** What follows `??`. */
  otherwise?: string;
}

export function suggest(sourceCode: SourceCode, { isTypeScript, style }: FileStyle, raw: RawParse): Suggestion[] {
  if (style === "none" || !canBeReplaced(sourceCode, raw)) return [];
  const target = TARGETS[raw.form];
  const replaced = withExistingDefault(sourceCode, raw);
  const drafts = isTypeScript
    ? draftTypeScript(sourceCode, raw, replaced)
    : draftJavaScript(sourceCode, target, replaced);

  return drafts.flatMap(({ call, fallback, otherwise }): Suggestion[] => {
    const imports = new Imports(sourceCode, style, replaced.whole);
    const callee = imports.nameOf(call);
    const type = isTypeScript ? `<${target.type === "Int" ? imports.nameOf("Int", true) : target.type}>` : "";
    const [before, after] = strayComments(sourceCode, replaced);
    const input = replaced.input ? asArgument(sourceCode, replaced.input) : "text";
    const parsed = `${callee}${type}(${before}${input}${fallback ? `, ${fallback}` : ""}${after})`;
    const value = `${parsed}${raw.form === "Date.parse" ? "?.getTime()" : ""}${otherwise ? ` ?? ${otherwise}` : ""}`;
    const code = replaced.input
      ? inPlaceOf(sourceCode, replaced.whole, value, otherwise !== undefined)
      : `(text) => ${value}`;
    if (code === undefined) return [];

    const insertion = imports.insertion();
    const fix: TSESLint.ReportFixFunction = (fixer) => [
      ...(insertion ? [fixer.insertTextAfterRange([insertion[0], insertion[0]], insertion[1])] : []),
      fixer.replaceText(replaced.whole, code),
    ];
    return [{ call: callee + type, fix }];
  });
}

function canBeReplaced(sourceCode: SourceCode, { form, node, callee, argument, kinds }: RawParse): boolean {
  if (callee && !isSurelyBuiltIn(sourceCode, callee)) return false;
  const readable: Kind[] = ["string", "unknown", "nullish", ...TARGETS[form].alsoReads];
  if (!kinds.every((kind) => readable.includes(kind)) || is(argument, "SpreadElement")) return false;
  if (argument && (form === "parseInt" || form === "parseFloat") && wantsPrefix(sourceCode, argument)) return false;
  const dropped = argument && is(node, "CallExpression", "NewExpression") ? node.arguments.slice(1) : [];
  return dropped.every((extra) => is(extra, "Literal") || isPlainReference(extra));
}

/** A CSS length always has a unit, and `parseInt(String(ratio))` truncates. The safe call would refuse both. */
function wantsPrefix(sourceCode: SourceCode, argument: Node): boolean {
  const node = unwrap(argument);
  if (
    /\b(?:style|styles|computedStyle)\??[.[]|\b(?:getComputedStyle|getPropertyValue|css)\(/.test(
      sourceCode.getText(node),
    )
  )
    return true;
  if (!is(node, "CallExpression")) return false;
  const callee = unwrap(node.callee);
  const name = calleeNameOf(node);
  const printed =
    name === "String" ? node.arguments[0] : name === "toString" && is(callee, "MemberExpression") && callee.object;
  return printed ? kindsOfValue(sourceCode, printed).includes("number") : false;
}

function draftJavaScript(sourceCode: SourceCode, { plain, failure }: Target, { fallback }: Replaced): Draft[] {
  if (fallback === undefined) return failure ? [{ call: plain, otherwise: failure }] : [];
  return [{ call: plain, otherwise: otherwiseOf(sourceCode, fallback) }];
}

function draftTypeScript(sourceCode: SourceCode, { form }: RawParse, { fallback }: Replaced): Draft[] {
  const { kind, failure } = TARGETS[form];
  if (fallback === undefined) {
    if (form === "Date.parse") return [{ call: "tryTo", otherwise: failure }];
    return [failure ? { call: "to", fallback: failure } : { call: "toOrThrow" }];
  }
  if (typeof fallback === "number") return [{ call: "to", fallback: String(fallback) }];
  // A fallback is always evaluated and must be a `T`. Any other default goes after `??`.
  const isCheap = isPlainReference(fallback) || staticValueOf(sourceCode, fallback) !== null;
  const fits = kindsOfValue(sourceCode, fallback).every((own) => own === kind);
  if (isCheap && fits) return [{ call: "to", fallback: asArgument(sourceCode, fallback) }];
  return [{ call: "tryTo", otherwise: otherwiseOf(sourceCode, fallback) }];
}

function otherwiseOf(sourceCode: SourceCode, fallback: Node | number): string | undefined {
  const text = typeof fallback === "number" ? String(fallback) : asOperand(sourceCode, fallback);
  return text === "undefined" ? undefined : text;
}
