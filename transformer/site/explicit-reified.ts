// Brands are weak, so the checker takes a `Reified<number>` for a `Reified<Int>`. These checks do not.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, isInvocation, nameOf } from "../compiler/syntax.js";
import { describeIfAble } from "../describe/describe.js";
import { losesBrand } from "../describe/inferred.js";
import { isSameDescription } from "../describe/order.js";
import { Refusal } from "../describe/refusal.js";
import { reifiedTypeOf } from "../describe/reified.js";

/** For an argument that is written out. */
export function checkExplicit(compiler: Compiler, argument: ts.Expression, wanted: ts.Type): void {
  const { checker, TypeFlags } = compiler;
  if (nameOf(compiler, argument) === "undefined") {
    throw new Refusal("undefined is given for a Reified parameter", "Leave the argument out, or pass reified()");
  }
  for (const type of compiler.typesAt(branchesOf(compiler, argument))) {
    const given = type && reifiedTypeOf(compiler, type);
    if (!given || given === wanted || (wanted.flags | given.flags) & (TypeFlags.Any | TypeFlags.Unknown)) continue;
    const [left, right] = [given, wanted].map((one) => describeIfAble(compiler, one));
    if (left && isSameDescription(left, right)) continue;
    throw new Refusal(
      `this call is for ${checker.typeToString(wanted)}, and its Reified argument parses ${checker.typeToString(given)}`,
      "Leave the argument out, or give the call the same type as a type argument",
    );
  }
}

/** The type of `a ? b : c` is only one of the two, where each passes for the other. */
function branchesOf(compiler: Compiler, node: ts.Node): ts.Node[] {
  if (is(compiler, node, "ParenthesizedExpression")) return branchesOf(compiler, node.expression);
  if (!is(compiler, node, "ConditionalExpression")) return [node];
  return [node.whenTrue, node.whenFalse].flatMap((branch) => branchesOf(compiler, branch));
}

/** For a `reified<Y>()` that is stored in a variable, a field or a JSX attribute of a declared type. */
export function checkDestination(compiler: Compiler, call: ts.CallExpression, given: ts.Type): void {
  const { checker } = compiler;
  const context = call.typeArguments && !isInvocation(compiler, call.parent) && checker.getContextualType(call);
  const wanted = context && reifiedTypeOf(compiler, context);
  if (!wanted || !losesBrand(compiler, given, wanted)) return;
  throw new Refusal(
    `a Reified of ${checker.typeToString(wanted)} is expected here, and this one parses ${checker.typeToString(given)}`,
    "Leave out the type argument, or give the same type",
  );
}
