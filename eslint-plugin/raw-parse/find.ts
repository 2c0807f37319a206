import type { TSESTree } from "@typescript-eslint/utils";
import { calleeNameOf, is, staticValueOf, unwrap, withWrappers, type Node, type SourceCode } from "../syntax.js";
import { callbackInputAt, kindsAt, servicesOf, type Kind } from "../typing.js";
import { evidentKinds } from "./evident-kinds.js";
import type { Form, RawParse } from "./forms.js";
import { findReferences, type Reference } from "./references.js";

type Call = TSESTree.CallExpression | TSESTree.NewExpression;

/** These are mostly used on other values than text, so only a checker can tell. */
const NEED_TYPES: readonly Form[] = ["BigInt", "Boolean"];
const MAPS = /^(?:map|flatMap|mapValues|from|fromAsync|then|transform)$/;
const TESTS = /^(?:filter|every|some|find(?:Last)?(?:Index)?)$/;
const INSPECTS = /^(?:expect|to[A-Z]\w*|is[A-Z]\w*|\w*[Ee]quals?|assert\w*|log|defineProperty)$/;

export function findRawParses(sourceCode: SourceCode, plusSigns: TSESTree.UnaryExpression[]): RawParse[] {
  const hasTypes = servicesOf(sourceCode) !== undefined;
  const throughNames = findReferences(sourceCode)
    .filter(({ form }) => hasTypes || !NEED_TYPES.includes(form))
    .map((reference) => (reference.isCall ? asCall(sourceCode, reference) : asCallback(sourceCode, reference)));
  const throughPlus = (hasTypes ? plusSigns : []).map((node): RawParse => {
    const { argument } = node;
    return { form: "+", spelling: "+", node, callee: undefined, argument, kinds: kindsOfValue(sourceCode, argument) };
  });
  const found = [...throughNames, ...throughPlus]
    .filter((raw) => raw !== undefined)
    .filter((raw) => {
      const isText = raw.kinds.includes("string");
      // Without types, most arguments of `new Date` are timestamps.
      const mayBeText = isText || (raw.kinds.includes("unknown") && (hasTypes || raw.form !== "new Date"));
      return (
        mayBeText &&
        (isText || !comparesTimes(raw.node)) &&
        !(raw.argument && (hasRadixPrefix(raw.argument) || isRounding(raw.argument)))
      );
    });
  // `(flag ? parseInt : parseFloat)(text)` is reached twice.
  return [...new Map(found.map((raw) => [raw.node, raw])).values()];
}

export function kindsOfValue(sourceCode: SourceCode, node: Node): Kind[] {
  const kinds = kindsAt(sourceCode, node);
  return kinds && !kinds.includes("unknown") ? kinds : evidentKinds(sourceCode, node);
}

function asCall(sourceCode: SourceCode, { form, spelling, node }: Reference): RawParse | undefined {
  if (!is(node, "CallExpression", "NewExpression")) return undefined;
  const [argument, second] = node.arguments;
  if (!argument || (form === "Boolean" && isCondition(node))) return undefined;
  if (form === "new Date" && (second || is(argument, "SpreadElement"))) return undefined;
  if (form === "parseInt" && second && !isDecimalRadix(sourceCode, second)) return undefined;
  return { form, spelling, node, callee: node.callee, argument, kinds: kindsOfValue(sourceCode, argument) };
}

function asCallback(sourceCode: SourceCode, { form, spelling, node }: Reference): RawParse | undefined {
  const passed = withWrappers(node);
  const call = passed.parent;
  if (!is(call, "CallExpression") || !call.arguments.some((argument) => argument === passed)) return undefined;
  if (form === "Boolean" && !MAPS.test(calleeNameOf(call))) return undefined;
  const kinds = callbackInputAt(sourceCode, passed) ?? (looksCalled(form, call, passed) ? ["unknown"] : []);
  return { form, spelling, node: passed, callee: node, argument: undefined, kinds };
}

/** `Number` often only names a type, as in `expect.any(Number)`. The others have no use but to be called. */
function looksCalled(form: Form, call: Call, passed: Node): boolean {
  const name = calleeNameOf(call);
  if (form === "parseInt" || form === "parseFloat" || form === "Date.parse") return !INSPECTS.test(name);
  if (name.startsWith("from")) return call.arguments[1] === passed;
  return MAPS.test(name) || TESTS.test(name);
}

function isDecimalRadix(sourceCode: SourceCode, radix: Node): boolean {
  const known = staticValueOf(sourceCode, radix);
  if (known) return [10, "10", 0, undefined, null].some((value) => value === known.value);
  const type = servicesOf(sourceCode)?.getTypeAtLocation(radix);
  return type?.isNumberLiteral() === true && type.value === 10;
}

/** `Number("0x" + digits)` is a radix other than 10. */
function hasRadixPrefix(expression: Node): boolean {
  const node = unwrap(expression);
  const prefix = /^0[box]/i;
  if (is(node, "TemplateLiteral")) return node.expressions.length > 0 && prefix.test(node.quasis[0]?.value.raw ?? "");
  if (!is(node, "BinaryExpression") || node.operator !== "+") return false;
  return is(node.left, "Literal") ? prefix.test(String(node.left.value)) : hasRadixPrefix(node.left);
}

/** `Number(price.toFixed(2))` rounds a number, and reads no outside text. */
function isRounding(expression: Node): boolean {
  const node = unwrap(expression);
  return is(node, "CallExpression") && ["toFixed", "toPrecision", "toExponential"].includes(calleeNameOf(node));
}

/** `+left === +right` is how two dates of no declared type are compared. */
function comparesTimes({ parent }: Node): boolean {
  if (!is(parent, "BinaryExpression") || !/^[!=]==?$/.test(parent.operator)) return false;
  return [parent.left, parent.right].every((side) => is(side, "UnaryExpression") && side.operator === "+");
}

/** Where only the truth of the value is used, `Boolean(text)` asks whether there is any text. */
function isCondition(expression: Node): boolean {
  const node = withWrappers(expression);
  const { parent } = node;
  if (is(parent, "IfStatement", "ConditionalExpression", "WhileStatement", "DoWhileStatement", "ForStatement")) {
    return parent.test === node;
  }
  if (is(parent, "UnaryExpression")) return parent.operator === "!";
  if (is(parent, "LogicalExpression")) return (parent.operator === "&&" && parent.left === node) || isCondition(parent);
  return (
    is(parent, "ArrowFunctionExpression") &&
    is(parent.parent, "CallExpression") &&
    TESTS.test(calleeNameOf(parent.parent))
  );
}
