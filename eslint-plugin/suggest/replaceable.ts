// Whether a raw parse can be replaced at all. Where it cannot, its report has no suggestion and no fix.
import { parseBigInt } from "../../runtime/index.js";
import { isSurelyCalled } from "../raw-parse/callbacks.js";
import { plainParserOf, REPLACEMENTS, type Form, type RawParse } from "../raw-parse/forms.js";
import { kindsOfValue } from "../raw-parse/kinds.js";
import { literalDefaultsOf, outsideSourceOf } from "../raw-parse/origin.js";
import { isSurelyBuiltIn } from "../raw-parse/references.js";
import {
  calleeNameOf,
  is,
  isSimpleReference,
  staticValueOf,
  stringifiedValueOf,
  unwrap,
  type Node,
  type SourceCode,
} from "../syntax.js";
import { kindsOfType, typeServicesOf, type Kind } from "../typing.js";
import type { FileStyle } from "./file-style.js";

const CSS = /\b(?:style|styles|computedStyle)\??[.[]|\b(?:getComputedStyle|getPropertyValue|css)\(/;
const VERSION = /(?:(?:\b|_)(?:version|VERSION)|Version|\bversions\.\w+)(?:["'][\])])?$/;

export function canBeReplaced(sourceCode: SourceCode, { style }: FileStyle, raw: RawParse): boolean {
  const seesImports = style !== "none" && !isCutOffFromImports(sourceCode, raw.node);
  return seesImports && canBeDropped(sourceCode, raw) && canBeRead(sourceCode, raw);
}

/** Whether the built-in, and any argument after the first, can be dropped. */
export function canBeDropped(sourceCode: SourceCode, { node, callee, argument }: RawParse): boolean {
  if (callee && !isSurelyBuiltIn(sourceCode, callee)) return false;
  if (!argument) return isSurelyCalled(sourceCode, node);
  const dropped = is(node, "CallExpression", "NewExpression") ? node.arguments.slice(1) : [];
  return !is(argument, "SpreadElement") && dropped.every((extra) => is(extra, "Literal") || isSimpleReference(extra));
}

function canBeRead(sourceCode: SourceCode, { form, argument, kinds }: RawParse): boolean {
  const readable: Kind[] = ["string", "unknown", "nullish", ...REPLACEMENTS[form].alsoReads];
  if (argument && isQueryValue(sourceCode, argument)) readable.push("other");
  if (!kinds.every((kind) => readable.includes(kind))) return false;
  if (argument && refusesOwnDefault(sourceCode, form, argument)) return false;
  return !(argument && (form === "parseInt" || form === "parseFloat") && readsPrefixOnPurpose(sourceCode, argument));
}

/** `process.env.LIMIT ?? "10mb"` shows that the setting is written in a way that the safe call refuses. */
function refusesOwnDefault(sourceCode: SourceCode, form: Form, argument: Node): boolean {
  const { kind } = REPLACEMENTS[form];
  if ((kind !== "number" && kind !== "bigint") || !outsideSourceOf(sourceCode, argument)) return false;
  const read = form === "BigInt" ? parseBigInt : plainParserOf(form);
  return literalDefaultsOf(sourceCode, argument).some((text) => text !== "" && read(text) === undefined);
}

/** Beside text, a query or a form gives a list for a repeated key, a record for a nested one, or a file. */
function isQueryValue(sourceCode: SourceCode, argument: Node): boolean {
  const services = typeServicesOf(sourceCode);
  if (!services) return false;
  const checker = services.program.getTypeChecker();
  const type = services.getTypeAtLocation(argument);
  return (type.isUnion() ? type.types : [type]).every((member) => {
    if (!kindsOfType(checker, member).includes("other")) return true;
    if (checker.isTypeAssignableTo(member, checker.getStringType())) return false;
    const element = member.getNumberIndexType();
    if (element) return kindsOfType(checker, element).includes("string") || element.getStringIndexType() !== undefined;
    return member.getStringIndexType() !== undefined || member.getSymbol()?.name === "File";
  });
}

/** A CSS length has a unit, a version has dots, and `parseInt(String(ratio))` truncates. Each needs a prefix. */
function readsPrefixOnPurpose(sourceCode: SourceCode, argument: Node): boolean {
  const node = unwrap(argument);
  if (is(node, "LogicalExpression") && readsPrefixOnPurpose(sourceCode, node.left)) return true;
  if ([CSS, VERSION].some((pattern) => pattern.test(sourceCode.getText(node)))) return true;
  const stringified = stringifiedValueOf(node);
  // The default in `String(text ?? 1)` has nothing to cut off.
  const hasIntegerDefault =
    is(stringified, "LogicalExpression") && Number.isInteger(staticValueOf(sourceCode, stringified.right)?.value);
  return (
    stringified !== undefined &&
    kindsOfValue(sourceCode, hasIntegerDefault ? stringified.left : stringified).includes("number")
  );
}

/** Playwright, Puppeteer and WebDriver send the text of a function to a page. */
const RUNS_IN_PAGE =
  /^(?:evaluate(?:All|Handle|OnNewDocument)?|\$\$?eval|waitForFunction|addInitScript|execute(?:Async)?Script)$/;
/** These are moved above the imports. */
const HOISTED = /^(?:jest\.mock|vi\.(?:mock|hoisted))$/;

/** Whether the node is in a function that runs where the file's imports are not seen. */
function isCutOffFromImports(sourceCode: SourceCode, node: Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  if (is(node, "ArrowFunctionExpression", "FunctionExpression")) {
    if (is(parent, "TemplateLiteral") && !is(parent.parent, "TaggedTemplateExpression")) return true;
    const isArgument = is(parent, "CallExpression") && parent.callee !== node;
    if (isArgument && (RUNS_IN_PAGE.test(calleeNameOf(parent)) || HOISTED.test(sourceCode.getText(parent.callee))))
      return true;
  }
  return isCutOffFromImports(sourceCode, parent);
}
