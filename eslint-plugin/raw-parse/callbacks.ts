// Tells a built-in that is passed to be called from one that is passed as a value.
import type { TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { calleeNameOf, is, type Node, type SourceCode } from "../syntax.js";
import { callbackInputAt, servicesOf, type Kind } from "../typing.js";
import type { Form } from "./forms.js";

export const TESTS = /^(?:filter|every|some|find(?:Last)?(?:Index)?)$/;
const MAPS = /^(?:map|flatMap|mapValues|from|fromAsync|then|transform)$/;
const INSPECTS = /^(?:expect|to[A-Z]\w*|is[A-Z]\w*|\w*[Ee]quals?|assert\w*|log|defineProperty)$/;
/** These keep a function or look for it, so its identity matters. */
const KEEPS = /^(?:add|set|push|unshift|has|delete|includes|(?:lastI|i)ndexOf|off|(?:add|remove)\w*Listener)$/;

/** What the built-in `passed` may be called with: `[]` if it is not called. */
export function callbackKinds(sourceCode: SourceCode, form: Form, passed: Node): Kind[] {
  const call = passed.parent;
  if (!is(call, "CallExpression") || !call.arguments.some((argument) => argument === passed)) return [];
  const name = calleeNameOf(call);
  if (form === "Boolean" && !MAPS.test(name)) return [];
  if (INSPECTS.test(name) && !isDeclaredCallback(sourceCode, passed)) return [];
  // `Number` often only names a type, as in `expect.any(Number)`. The others have little use but to be called.
  const isParser = form === "parseInt" || form === "parseFloat" || form === "Date.parse";
  return callbackInputAt(sourceCode, passed) ?? (isParser || iterates(call, passed) ? ["unknown"] : []);
}

export function isEvidentlyCalled(sourceCode: SourceCode, passed: Node): boolean {
  const call = passed.parent;
  if (!is(call, "CallExpression")) return false;
  return iterates(call, passed) || (!KEEPS.test(calleeNameOf(call)) && isDeclaredCallback(sourceCode, passed));
}

function iterates(call: TSESTree.CallExpression, passed: Node): boolean {
  const name = calleeNameOf(call);
  if (name.startsWith("from")) return call.arguments[1] === passed;
  return MAPS.test(name) || TESTS.test(name);
}

/** A parameter of the type `T` takes on the built-in's own type, and says nothing about a call. */
function isDeclaredCallback(sourceCode: SourceCode, passed: Node): boolean {
  const services = servicesOf(sourceCode);
  if (!services || !callbackInputAt(sourceCode, passed)?.length) return false;
  // An argument is an expression.
  const argument = services.esTreeNodeToTSNodeMap.get(passed) as ts.Expression;
  const expected = services.program.getTypeChecker().getContextualType(argument);
  return expected?.getNonNullableType() !== services.getTypeAtLocation(passed);
}
