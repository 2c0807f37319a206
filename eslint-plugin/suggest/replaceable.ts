// Whether the safe call can read all that the built-in was meant to.
import { parseBigInt } from "../../runtime/index.js";
import { isEvidentlyCalled } from "../raw-parse/callbacks.js";
import { kindsOfValue } from "../raw-parse/find.js";
import type { Form, RawParse } from "../raw-parse/forms.js";
import { outsidePlaceOf, writtenDefaultsOf } from "../raw-parse/origin.js";
import { isSurelyBuiltIn } from "../raw-parse/references.js";
import { is, isPlainReference, printedBy, staticValueOf, unwrap, type Node, type SourceCode } from "../syntax.js";
import { kindsOf, servicesOf, type Kind } from "../typing.js";
import { readerOf, TARGETS } from "./targets.js";

const CSS = /\b(?:style|styles|computedStyle)\??[.[]|\b(?:getComputedStyle|getPropertyValue|css)\(/;
const VERSION = /(?:(?:\b|_)(?:version|VERSION)|Version|\bversions\.\w+)(?:["'][\])])?$/;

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
  if (argument && refusesOwnDefault(sourceCode, form, argument)) return false;
  return !(argument && (form === "parseInt" || form === "parseFloat") && wantsPrefix(sourceCode, argument));
}

/** `process.env.LIMIT ?? "10mb"` shows that the setting is written in a way that the safe call refuses. */
function refusesOwnDefault(sourceCode: SourceCode, form: Form, argument: Node): boolean {
  const { kind } = TARGETS[form];
  if ((kind !== "number" && kind !== "bigint") || !outsidePlaceOf(sourceCode, argument)) return false;
  const read = form === "BigInt" ? parseBigInt : readerOf(form);
  return writtenDefaultsOf(sourceCode, argument).some((text) => text !== "" && read(text) === undefined);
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
  if (is(node, "LogicalExpression") && wantsPrefix(sourceCode, node.left)) return true;
  if ([CSS, VERSION].some((pattern) => pattern.test(sourceCode.getText(node)))) return true;
  const printed = printedBy(node);
  // The default in `String(text ?? 1)` has nothing to cut off.
  const endsWhole =
    is(printed, "LogicalExpression") && Number.isInteger(staticValueOf(sourceCode, printed.right)?.value);
  return printed !== undefined && kindsOfValue(sourceCode, endsWhole ? printed.left : printed).includes("number");
}
