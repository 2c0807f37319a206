// Tells a built-in that is passed to be called, as in `list.map(Number)`, from one that is only a value, as in
// `expect.any(Number)`.
import type { TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { calleeNameOf, is, type Node, type SourceCode } from "../syntax.js";
import { callbackInputAt, typeServicesOf, type Kind } from "../typing.js";
import type { Form } from "./forms.js";

export const PREDICATE_METHODS = /^(?:filter|every|some|find(?:Last)?(?:Index)?)$/;
const MAPPING_METHODS = /^(?:map|flatMap|mapValues|from|fromAsync|then|transform)$/;
const INSPECTING_FUNCTIONS = /^(?:expect|to[A-Z]\w*|is[A-Z]\w*|\w*[Ee]quals?|assert\w*|log|defineProperty)$/;
/** These store a function or look it up, so a new arrow function in its place would not be found again. */
const STORING_METHODS =
  /^(?:add|set|push|unshift|has|delete|includes|(?:lastI|i)ndexOf|off|(?:add|remove)\w*Listener)$/;

/** What the built-in `passed` may be called with: `[]` if it is not called. */
export function callbackKinds(sourceCode: SourceCode, form: Form, passed: Node): Kind[] {
  const call = passed.parent;
  if (!is(call, "CallExpression") || !call.arguments.some((argument) => argument === passed)) return [];
  const name = calleeNameOf(call);
  if (form === "Boolean" && !MAPPING_METHODS.test(name)) return [];
  if (INSPECTING_FUNCTIONS.test(name) && !isDeclaredCallback(sourceCode, passed)) return [];
  // `Number` often only names a type, as in `expect.any(Number)`. The others have little use but to be called.
  const isParser = form === "parseInt" || form === "parseFloat" || form === "Date.parse";
  return callbackInputAt(sourceCode, passed) ?? (isParser || iterates(call, passed) ? ["unknown"] : []);
}

export function isSurelyCalled(sourceCode: SourceCode, passed: Node): boolean {
  const call = passed.parent;
  if (!is(call, "CallExpression")) return false;
  return (
    iterates(call, passed) || (!STORING_METHODS.test(calleeNameOf(call)) && isDeclaredCallback(sourceCode, passed))
  );
}

function iterates(call: TSESTree.CallExpression, passed: Node): boolean {
  const name = calleeNameOf(call);
  if (name.startsWith("from")) return call.arguments[1] === passed;
  return MAPPING_METHODS.test(name) || PREDICATE_METHODS.test(name);
}

/** Whether the parameter is declared as a function. In `keep<T>(value: T)` it only seems so, as `T` is inferred. */
function isDeclaredCallback(sourceCode: SourceCode, passed: Node): boolean {
  const services = typeServicesOf(sourceCode);
  if (!services || !callbackInputAt(sourceCode, passed)?.length) return false;
  // The cast is safe, since an argument is always an expression.
  const argument = services.esTreeNodeToTSNodeMap.get(passed) as ts.Expression;
  const expected = services.program.getTypeChecker().getContextualType(argument);
  return expected?.getNonNullableType() !== services.getTypeAtLocation(passed);
}
