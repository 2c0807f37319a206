// Whether the safe call can read all that the built-in was meant to.
import { isEvidentlyCalled } from "../raw-parse/callbacks.js";
import { kindsOfValue } from "../raw-parse/find.js";
import type { RawParse } from "../raw-parse/forms.js";
import { isSurelyBuiltIn } from "../raw-parse/references.js";
import { calleeNameOf, is, isPlainReference, unwrap, type Node, type SourceCode } from "../syntax.js";
import { kindsOf, servicesOf, type Kind } from "../typing.js";
import { TARGETS } from "./targets.js";

const CSS = /\b(?:style|styles|computedStyle)\??[.[]|\b(?:getComputedStyle|getPropertyValue|css)\(/;
const VERSION = /(?:\bversion|Version|\bversions\.\w+)$/;

/** Whether the built-in, and any argument after the first, can be dropped. */
export function canBeDropped(sourceCode: SourceCode, { node, callee, argument }: RawParse): boolean {
  if (callee && !isSurelyBuiltIn(sourceCode, callee)) return false;
  if (!argument) return isEvidentlyCalled(sourceCode, node);
  const dropped = is(node, "CallExpression", "NewExpression") ? node.arguments.slice(1) : [];
  return !is(argument, "SpreadElement") && dropped.every((extra) => is(extra, "Literal") || isPlainReference(extra));
}

export function canBeRead(sourceCode: SourceCode, { form, argument, kinds }: RawParse): boolean {
  const readable: Kind[] = ["string", "unknown", "nullish", ...TARGETS[form].alsoReads];
  if (argument && isQueryValue(sourceCode, argument)) readable.push("other");
  if (!kinds.every((kind) => readable.includes(kind))) return false;
  return !(argument && (form === "parseInt" || form === "parseFloat") && wantsPrefix(sourceCode, argument));
}

/** Beside text, a query or a form gives a list for a repeated key, a record for a nested one, or a file. */
function isQueryValue(sourceCode: SourceCode, argument: Node): boolean {
  const services = servicesOf(sourceCode);
  if (!services) return false;
  const checker = services.program.getTypeChecker();
  const type = services.getTypeAtLocation(argument);
  return (type.isUnion() ? type.types : [type]).every((member) => {
    if (!kindsOf(checker, member).includes("other")) return true;
    if (checker.isTypeAssignableTo(member, checker.getStringType())) return false;
    const element = member.getNumberIndexType();
    if (element) return kindsOf(checker, element).includes("string") || element.getStringIndexType() !== undefined;
    return member.getStringIndexType() !== undefined || member.getSymbol()?.name === "File";
  });
}

/** A CSS length has a unit, a version has dots, and `parseInt(String(ratio))` truncates. The safe call refuses these. */
function wantsPrefix(sourceCode: SourceCode, argument: Node): boolean {
  const node = unwrap(argument);
  if ([CSS, VERSION].some((pattern) => pattern.test(sourceCode.getText(node)))) return true;
  const printed = printedBy(node);
  return printed !== undefined && kindsOfValue(sourceCode, printed).includes("number");
}

/** The `value` in `String(value)`, `value.toString()` or a template of nothing else. */
export function printedBy(node: Node): Node | undefined {
  if (is(node, "TemplateLiteral")) {
    const isBare = node.expressions.length === 1 && node.quasis.every(({ value }) => value.raw === "");
    return isBare ? node.expressions[0] : undefined;
  }
  if (!is(node, "CallExpression")) return undefined;
  const callee = unwrap(node.callee);
  if (is(callee, "Identifier")) return callee.name === "String" ? node.arguments[0] : undefined;
  const isDecimal = calleeNameOf(node) === "toString" && node.arguments.length === 0;
  return isDecimal && is(callee, "MemberExpression") ? callee.object : undefined;
}
