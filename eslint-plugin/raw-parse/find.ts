// Finds the places in a file where a built-in may parse text.
import type { TSESTree } from "@typescript-eslint/utils";
import { calleeNameOf, is, staticValueOf, unwrap, withWrappers, type Node, type SourceCode } from "../syntax.js";
import { typeServicesOf } from "../typing.js";
import { callbackKinds, PREDICATE_METHODS } from "./callbacks.js";
import type { Form, RawParse } from "./forms.js";
import { kindsOfValue } from "./kinds.js";
import { outsideSourceOf } from "./origin.js";
import { findReferences, type Reference } from "./references.js";

/** These are mostly used on other values than text, so they are reported only with type information. */
const NEED_TYPES: readonly Form[] = ["+", "BigInt", "Boolean"];

/** With `trustsOutside`, `+process.env.PORT` is found without type information, since outside text is a string. */
export function findRawParses(
  sourceCode: SourceCode,
  plusSigns: TSESTree.UnaryExpression[],
  trustsOutside: boolean,
): RawParse[] {
  const hasTypes = typeServicesOf(sourceCode) !== undefined;
  const byName = findReferences(sourceCode).map((reference) =>
    reference.isCall ? asCall(sourceCode, reference) : asCallback(sourceCode, reference),
  );
  const byPlusSign = plusSigns.map((node): RawParse => {
    const { argument } = node;
    return { form: "+", spelling: "+", node, callee: undefined, argument, kinds: kindsOfValue(sourceCode, argument) };
  });
  const found = [...byName, ...byPlusSign]
    .filter((raw) => raw !== undefined)
    .filter(({ form, argument }) => {
      if (hasTypes || !NEED_TYPES.includes(form)) return true;
      return trustsOutside && form !== "Boolean" && argument && outsideSourceOf(sourceCode, argument);
    })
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

function asCall(sourceCode: SourceCode, { form, spelling, node }: Reference): RawParse | undefined {
  if (!is(node, "CallExpression", "NewExpression")) return undefined;
  const [argument, second] = node.arguments;
  if (!argument) return undefined;
  if (form === "Boolean" && (isCondition(node) || is(unwrap(argument), "LogicalExpression"))) return undefined;
  if (form === "new Date" && (second || is(argument, "SpreadElement"))) return undefined;
  if (form === "parseInt" && second && !isDecimalRadix(sourceCode, second)) return undefined;
  return { form, spelling, node, callee: node.callee, argument, kinds: kindsOfValue(sourceCode, argument) };
}

function asCallback(sourceCode: SourceCode, { form, spelling, node }: Reference): RawParse {
  const passed = withWrappers(node);
  const kinds = callbackKinds(sourceCode, form, passed);
  return { form, spelling, node: passed, callee: node, argument: undefined, kinds };
}

function isDecimalRadix(sourceCode: SourceCode, radix: Node): boolean {
  const known = staticValueOf(sourceCode, radix);
  if (known) return [10, "10", 0, undefined, null].some((value) => value === known.value);
  const type = typeServicesOf(sourceCode)?.getTypeAtLocation(radix);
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

/** `+left === +right` on values of unknown type usually compares two dates. */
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
    PREDICATE_METHODS.test(calleeNameOf(parent.parent))
  );
}
